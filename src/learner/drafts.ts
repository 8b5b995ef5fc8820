import { z } from 'zod';
import type { Files } from '../toolchain/types.ts';
import type { Store } from './store.ts';

/** How many versions that were set aside a draft keeps. */
const EARLIER_VERSIONS = 20;

const version = { at: z.number(), files: z.record(z.string(), z.string()) };

export const draftSchema = z.object({
  ...version,
  /** The fingerprint of the starter that it grew from. */
  starter: z.string(),
  /** For an example, the input that the learner gave it in place of its own. */
  stdin: z.string().optional(),
  /** Versions that something replaced, newest first, until versions.ts has moved them. */
  earlier: z.array(z.object({ ...version, reason: z.enum(['replaced', 'other-tab', 'import']) })),
});

export type Draft = z.output<typeof draftSchema>;
export type EarlierVersion = Draft['earlier'][number];

const sorted = (files: Files): string => JSON.stringify(Object.entries(files).sort());

export const sameFiles = (a: Files, b: Files): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  Object.entries(a).every(([path, text]) => b[path] === text);

/** FNV-1a. It only has to notice a change, and it has to be synchronous. */
export function fingerprint(files: Files): string {
  let hash = 0x811c9dc5;
  for (const character of sorted(files))
    hash = Math.imul(hash ^ (character.codePointAt(0) ?? 0), 0x01000193);
  return (hash >>> 0).toString(16);
}

const newestFirst = (a: EarlierVersion, b: EarlierVersion): number => b.at - a.at;

/** The first of each text, as many as a draft keeps, and then newest first. */
const keep = (versions: EarlierVersion[]): EarlierVersion[] =>
  versions
    .filter(({ files }, at) => versions.findIndex((each) => sameFiles(each.files, files)) === at)
    .slice(0, EARLIER_VERSIONS)
    .sort(newestFirst);

/** The newest of both. A draft that an import has just set aside stays, however old it is. */
export function joinVersions(recent: EarlierVersion[], moved: EarlierVersion[]): EarlierVersion[] {
  const imported = recent.filter(({ reason }) => reason === 'import');
  return keep([...imported, ...[...recent, ...moved].sort(newestFirst)]);
}

/**
 * `earlier` with `version` among them, however old it is. Newest first, each text once, and never
 * the text that is current.
 */
export function setAside(
  version: EarlierVersion,
  earlier: EarlierVersion[],
  current: Files,
): EarlierVersion[] {
  const all = [version, ...earlier.toSorted(newestFirst)];
  return keep(all.filter(({ files }) => !sameFiles(files, current)));
}

/** One tab's hold on a draft. Whatever a save would overwrite unseen is set aside first. */
export class DraftKeeper {
  readonly key: string;
  readonly #store: Store;
  readonly #starter: Files;
  /** The files as this tab last read or wrote them. */
  #seen?: Files;

  constructor(store: Store, id: string, starter: Files) {
    this.key = `draft:${id}`;
    this.#store = store;
    this.#starter = starter;
  }

  get #stored(): Draft | undefined {
    return draftSchema.safeParse(this.#store.get(this.key)).data;
  }

  get stdin(): string | undefined {
    return this.#stored?.stdin;
  }

  get earlier(): EarlierVersion[] {
    return this.#stored?.earlier ?? [];
  }

  /** Whether the starter has changed since the draft was begun. */
  get outdated(): boolean {
    const stored = this.#stored;
    return stored !== undefined && stored.starter !== fingerprint(this.#starter);
  }

  load(): Files {
    this.#seen = this.#stored?.files;
    return this.#seen ?? this.#starter;
  }

  save(files: Files): void {
    this.#write(files, this.#stored?.starter, false);
  }

  saveStdin(stdin: string | undefined): void {
    const blank = { files: this.#starter, starter: fingerprint(this.#starter), earlier: [] };
    const draft: Draft = { ...(this.#stored ?? blank), at: Date.now(), stdin };
    this.#store.set(this.key, draft);
  }

  /** Saves `files` in place of the draft, which stays among the earlier versions. */
  replace(files: Files): void {
    this.#write(files, undefined, true);
  }

  /** Stops `outdated` being true, and changes nothing else. */
  acceptStarter(): void {
    this.#write(this.#seen ?? this.#starter, undefined, false);
  }

  #write(files: Files, starter: string | undefined, keepOld: boolean): void {
    const stored = this.#stored;
    const unseen = stored && !(this.#seen && sameFiles(stored.files, this.#seen));
    let earlier = stored?.earlier ?? [];
    if (stored && (unseen || keepOld) && !sameFiles(stored.files, this.#starter)) {
      const reason = unseen ? 'other-tab' : 'replaced';
      earlier = setAside({ at: stored.at, files: stored.files, reason }, earlier, files);
    }
    this.#seen = files;
    const draft: Draft = {
      at: Date.now(),
      files,
      starter: starter ?? fingerprint(this.#starter),
      stdin: stored?.stdin,
      earlier,
    };
    this.#store.set(this.key, draft);
  }
}
