// Which entries have a word, or an equivalent of it, where it says most: in a name or a summary.
import type { Entry } from './catalogue.ts';
import { equivalentsOf } from './english.ts';
import { namesOf, type Name } from './names.ts';
import { keyOf, lexProse } from './search-tokens.ts';

/** What an equivalent is worth, beside the word itself. */
export const EQUIVALENT = 0.8;

/** By an entry's place in the catalogue: 1 for the word, or less for an equivalent. */
type Holders = Map<number, number>;
type Places = Map<string, number[]>;

function note(places: Places, keys: string[], at: number): void {
  for (const key of new Set(keys)) {
    const known = places.get(key);
    if (known) known.push(at);
    else places.set(key, [at]);
  }
}

function holders(places: Places, key: string): Holders {
  const found: Holders = new Map();
  for (const other of equivalentsOf(key))
    for (const at of places.get(other) ?? []) found.set(at, EQUIVALENT);
  for (const at of places.get(key) ?? []) found.set(at, 1);
  return found;
}

export class Headings {
  readonly entries: Entry[];
  /** Of each entry. */
  readonly names: Name[][];
  /** The keys that are, alone, a name of a term: the subjects of the course. */
  readonly subjects = new Set<string>();
  readonly #named: Places = new Map();
  readonly #summarised: Places = new Map();

  constructor(entries: Entry[]) {
    this.entries = entries;
    this.names = entries.map(namesOf);
    for (const [at, { summary, within, route, kind }] of entries.entries()) {
      const named = (this.names[at] ?? []).flatMap(({ keys, parts }) => [...keys, ...parts]);
      for (const { keys } of kind === 'term' ? (this.names[at] ?? []) : [])
        if (keys.length === 1) this.subjects.add(keys.join());
      const told = lexProse(`${summary} ${within}`).map(({ key }) => key);
      // A lesson of the nucleus course is about nuclei without saying so.
      const course = keyOf(route.split('/')[1] ?? '');
      note(this.#named, named, at);
      note(this.#summarised, [...named, ...told, course], at);
    }
  }

  inNames(key: string): Holders {
    return holders(this.#named, key);
  }

  /** Or in a name, or in the title of the sheet or lesson. */
  inSummaries(key: string): Holders {
    return holders(this.#summarised, key);
  }
}
