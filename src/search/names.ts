// What each entry is called: its title, the pieces of its title, and its aliases.
import type { Entry } from './catalogue.ts';
import { keyOf, lex, lexProse, partsOf } from './search-tokens.ts';

export interface Name {
  /** Without backticks. */
  text: string;
  keys: string[];
  /** The keys of the words inside its identifiers. */
  parts: string[];
  /** How surely it stands for the entry: 1 for a whole title. */
  standing: number;
}

/** "`?` (pass the error up)" and "`E0382`: use of moved value" each hold two names. */
function halvesOf(title: string): string[] {
  const masked = title.replace(/`[^`]*`/g, (span) => 'x'.repeat(span.length));
  const cut = masked.search(/: | \(.*\)$/);
  return cut < 0 ? [] : [title.slice(0, cut), title.slice(cut + 2).replace(/\)$/, '')];
}

/** "`push` and `pop`" holds two as well, but "`String` to `&str`" is neither of its types. */
function listedIn(title: string): string[] {
  const spans = title.match(/`[^`]+`/g) ?? [];
  return spans.length > 1 && /^(`[^`]+`(,? (and |or )?|$))+$/.test(title) ? spans : [];
}

export function namesOf({ title, aliases, kind }: Entry): Name[] {
  const name = (text: string, standing: number, read = lexProse): Name => {
    const tokens = read(text);
    const [keys, parts] = [tokens.map(({ key }) => key), tokens.flatMap(partsOf).map(keyOf)];
    return { text: text.replaceAll('`', ''), keys, parts, standing };
  };
  const halves = halvesOf(title);
  return [
    // A term such as fail! is code without saying so.
    name(title, 1, kind === 'term' ? lex : lexProse),
    ...halves.map((half) => name(half, 0.95)),
    ...[title, ...halves].flatMap(listedIn).map((span) => name(span, 0.9)),
    ...aliases.map((alias) => name(alias, 0.9, lex)),
  ];
}
