// A `rust` fence: its flags say what must happen when it runs. docs/authoring.md lists them.
import { z } from 'zod';
import { publishedUsedIn } from '../cargo/site-crates.ts';
import { Problem } from '../common/problem.ts';
import { validate } from '../common/schema.ts';
import { rootFileOf } from '../labs/lab.ts';
import { EDITIONS, type Edition, type Files } from '../toolchain/types.ts';

const on = z.literal(true).optional();
const words = z.string().min(1).optional();

const flagsSchema = z.strictObject({
  /** Does not compile, with this error code, lint name, or words in the message. */
  error: words,
  /** Panics, with these words in the message. */
  panics: words,
  /** Has undefined behaviour that checked mode reports with these words. */
  ub: words,
  /** Is ended by this limit. */
  limit: z.enum(['stack', 'deadlock', 'memory']).optional(),
  /** Exits with this status. Failing tests give 101. */
  exit: z.coerce.number().int().min(1).optional(),
  test: on,
  checked: on,
  /** Compiles with warnings, which are the point. */
  warns: on,
  /** Prints something different on each run or machine. */
  varies: on,
  stdin: words,
  /** Why it cannot run in the page. It is run with a real Rust installation. */
  cargo: words,
  edition: z.enum(EDITIONS).optional(),
  /** A nucleus that the reader can deploy and call. */
  nucleus: on,
  /** An excerpt that is not a program. It is only parsed. */
  fragment: on,
  /** Is shown with its borrows drawn. */
  borrows: on,
  /** Is shown being stepped through. A number opens it just after that line has run. */
  steps: z.union([z.literal(true), z.coerce.number().int().min(1)]).optional(),
});

export type Flags = z.output<typeof flagsSchema>;

/** The edition of the course. */
export const editionOf = (flags: Flags = {}): Edition => flags.edition ?? '2024';

export interface Listing {
  path: string;
  lines: { text: string; hidden: boolean }[];
}

export interface Example {
  flags: Flags;
  listings: Listing[];
  files: Files;
  /** The file and line that it comes from, for messages. */
  origin: string;
}

/** Whether it cannot run in a build that has left the published crates out. */
export const needsCrates = ({ files, flags }: Pick<Example, 'files' | 'flags'>): boolean =>
  !flags.fragment && publishedUsedIn(files).some((name) => !flags.nucleus || name !== 'serde');

export const FLAGS_ADVICE =
  'Write each flag after a space, as in rust error=E0382 or rust panics="words". docs/authoring.md lists them.';

const FLAG = /\s*([a-z]+)(?:=("(?:[^"\\]|\\.)*"|[^\s"]+))?(?=\s|$)/gy;

export function parseFlags(meta: string, origin: string): Flags {
  const matches = [...meta.matchAll(FLAG)];
  const unread = meta.slice(matches.reduce((length, [all]) => length + all.length, 0)).trim();
  if (unread) {
    throw new Problem(`${origin}: cannot read the flags from "${unread}".`, FLAGS_ADVICE);
  }
  const entries = matches.map(([, name, value]) => [
    name,
    value?.startsWith('"') ? value.slice(1, -1).replaceAll('\\n', '\n') : (value ?? true),
  ]);
  const flags = validate(flagsSchema, Object.fromEntries(entries), origin);
  const views = (['borrows', 'steps'] as const).filter((name) => flags[name]);
  const [other] = [
    ...views.slice(1),
    ...(['fragment', 'cargo', 'nucleus'] as const).filter((name) => flags[name]),
  ];
  if (views[0] && other) {
    throw new Problem(
      `${origin}: the flags ${views[0]} and ${other} do not go together.`,
      'Remove one of them.',
    );
  }
  return flags;
}

function splitListings(source: string, root: string): Listing[] {
  const listings: Listing[] = [{ path: root, lines: [] }];
  for (const line of source.split('\n')) {
    const path = /^\/\/ file: (\S+)$/.exec(line)?.[1];
    const hidden = /^(\s*)#(?: |$)(.*)$/.exec(line);
    if (path) listings.push({ path, lines: [] });
    else {
      const text = hidden ? `${hidden[1]}${hidden[2]}` : line;
      listings.at(-1)?.lines.push({ text, hidden: hidden !== null });
    }
  }
  for (const { lines } of listings) while (lines.at(-1)?.text === '') lines.pop();
  return listings.filter(({ lines }) => lines.length > 0);
}

/** A snippet with no `main` becomes the body of one. */
function wrapInMain({ path, lines }: Listing): Listing {
  const hide = (text: string): Listing['lines'][number] => ({ text, hidden: true });
  return { path, lines: [hide('#[allow(unused)]'), hide('fn main() {'), ...lines, hide('}')] };
}

export function makeExample(source: string, flags: Flags, origin: string): Example {
  const needsMain = !flags.nucleus && !flags.fragment && !flags.test && !/\bfn main\b/.test(source);
  const root = rootFileOf({ kind: flags.nucleus ? 'nucleus' : 'program' });
  const listings = splitListings(source, root).map((listing) =>
    needsMain && listing.path === root ? wrapInMain(listing) : listing,
  );
  const texts = listings.map(({ path, lines }) => [
    path,
    lines.map(({ text }) => `${text}\n`).join(''),
  ]);
  return { flags, listings, files: Object.fromEntries(texts), origin };
}
