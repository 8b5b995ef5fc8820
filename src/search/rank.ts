// Scores every entry against one reading of a query: by its names, its summary and its text.
import type { Entry, Kind } from './catalogue.ts';
import { equivalentsOf, isFiller } from './english.ts';
import type { FullText, Occurrences } from './full-text.ts';
import { EQUIVALENT, type Headings } from './headings.ts';
import type { Name } from './names.ts';
import type { Reading } from './readings.ts';
import { isLight, keyOf, pairsOf } from './search-tokens.ts';

export interface Match {
  score: number;
  /** The reading is one of the entry's names. */
  exact: boolean;
  reading: Reading;
}

interface Wanted {
  key: string;
  equivalents: string[];
  weight: number;
  found: Occurrences;
  inNames: Occurrences;
  inSummaries: Occurrences;
}

/** A bare number is nearly always the asker's own example. */
const heft = (key: string): number =>
  isLight(key) || isFiller(key) || /^\d+$/.test(key) ? 0.2 : 1;

/** Reference entries answer sooner than lessons, and a lab answers nothing. */
const KIND_WEIGHT: Record<Kind, number> = { term: 1, sheet: 1, lesson: 0.9, lab: 0.75 };
/** The share of a query's weight that an entry must hold to be a result at all. */
const LEAST_COVERED = 0.42;
const LEAST_OF_A_SENTENCE = 0.33;
/** The site has two courses, and a question about the second says so. */
const NUCLEI = ['nucleus', 'nuclei'].map(keyOf);
const OTHER_COURSE = 0.8;

const sum = <Item>(items: Item[], of: (item: Item) => number): number =>
  items.reduce((total, item) => total + of(item), 0);

/** The share of the query's neighbouring keys that the name has in the same order. */
function orderKept(words: Wanted[], keys: string[]): number {
  const placeOf = ({ key, equivalents }: Wanted): number =>
    keys.includes(key) ? keys.indexOf(key) : keys.findIndex((each) => equivalents.includes(each));
  const places = words.map(placeOf).filter((place) => place >= 0);
  const steps = places.slice(1).map((place, at) => place > (places[at] ?? 0));
  return steps.length > 0 ? steps.filter(Boolean).length / steps.length : 1;
}

/** From 0 to 1: how much of the query is in the name, and how little else. */
function fitOf({ keys, parts, standing }: Name, words: Wanted[], asked: string[]): number {
  const held = ({ key, equivalents }: Wanted): number => {
    if (keys.includes(key)) return 1;
    if (equivalents.some((other) => keys.includes(other))) return EQUIVALENT;
    return parts.includes(key) ? 0.7 : 0;
  };
  const recall = sum(words, (word) => word.weight * held(word));
  if (recall === 0) return 0;
  const wanted = (key: string): number => {
    if (asked.includes(key)) return 1;
    return words.some(({ equivalents }) => equivalents.includes(key)) ? EQUIVALENT : 0;
  };
  const precision = sum(keys, (key) => heft(key) * wanted(key)) / sum(keys, heft);
  // "A to B" is another question than "B to A".
  const order = keys.includes('to') && wanted('to') > 0 ? 0.7 : 0.2;
  const ordered = 1 - order * (1 - orderKept(words, keys));
  // A question that holds a whole title, such as "heap", is about it whatever else it says.
  const strictness = precision === 1 && standing === 1 ? 1 : 1.5;
  return recall ** strictness * (0.5 + 0.5 * precision) * ordered * standing;
}

/** From 0 to about 1. Spelling and case break ties, as between `self` and `Self`. */
function exactnessOf({ keys, text, standing }: Name, asked: string[], typed: string): number {
  if (keys.length !== asked.length || keys.some((key, at) => key !== asked[at])) return 0;
  const spelling = text === typed ? 1 : text.toLowerCase() === typed.toLowerCase() ? 0.9 : 0.7;
  return standing * spelling;
}

