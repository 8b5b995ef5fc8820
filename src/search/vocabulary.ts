// The course's words, for telling what an unknown one was meant to be.
import SearchableMap from 'minisearch/SearchableMap';
import type { Catalogue } from './catalogue.ts';
import { keyOf, plainWord } from './search-tokens.ts';

/** Shorter words are one slip away from too many others. */
const SHORTEST_CORRECTED = 4;

function swapsOf(word: string): string[] {
  return Array.from(
    { length: word.length - 1 },
    (_, at) => word.slice(0, at) + word.charAt(at + 1) + word.charAt(at) + word.slice(at + 2),
  );
}

/** The keys that differ from `word` by one letter, or by two that changed places. */
function oneSlipFrom(word: string, among: SearchableMap<unknown>): string[] {
  // A number that is one digit out is another number: E0383 is not E0382.
  if (word.length < SHORTEST_CORRECTED || /\d\d/.test(word)) return [];
  return [...among.fuzzyGet(word, 1).keys(), ...swapsOf(word).filter((each) => among.has(each))];
}

/** Its methods take a word as `plainWord` gives it, and give the likeliest answer first. */
export class Vocabulary {
  readonly #weights: SearchableMap<number>;
  readonly #keys: Set<string>;
  readonly #phrases = new SearchableMap<string>();

  /** `phrases` are the names that may be corrected as a whole, spaces and all. */
  constructor(words: Catalogue['words'], phrases: string[]) {
    for (const phrase of phrases) this.#phrases.set(plainWord(phrase), phrase);
    this.#weights = SearchableMap.from(words) as SearchableMap<number>;
    this.#keys = new Set(words.map(([word]) => keyOf(word)));
  }

  /** In any spelling, and with any ending. */
  knows(word: string): boolean {
    return this.#keys.has(keyOf(word));
  }

  correct(word: string): string[] {
    const near = oneSlipFrom(word, this.#weights);
    const isShort = (each: string): number => Number(each.length < SHORTEST_CORRECTED);
    return this.#likeliest(word, near).sort((a, b) => isShort(a) - isShort(b));
  }

  /** Catches what no single word shows: "crate rot" has two good words. */
  correctPhrase(joined: string): string[] {
    const near = this.#phrases.has(joined) ? [joined] : oneSlipFrom(joined, this.#phrases);
    return near.flatMap((each) => this.#phrases.get(each) ?? []);
  }

  complete(beginning: string): string[] {
    return this.#likeliest(beginning, [...this.#weights.atPrefix(beginning).keys()]);
  }

  /** Two words that were run together. */
  split(word: string): string[] {
    const rarer = (halves: string[]): number =>
      Math.min(...halves.map((half) => this.#weigh(half)));
    return [...word]
      .map((_, at) => [word.slice(0, at), word.slice(at)])
      .filter((halves) => halves.every((half) => half.length > 2 && this.#weights.has(half)))
      .sort((a, b) => rarer(b) - rarer(a))
      .map((halves) => halves.join(' '));
  }

  #weigh(word: string): number {
    return this.#weights.get(word) ?? 0;
  }

  /** One form of each word, and none of `typed` itself. */
  #likeliest(typed: string, words: string[]): string[] {
    const seen = new Set([keyOf(typed)]);
    return words
      .sort((a, b) => this.#weigh(b) - this.#weigh(a))
      .filter((word) => !seen.has(keyOf(word)) && seen.add(keyOf(word)));
  }
}
