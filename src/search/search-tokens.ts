// The one treatment of text, for the index and for queries alike. It lexes fragments such as `&mut`
// or half a word, which no Rust parser would accept.

export interface SearchToken {
  /** As written. */
  text: string;
  /** What is compared: a symbol as it is, a word without its case, spelling or ending. */
  key: string;
  start: number;
  isWord: boolean;
}

const WORD = String.raw`_*[\p{L}\p{N}][\p{L}\p{N}_]*(?:['’](?:s|t|ll|re|ve|d|m)(?![\p{L}'’]))?`;
// Longest first, as rustc reads them. What is not listed is a token of one character.
const SYMBOLS = `<<= >>= ... ..= /// //! /** /*! #![ :: -> => == != <= >= && || += -= *= /= %= ^= &= |= << >> .. // /* */ #[`;
const escaped = SYMBOLS.split(' ').map((symbol) => symbol.replace(/[.*+^|[/]/g, '\\$&'));
const TOKEN = new RegExp(`(${WORD})|${escaped.join('|')}|[!-_{-~‘’]`, 'gu');

/** American spellings become British ones, and then endings go. */
const FOLDS: [RegExp, string][] = [
  [/(?<=..[iy])z(?=e|ing|ation|able)/, 's'],
  [/(?<=...)our(?=s?$|ed$|ing$|al$|ite)/, 'or'],
  [/(?<=..[tb])re(?=s?$)/, 'er'],
  [/(?<=..)ies$|(?<=..)ied$/, 'y'],
  [/(?<=..[^sui])s$/, ''],
  [/(?<=..is)ation$/, ''],
  [/(?<=[aeiouy].*)(?<=...)(ing|(?<!e)ed)$/, ''],
  [/(?<=...)e$/, ''],
  [/(?<=..)([bdglmnprt])\1$/, '$1'],
];

/** A word in lower case, without accents, underscores or apostrophes. */
export const plainWord = (word: string): string =>
  word
    .normalize('NFKD')
    .replace(/['’]s$|[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
    .replace(/^cant$/, 'cannot');

const keys = new Map<string, string>();

export function keyOf(word: string): string {
  let key = keys.get(word);
  if (key === undefined) {
    key = FOLDS.reduce((folded, [from, to]) => folded.replace(from, to), plainWord(word));
    keys.set(word, key);
  }
  return key;
}

/** Words that say little about the subject. They still count, as some are also keywords. */
export const LIGHT: ReadonlySet<string> = new Set(
  `a an the i my me you it its is are be do does did can how what why when which that this there
  of to in into on at by for from with and or only just some something rust make get use using
  convert turn than then out up over inside as if has have will got x y v foo , .`
    .split(/\s+/)
    .map((word) => keyOf(word) || word),
);
export const isLight = (key: string): boolean => LIGHT.has(key);

/** Reads code, a name or a query: every symbol counts. */
export function lex(text: string): SearchToken[] {
  const tokens: SearchToken[] = [];
  for (const { 0: found, 1: word, index: start } of text.matchAll(TOKEN)) {
    const before = text.slice(Math.max(0, start - 2), start);
    const after = text.slice(start + found.length, start + found.length + 2);
    const add = (key: string, shown = found, at = start): number =>
      tokens.push({ text: shown, key, start: at, isWord: !!word });
    if (found === '-' && /\w$/.test(before) && /^\w/.test(after)) continue;
    // `Vec<Vec<T>>` closes two brackets and shifts nothing.
    if (found === '>>' && /[\w>\])]$/.test(before)) [0, 1].forEach((n) => add('>', '>', start + n));
    // Every one-letter lifetime is the same question.
    else if (word?.length === 1 && /(^|\W)['‘’]$/.test(before) && !after.startsWith("'")) add('a');
    else add(word ? keyOf(word) : found.replace(/[‘’]/, "'"));
  }
  return tokens;
}

/** Reads prose: symbols count only inside `code spans`. */
export function lexProse(text: string): SearchToken[] {
  let offset = 0;
  return text.split('`').flatMap((part, at) => {
    const from = offset;
    offset += part.length + 1;
    return lex(part)
      .filter(({ isWord }) => isWord || at % 2 === 1)
      .map((token) => ({ ...token, start: from + token.start }));
  });
}

/** The words inside `snake_case` or `CamelCase`; none for a simple word. */
export function partsOf({ text, isWord }: SearchToken): string[] {
  const parts = isWord ? text.split(/_+|(?<=\p{Ll})(?=\p{Lu})/u).filter(Boolean) : [];
  return parts.length > 1 ? parts : [];
}

/** A key for each two tokens that touch, so that `&mut` is more than an `&` and a `mut` apart. */
export function pairsOf(tokens: SearchToken[]): string[] {
  return tokens.flatMap((token, at) => {
    const next = tokens[at + 1];
    return next?.start === token.start + token.text.length ? `${token.key} ${next.key}` : [];
  });
}

/**
 * A key as Pagefind gets it. Pagefind drops symbols, so they are spelt as numbers. It also stems
 * words and matches their beginnings, and the ending turns both off: `as` must not find `async`.
 */
export const indexWord = (key: string): string =>
  `${key.replace(/[^a-z0-9]/gu, (symbol) => `q${symbol.codePointAt(0)}q`)}zq`;