/** Rare keys weigh more, and so do the course's subjects. The weights add up to 1. */
async function weigh(keys: string[], headings: Headings, fullText: FullText): Promise<Wanted[]> {
  const wanted: Wanted[] = [];
  const hasWords = keys.filter((key) => /^\w+$/.test(key)).length > 1;
  for (const key of new Set(keys)) {
    const found = await fullText(key);
    const [inNames, inSummaries] = [headings.inNames(key), headings.inSummaries(key)];
    const rarity = Math.log(
      1 + headings.entries.length / (Math.max(found.size, inSummaries.size) + 10),
    );
    // Among other words, one that names nothing is likely the asker's own example, however rare.
    const naming = inNames.size > 0 || !hasWords ? 1 : found.size > 0 ? 0.5 : 0.25;
    const weight = heft(key) * rarity ** 0.85 * (headings.subjects.has(key) ? 1.25 : naming);
    wanted.push({ key, equivalents: equivalentsOf(key), weight, found, inNames, inSummaries });
  }
  const total = sum(wanted, ({ weight }) => weight);
  return wanted.map((each) => ({ ...each, weight: each.weight / total }));
}

/** For each entry, the share of the query's weight that it holds, in its text or as an equivalent. */
function coverageOf(words: Wanted[], entries: number): Float64Array {
  const shares = new Float64Array(entries);
  for (const { weight, found, inSummaries } of words) {
    for (const at of found.keys()) shares[at] = (shares[at] ?? 0) + weight;
    for (const [at, worth] of inSummaries)
      if (!found.has(at)) shares[at] = (shares[at] ?? 0) + weight * worth;
  }
  return shares;
}

/** By the entry's place in the catalogue. */
export async function rank(
  reading: Reading,
  headings: Headings,
  fullText: FullText,
): Promise<Map<number, Match>> {
  const asked = reading.tokens.map(({ key }) => key);
  const hasSubject = asked.some((key) => heft(key) === 1);
  const telling = hasSubject ? asked.filter((key) => !isFiller(key)) : asked;
  const words = await weigh(telling, headings, fullText);
  const pairs = await weigh(pairsOf(reading.tokens), headings, fullText);
  // Pairs are most of a piece of code, and a small part of a sentence with some code in it.
  const codeShare = Math.min(1, (2 * pairs.length) / words.length);
  const least = words.length > 3 ? LEAST_OF_A_SENTENCE : LEAST_COVERED;
  const asksOfNuclei = asked.some((key) => NUCLEI.includes(key));
  const ofNuclei = headings.inSummaries(keyOf('nucleus'));
  const matches = new Map<number, Match>();
  for (const [at, covered] of coverageOf(words, headings.entries.length).entries()) {
    if (covered < least) continue;
    const entry = headings.entries[at] as Entry;
    const share = (wanted: Wanted[], where: 'found' | 'inNames' | 'inSummaries'): number =>
      sum(wanted, (each) => each.weight * (each[where].get(at) ?? 0));

    const asWords = covered + 1.5 * share(words, 'found');
    const paired = sum(pairs, ({ weight, found }) => (found.has(at) ? weight : 0));
    const asCode = paired + (share(words, 'found') + share(pairs, 'found')) / 2;
    const text = covered * (codeShare * asCode + (1 - codeShare) * asWords);
    const [named, summarised] = [share(words, 'inNames'), share(words, 'inSummaries')];
    const best = (of: (name: Name) => number): number =>
      named > 0 ? Math.max(...(headings.names[at] ?? []).map(of)) : 0;
    const fit = best((name) => fitOf(name, words, asked));
    const exactness = best((name) => exactnessOf(name, asked, reading.text));
    const isTerm = entry.kind === 'term' && !entry.minor;

    const near = 0.28 * text + 0.5 * fit + 0.25 * named ** 2 + 0.4 * summarised ** 2;
    const course = ofNuclei.has(at) === asksOfNuclei ? 1 : OTHER_COURSE;
    const score = near * course + exactness * (isTerm ? 1.4 : 1);
    const weight = reading.trust * KIND_WEIGHT[entry.kind] * (entry.minor ? 0.8 : 1);
    matches.set(at, { score: score * weight, exact: exactness > 0, reading });
  }
  return matches;
}
