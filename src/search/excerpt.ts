// The words that a result shows, as runs of text for the page to style.
import { isLight, lexProse, type SearchToken } from './search-tokens.ts';

export interface TextRun {
  text: string;
  code: boolean;
  marked: boolean;
}

const EXCERPT_LENGTH = 170;

/** The keys worth marking: the words that carry the query, or else whatever it has. */
export function keysToMark(tokens: SearchToken[]): Set<string> {
  const telling = tokens.filter(({ key, isWord }) => isWord && !isLight(key));
  return new Set((telling.length > 0 ? telling : tokens).map(({ key }) => key));
}

/** `text` has `code spans`. The part from `from` to `to` is given, without the backticks. */
export function runsOf(text: string, keys: Set<string>, from = 0, to = text.length): TextRun[] {
  const marked = new Uint8Array(text.length);
  for (const token of lexProse(text))
    if (keys.has(token.key)) marked.fill(1, token.start, token.start + token.text.length);
  const runs: TextRun[] = [];
  let code = false;
  for (let at = 0; at < to; at++) {
    const last = runs.at(-1);
    if (text[at] === '`') code = !code;
    else if (at < from) continue;
    else if (last?.code === code && last.marked === !!marked[at]) last.text += text.charAt(at);
    else runs.push({ text: text.charAt(at), code, marked: !!marked[at] });
  }
  return runs;
}

/** The stretch that holds the most of `keys`, from the start of a sentence where one is near. */
export function excerptOf(text: string, keys: Set<string>): TextRun[] {
  const hits = lexProse(text).filter(({ key }) => keys.has(key));
  let [centre, most] = [0, 0];
  for (const { start } of hits) {
    const near = hits.filter((hit) => hit.start >= start && hit.start < start + EXCERPT_LENGTH / 2);
    const held = new Set(near.map(({ key }) => key)).size;
    if (held > most) [centre, most] = [start, held];
  }
  const stop = text.lastIndexOf('. ', centre);
  const sentence = stop < 0 ? 0 : stop + 2;
  const earliest = centre - EXCERPT_LENGTH / 2;
  const from = sentence >= earliest ? sentence : text.lastIndexOf(' ', earliest) + 1;
  const space = text.indexOf(' ', from + EXCERPT_LENGTH);
  const more = (wanted: boolean): TextRun[] =>
    wanted ? [{ text: '…', code: false, marked: false }] : [];
  return [
    ...more(from !== sentence),
    ...runsOf(text, keys, from, space < 0 ? text.length : space),
    ...more(space >= 0),
  ];
}
