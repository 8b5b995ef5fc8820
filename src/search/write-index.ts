// Makes the files that search reads: a Pagefind index of the records, and their catalogue. Node only.
import * as pagefind from 'pagefind';
import { hashOf } from '../common/cache.ts';
import { Problem } from '../common/problem.ts';
import { CATALOGUE_FILE, type Catalogue, type Entry, type SearchRecord } from './catalogue.ts';
import {
  indexWord,
  isLight,
  keyOf,
  lex,
  lexProse,
  pairsOf,
  partsOf,
  plainWord,
} from './search-tokens.ts';
import type { SearchToken } from './search-tokens.ts';

/** Pagefind's own interface is not used, and the catalogue stands in for its fragments. */
const NEEDED = /^(pagefind\.js|pagefind-entry\.json|wasm\.en\.pagefind|.*\.pf_(meta|index))$/;

/** When a slip is corrected, a word in a name counts as this many in a text. */
const NAME_WEIGHT = 20;

/** More of one key would hardly raise a score, and Pagefind reports each when it is looked up. */
const MOST_REPEATS = 8;
/** Well under the number of words that Pagefind puts in one file. */
const SIGNPOST_GAP = 2000;

const keysOf = (tokens: SearchToken[]): string[] => [
  ...tokens.map(({ key }) => key),
  ...tokens.flatMap(partsOf).map(keyOf),
  ...pairsOf(tokens),
];

const wordsOf = (tokens: SearchToken[]): Set<string> =>
  new Set(
    tokens
      .filter(({ isWord }) => isWord)
      .flatMap((token) => [token.text, ...partsOf(token)].map(plainWord)),
  );

function withFewRepeats(keys: string[]): string[] {
  const counts = new Map<string, number>();
  return keys.filter((key) => {
    const before = counts.get(key) ?? 0;
    counts.set(key, before + 1);
    return before < (isLight(key) ? 1 : MOST_REPEATS);
  });
}

/** A word used only once from each stretch of the index, since rare words are quick to look up. */
function signpostsOf(contents: string[]): string[] {
  const all = contents.flatMap((content) => content.split(' ')).sort();
  const isRare = (word: string, at: number): boolean =>
    word !== all[at - 1] && word !== all[at + 1];
  let last = -SIGNPOST_GAP;
  return all.filter((word, at) => {
    const wanted = (at - last >= SIGNPOST_GAP && isRare(word, at)) || at === all.length - 1;
    if (wanted) last = at;
    return wanted;
  });
}

function check<Reply extends { errors: string[] }>(reply: Reply): Reply {
  if (reply.errors.length === 0) return reply;
  throw new Problem(`Pagefind failed: ${reply.errors.join(' ')}`, 'Reinstall it with npm ci.');
}

/** By their paths inside the search folder. */
export async function searchFiles(records: SearchRecord[]): Promise<Map<string, Uint8Array>> {
  const entries: Entry[] = [];
  const contents: string[] = [];
  const words = new Map<string, number>();
  for (const { code, ...entry } of records) {
    const names = [lexProse(entry.title), ...entry.aliases.map(lex)];
    const [summary, text, examples] = [lexProse(entry.summary), lexProse(entry.text), lex(code)];
    const within = lexProse(entry.within);
    const keys = [...names, ...names, summary, summary, within, text].flatMap(keysOf);
    // An example says `let` ten times without being about it.
    keys.push(...new Set(keysOf(examples)));
    contents.push(withFewRepeats(keys).map(indexWord).join(' '));
    entries.push(entry);
    for (const word of wordsOf(names.flat())) words.set(word, (words.get(word) ?? 0) + NAME_WEIGHT);
    for (const word of wordsOf([...summary, ...within, ...text, ...examples]))
      words.set(word, (words.get(word) ?? 0) + 1);
  }

  try {
    const index = check(await pagefind.createIndex({ maxFragments: 1 }))
      .index as pagefind.PagefindIndex;
    for (const [at, content] of contents.entries()) {
      const url = entries[at]?.route ?? '';
      check(await index.addCustomRecord({ url, content, language: 'en', sort: { at: `${at}` } }));
    }
    const { files } = check(await index.getFiles());
    const catalogue: Catalogue = {
      version: hashOf(contents),
      signposts: signpostsOf(contents),
      entries,
      words: [...words],
    };
    return new Map([
      ...files
        .map(({ path, content }) => [path.replaceAll('\\', '/'), content] as const)
        .filter(([path]) => NEEDED.test(path)),
      [CATALOGUE_FILE, new TextEncoder().encode(JSON.stringify(catalogue))],
    ]);
  } finally {
    await pagefind.close();
  }
}
