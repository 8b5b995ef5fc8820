// Asks Pagefind where each key occurs. One key at a time, since Pagefind wants every word of a
// query to match, and a question in plain words always has some that do not.
import { Problem } from '../common/problem.ts';
import type { Catalogue } from './catalogue.ts';
import { indexWord } from './search-tokens.ts';

interface PagefindResult {
  id: string;
  score: number;
}

/** The part of pagefind.js that is used. It is written by the build, and has no types. */
export interface PagefindModule {
  createInstance(options: object): {
    preload(words: string): Promise<unknown>;
    search(words: string | null, options?: object): Promise<{ results: PagefindResult[] }>;
  };
}

/** By an entry's place in the catalogue, how much it is about a key: above 0, and at most 1. */
export type Occurrences = Map<number, number>;
export type FullText = (key: string) => Promise<Occurrences>;

/** `folder` is the address of the index, with a slash at its end. */
export async function openFullText(
  module: PagefindModule,
  folder: string,
  { version, signposts, entries }: Catalogue,
): Promise<FullText> {
  const pagefind = module.createInstance({
    basePath: folder,
    metaCacheTag: version,
    // A look-up takes less time than a message to a worker and back.
    noWorker: true,
    ranking: { pageLength: 0.5 },
  });
  // All of the index is fetched now, so that no keystroke waits for the network.
  await pagefind.preload(signposts.join(' '));
  // Pagefind passes over a file that it could not fetch, and would then find too little.
  for (const word of signposts) {
    if ((await pagefind.search(word)).results.length === 0)
      throw new Problem('A part of the search index is missing.', 'Check your connection.');
  }
  const { results } = await pagefind.search(null, { sort: { at: 'asc' } });
  if (results.length !== entries.length)
    throw new Problem('The site has changed since search was loaded.', 'Reload the page.');
  const places = new Map(results.map(({ id }, at) => [id, at]));

  const known = new Map<string, Occurrences>();
  return async (key) => {
    let found = known.get(key);
    if (!found) {
      const { results } = await pagefind.search(indexWord(key));
      const best = results[0]?.score || 1;
      found = new Map(results.map(({ id, score }) => [places.get(id) ?? -1, score / best]));
      known.set(key, found);
    }
    return found;
  };
}
