// Which saved edit belongs to which example. Examples have no ids, and a release may move, change
// or remove one, so an edit is known both by the code it began from and by where that stood.
import type { Files } from '../toolchain/types.ts';
import { draftSchema, fingerprint } from './drafts.ts';
import type { Store } from './store.ts';

export interface ExamplePlace {
  /** A route without its outer slashes, or `home`. */
  page: string;
  /** The anchor of the heading, entry, quiz or lab that it is under, or `top`. */
  section: string;
  /** Counts from 1 in its section. */
  number: number;
}

export interface PlacedExample extends ExamplePlace {
  files: Files;
}

export const exampleDraftId = ({ page, section, number, files }: PlacedExample): string =>
  `example/${page}/${section}/${number}-${fingerprint(files)}`;

export function placeOfDraft(id: string): ExamplePlace | undefined {
  const [, page, section, number] = /^example\/(.+)\/([\w-]+)\/(\d+)-\w+$/.exec(id) ?? [];
  return page && section ? { page, section, number: Number(number) } : undefined;
}

export interface ExampleDraft {
  id: string;
  /** False for a draft that has been reset, and holds only earlier versions. */
  edited: boolean;
}

/**
 * The draft of each example that has one. An edit follows its example when that moves on its page.
 * Where its example is gone, it goes to the one that now stands in the same place.
 */
export function findExampleDrafts<Example extends PlacedExample>(
  store: Store,
  examples: Example[],
): Map<Example, ExampleDraft> {
  const drafts = store.ids('draft').flatMap((id) => {
    const place = placeOfDraft(id);
    const draft = place && draftSchema.safeParse(store.get(`draft:${id}`)).data;
    if (!draft) return [];
    const edited = fingerprint(draft.files) !== draft.starter || draft.stdin !== undefined;
    return [{ id, edited, at: draft.at, starter: draft.starter, ...place }];
  });
  const unclaimed = new Set(drafts.sort((a, b) => b.at - a.at));
  const prints = new Map(examples.map((each) => [each, fingerprint(each.files)]));
  const found = new Map<Example, ExampleDraft>();

  for (const rule of ['both', 'code', 'place']) {
    for (const draft of unclaimed) {
      const example = examples.find((each) => {
        if (found.has(each) || each.page !== draft.page) return false;
        const code = prints.get(each) === draft.starter;
        const place = each.section === draft.section && each.number === draft.number;
        return { both: code && place, code, place: place && draft.edited }[rule];
      });
      if (!example) continue;
      found.set(example, { id: draft.id, edited: draft.edited });
      unclaimed.delete(draft);
    }
  }
  return found;
}
