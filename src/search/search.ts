// Answers a query from the built index. docs/search.md describes the whole.
import { LimitProblem, Problem } from '../common/problem.ts';
import { CATALOGUE_FILE, type Catalogue, type Entry } from './catalogue.ts';
import { openFullText, type PagefindModule } from './full-text.ts';
import { Headings } from './headings.ts';
import { rank, type Match } from './rank.ts';
import { headlineOf, readingsOf } from './readings.ts';
import { suggester } from './suggest.ts';
import { LIGHT } from './search-tokens.ts';
import { Vocabulary } from './vocabulary.ts';

export const LONGEST_QUERY = 200;
/** A result is noise if its score is below this, or below this share of the best one's. */
const TAIL = 0.1;
const COMMON_SYMBOLS = '( ) [ ] { } < > & ! ? : :: ; = " #['.split(' ');

export type Result = Match & { entry: Entry };

export interface Answer {
  /** The best first. */
  results: Result[];
  /** Near terms, where there is no result. */
  suggestions: string[];
}

export type Search = (query: string) => Promise<Answer>;

async function fetchCatalogue(folder: string): Promise<Catalogue> {
  const response = await fetch(folder + CATALOGUE_FILE, { cache: 'no-cache' });
  if (response.ok) return (await response.json()) as Catalogue;
  throw new Problem(`The search index is missing (${response.status}).`, 'Reload the page.');
}

/** `folder` is the address of the index, with a slash at its end. */
export async function openSearch(
  folder: string,
  loadPagefind: () => Promise<PagefindModule>,
): Promise<Search> {
  const [catalogue, pagefind] = await Promise.all([fetchCatalogue(folder), loadPagefind()]);
  const fullText = await openFullText(pagefind, folder, catalogue);
  const phrases = catalogue.entries
    .flatMap(({ kind, title, aliases }) => (kind === 'term' ? [...aliases, title] : []))
    .filter((name) => /^\w+([ -]\w+)+$/.test(name));
  const vocabulary = new Vocabulary(catalogue.words, phrases);
  const headings = new Headings(catalogue.entries);
  const suggest = suggester(catalogue.entries);
  // The commonest keys are the slowest to look up, and look-ups are kept.
  for (const key of [...LIGHT, ...COMMON_SYMBOLS]) await fullText(key);

  return async (pasted) => {
    const query = headlineOf(pasted);
    if (query.length > LONGEST_QUERY) {
      throw new LimitProblem(
        `A search can have ${LONGEST_QUERY} characters at most.`,
        'Keep the error code, or the few words that matter.',
      );
    }
    const readings = readingsOf(query, vocabulary);
    const best = new Map<number, Result>();
    for (const reading of readings) {
      for (const [at, match] of await rank(reading, headings, fullText)) {
        const entry = catalogue.entries[at] as Entry;
        if (match.score > (best.get(at)?.score ?? 0)) best.set(at, { ...match, entry });
      }
    }

    const typed = readings[0]?.text.toLowerCase();
    const isTheTerm = ({ entry }: Result): number =>
      Number(entry.kind === 'term' && entry.title.replaceAll('`', '').toLowerCase() === typed);
    const sorted = [...best.values()].sort(
      (a, b) => isTheTerm(b) - isTheTerm(a) || b.score - a.score,
    );
    const results = sorted.filter(
      ({ score }) => score >= TAIL * Math.max(1, sorted[0]?.score ?? 0),
    );
    return { results, suggestions: results.length > 0 ? [] : suggest(query) };
  };
}
