// What a query may mean: as typed, with a slip corrected, with two words joined, and so on.
import { lex, partsOf, plainWord, type SearchToken } from './search-tokens.ts';
import type { Vocabulary } from './vocabulary.ts';

export interface Reading {
  text: string;
  tokens: SearchToken[];
  /** How far its results are believed: 1 for the query as typed. */
  trust: number;
}

type Guess = [text: string, trust: number];

const ASKING =
  /^(how (do|can|would|should) (i|you|we)|how to|how (does|do)( an?| the)?|what( is|'s|s| are| does| do)( an?| the)?|(does rust have|is there|are there)( an?)?|meaning of|define|explain) (?=\S)/i;
const CLOSING = /(?<=\S) (in rust|(means?|do|works?|(used |good )?for)( in rust)?)$/i;
const IN_RUST = /(?<=\S) (in rust|means?( in rust)?)$/i;
/** What a compiler's message has, and a question about the code that it quotes does not. */
const COMPLAINT =
  /\b(error|cannot|not?|expected|missing|mismatched|unresolved|moved|private)\b|n't/i;
const COMPARISONS = [
  /^(?:the )?differences? (?:between|of) (.+) and (.+)$/i,
  /^(?:how )?(?:is |are )?(.+?) (?:is )?differ(?:ent|s)? (?:from|to|than) (.+)$/i,
  /^when (?:to|(?:should|do|would) (?:i|you)) use (.+) (?:instead of|rather than|over|or) (.+)$/i,
  /^(?:when to use |should i use )?(.+) (?:vs\.?|versus|compared (?:to|with)) (.+)$/i,
  /^(?:when to use |should i use )?(\S+) or (\S+)$/i,
  /^(\S+) (?:and )?(\S+) differences?$/i,
];
/** Compiler messages and most questions are short; past this, guesses cost more than they give. */
const MOST_GUESSES = 16;

/** Without the words that only make it a question. */
function subjectOf(query: string): string {
  const asked = query.replace(/^(\p{L}[\p{L}']* .*[\p{L}\d)>])\?$/u, '$1');
  const subject = asked.replace(ASKING, '');
  // "do" and "for" end a question, but elsewhere they may be what is asked about.
  return subject.replace(subject === asked ? IN_RUST : CLOSING, '');
}

/** A pasted compiler message without its listing, which starts at the arrow. Other text is kept. */
export function headlineOf(query: string): string {
  const arrow = query.indexOf('--> ');
  return arrow > 0 && /^\s*(error|warning)\b/.test(query) ? query.slice(0, arrow).trim() : query;
}

/** A compiler's message quotes the asker's own names, which its entry cannot have. */
function unquoted(query: string): Guess[] {
  const message = query.replace(/^\s*(error|warning)(\[\w+\])?: /i, '');
  const wording = message
    .replace(/`[^`]*`|(?<!\w)'[^' ]+'/g, ' ')
    .replace(/\s+/g, ' ')
    .trim();
  const isMessage = message !== query || COMPLAINT.test(wording);
  return isMessage && wording.includes(' ')
    ? [
        [message.replaceAll('`', '').trim(), 0.98],
        [wording.replace(/ ?[,:](?= |$)/g, ''), 0.9],
      ]
    : [];
}

function comparisons(text: string): Guess[] {
  const [, one, other] = COMPARISONS.map((shape) => shape.exec(text)).find(Boolean) ?? [];
  if (!one || !other) return [];
  return [
    [`${one} vs ${other}`, 1],
    [`${other} vs ${one}`, 0.98],
    // Where nothing compares the two, each one's own entry is the answer.
    [one, 0.42],
    [other, 0.42],
  ];
}

/** Code without what is particular to one use of it: `Vec<i32>` asks about `Vec`. */
function generalisations(text: string): Guess[] {
  const [, digits] = /^e?(\d{3,4})$/i.exec(text) ?? /\be(\d{4})\b/i.exec(text) ?? [];
  if (digits) return [[`E${digits.padStart(4, '0')}`, 0.95]];
  const called = text
    .replace(/^\.(?=\w)|^(std|core)::/, '')
    .replace(/(?<=[\w!])(\(.*\)|\[.*\]);?$/, '');
  return [
    [called, 0.9],
    [text.replace(/^(the )?(\S+) (operator|keyword|symbol|sign|macro|method)$/i, '$2'), 0.6],
    [called === text ? text : called.replace(/^\w+\.(?=\w)/, ''), 0.6],
    [called.replace(/(?<=\w)(::)?<.*>/, ''), 0.5],
    [called.replace(/^(\w+::)+(?=\w)/, ''), 0.45],
    [text.replace(/^(#!?\[\w+)\W.*\]$/, '$1]'), 0.7],
  ];
}

const replace = (text: string, first: SearchToken, last: SearchToken, put: string): string =>
  text.slice(0, first.start) + put + text.slice(last.start + last.text.length);

/** Each unknown word is replaced by what it may have been, and the last may be unfinished. */
function corrections(text: string, vocabulary: Vocabulary): Guess[] {
  let guesses: Guess[] = [[text, 1]];
  // From the end, so that the places of the tokens still to come do not move.
  for (const token of lex(text).reverse()) {
    if (!token.isWord) continue;
    const word = plainWord(token.text);
    const known = vocabulary.knows(word);
    const isLast = token.start + token.text.length === text.length;
    const some = (words: string[], most: number, trust: number): Guess[] =>
      words.slice(0, most).map((each, at) => [each, trust - at * 0.05]);
    const isUnfinished = isLast && (word.length > 1 || token.start === 0);
    const options = isUnfinished ? some(vocabulary.complete(word), 3, known ? 0.45 : 0.9) : [];
    if (!known) {
      const parts = partsOf(token).join(' ');
      options.push(
        ...some(vocabulary.correct(word), 2, 0.9),
        ...some(parts ? [parts] : vocabulary.split(word), 1, 0.8),
      );
    }
    guesses = guesses
      .flatMap(([sofar, trust]): Guess[] => [
        [sofar, known ? trust : trust * 0.7],
        ...options.map(([put, odds]): Guess => [replace(sofar, token, token, put), trust * odds]),
      ])
      .sort((a, b) => b[1] - a[1])
      .slice(0, 5);
  }
  return guesses;
}

function joinings(text: string, vocabulary: Vocabulary): Guess[] {
  const tokens = lex(text);
  return tokens.flatMap((first, at) =>
    [2, 3].flatMap((length): Guess[] => {
      const run = tokens.slice(at, at + length);
      const joined = run.map((token) => token.text).join('');
      const fits = run.length === length && run.every(({ isWord }) => isWord);
      return fits && vocabulary.knows(joined)
        ? [[replace(text, first, run.at(-1) ?? first, joined), 0.93]]
        : [];
    }),
  );
}

function phrases(text: string, vocabulary: Vocabulary): Guess[] {
  const tokens = lex(text);
  if (!tokens.every(({ isWord }) => isWord)) return [];
  const trust = tokens.every((token) => vocabulary.knows(token.text)) ? 0.55 : 0.85;
  return vocabulary.correctPhrase(plainWord(text)).map((phrase) => [phrase, trust]);
}

/** The most trusted first. */
export function readingsOf(query: string, vocabulary: Vocabulary): Reading[] {
  const typed = query.replaceAll('`', '').replace(/\s+/g, ' ').trim();
  const subject = subjectOf(typed);
  const further = (guesses: Guess[], step: (text: string) => Guess[]): Guess[] =>
    guesses.flatMap(([text, trust]) =>
      step(text).map(([next, odds]): Guess => [next, trust * odds]),
    );
  const joined: Guess[] = [[subject, 1], ...joinings(subject, vocabulary)];
  const corrected = further(joined, (text) => corrections(text, vocabulary));
  const guesses: Guess[] = [
    [typed, 1],
    ...corrected,
    ...unquoted(query),
    ...phrases(subject, vocabulary),
    ...further(corrected, comparisons),
    ...further(corrected, generalisations),
  ];
  const seen = new Set<string>();
  return guesses
    .sort((a, b) => b[1] - a[1])
    .filter(([text]) => !seen.has(text) && seen.add(text))
    .slice(0, MOST_GUESSES)
    .map(([text, trust]) => ({ text, trust, tokens: lex(text) }))
    .filter(({ tokens }) => tokens.length > 0);
}
