// node scripts/index-std.ts
// Writes the names and signatures of `std` for the editor, from the headings of the installed
// documentation: rustup component add rust-docs. src/inspect/names/std-index.ts gives the format.
import { execFileSync } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { readText } from '../src/common/disk.ts';
import { MISSING_ITEMS } from '../src/toolchain/today/remaining.ts';

const INDEX_FILE = 'src/inspect/names/std-index.tsv';
const LEFT_ASIDE = /^(os|arch|prelude|primitive|is_x86_feature_detected)$/;
const PAGE = /^(struct|enum|union|trait|type|fn|macro|constant|primitive)\.(\w+)\.html$/;
const NOT_STABLE = /class="stab (unstable|deprecated)"/;
/** Traits that only the compiler implements, or that say nothing about a value's methods. */
const WITHOUT_IMPLS = /::(Send|Sync|Unpin|\w*UnwindSafe|Drop|\w*Fn(Mut|Once)?)$/;
const MISSING = new Set([
  ...MISSING_ITEMS.flatMap(([paths]) => paths.split(' ')).map((path) =>
    path.replace('c_str::', ''),
  ),
  // Unstable, though its page does not say so.
  'ascii::Char',
]);
/** The page lacks many of the impls of these that came after its compiler, so none is listed. */
const OLD_IMPLS_ONLY = /::(Default|PartialEq|Eq)$/;
const FIRST_NEW_MINOR = 78;
const MISSING_IMPLS = /Eq for \S*ExitCode|ExactSizeIterator for \S*RangeInclusiveIter/;

const sysroot = execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim();
const docs = `${sysroot}/share/doc/rust/html/std`;

interface Page {
  kind: string;
  /** Under `std`. */
  path: string;
  html: string;
  /** An item that has a page in two modules has one place in the source. */
  identity: string;
}

const headOf = (html: string): string =>
  /<div class="main-heading">.*?(?=<details|<h2|$)/s.exec(html)?.[0] ?? '';

function pagesIn(modules: string[]): Page[] {
  const folder = posix.join(docs, ...modules);
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry): Page[] => {
    const [, kind, name] = entry.isDirectory()
      ? ['', 'mod', entry.name]
      : (PAGE.exec(entry.name) ?? []);
    if (!kind || !name || (modules.length === 0 && LEFT_ASIDE.test(name))) return [];
    if (kind === 'mod' && !readdirSync(`${folder}/${name}`).includes('index.html')) return [];
    const html = readText(`${folder}/${entry.name}${kind === 'mod' ? '/index.html' : ''}`);
    const [path, head] = [[...modules, name].join('::'), headOf(html)];
    if (!head || NOT_STABLE.test(head) || MISSING.has(path)) return [];
    const source = /class="src" href="[./]*([^"]*)"/.exec(head)?.[1] ?? path;
    // One macro declares the constants of every float, on one line.
    const identity = `${kind} ${name} ${/^[a-z]/.test(name) || kind === 'constant' ? path : source}`;
    const page = { kind, path, html, identity };
    return kind === 'mod' ? [page, ...pagesIn([...modules, name])] : [page];
  });
}

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', amp: '&', quot: '"', '#39': "'" };

function plain(html: string): string {
  return html
    .replace(/<a href="#" class="tooltip".*?<\/a>/g, '')
    .replaceAll('<div', ' <div')
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (_, name: string) => ENTITIES[name] ?? ' ')
    .replace(/#\[.*?\]\s/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( |, \)/g, (bracket) => bracket.replace(/[, ]/g, ''))
    .replace(/^ ?(pub )?|[,; ]+$/g, '');
}

const withoutValue = (text: string): string => text.replace(/^(const \w+: .*?) = .*/, '$1');

const pages = pagesIn([]);
const homes = new Map<string, Page>();
for (const page of pages.toSorted(
  (a, b) => a.path.split('::').length - b.path.split('::').length,
)) {
  if (!homes.has(page.identity)) homes.set(page.identity, page);
}
const homeOf = new Map(pages.map(({ path, identity }) => [path, homes.get(identity)?.path]));

/** With each type and trait under its full path. One that the index lacks becomes `Absent`. */
function qualified(html: string): string {
  const link =
    /(?:\w+::)*<a class="(?:struct|enum|union|trait|type)"[^>]*title="\w+ \w+::([^"]*)">.*?<\/a>/g;
  return plain(
    html.replace(link, (_, path: string) => {
      const home = homeOf.get(path);
      return home ? `std::${home}` : 'Absent';
    }),
  ).replace(/\((\w+)₁, .*?ₙ\)/g, '($1, ..)');
}

/** The editor takes these bounds as met. */
const withoutIdleBounds = (header: string): string =>
  header
    .replace(/( where|,) \w+: (Absent|\?std::marker::Sized)(?=,|$)/g, (_, lead: string) =>
      lead === ',' ? '' : lead,
    )
    .replace(' where,', ' where')
    .replace(/ where$| \+ \?std::marker::Sized/g, '');

interface Section {
  id: string;
  /** The id of the heading that it is under. */
  under: string;
  header: string;
  stable: boolean;
  isNew: boolean;
}

function sectionsOf(html: string): Section[] {
  const pattern =
    /<h2 id="([^"]*)" class="[^"]*section-header|<section id="(?!main)([^"]*)" class(.*?)class="code-header">(.*?)<\/h[34]>(.*?)<\/section>(<span class="item-info">.*?<\/div>)?/gs;
  let under = '';
  return [...html.matchAll(pattern)].flatMap((match) => {
    const [, heading, id = '', lead = '', header = '', inside, info] = match;
    if (heading) under = heading;
    const stable = !NOT_STABLE.test(`${inside}${info}`);
    const isNew = Number(/version 1\.(\d+)/.exec(lead)?.[1]) >= FIRST_NEW_MINOR;
    return heading ? [] : [{ id, under, header, stable, isNew }];
  });
}

function rowsOf({ kind, path, html }: Page): string[] {
  const name = path.split('::').at(-1) ?? '';
  const declaration = /<pre class="rust item-decl">(.*?)<\/pre>/s.exec(html)?.[1] ?? '';
  const written = kind === 'trait' || kind === 'type' ? qualified : plain;
  const signature = /^(mod|macro|primitive)$/.test(kind)
    ? ''
    : withoutValue(written(declaration))
        .replace(/ ?\{.*|\(\/\*.*/, '')
        .replace(/,$/, '');
  const own = [`${kind}\t${path}\t${signature}`.trimEnd()];
  const fields =
    /<span id="structfield\.\w+".*?<code>(.*?)<\/code><\/span>(<span class="item-info)?/g;
  for (const [, field = '', info] of kind === 'struct' ? html.matchAll(fields) : []) {
    if (!info) own.push(`\t${plain(field)}`);
  }

  const impls = new Map<string, string[]>();
  let members: string[] | undefined;
  for (const { id, under, header, stable, isNew } of sectionsOf(html)) {
    const [, sort, member] = /^(\w+)\.(\w+)/.exec(id) ?? [];
    const inherent = under === 'implementations' && kind !== 'type';
    const implementor = kind === 'trait' && /^(implementors|foreign-impls)$/.test(under);
    if (id.startsWith('impl-')) {
      // The editor ignores a trait's arguments, so impls that differ only in those are one.
      const text = qualified(header).replace(new RegExp(`(std::${path})<.*> for `), '$1 for ');
      const subject = text.replace(/ where .*|(:| \+) Absent/g, '');
      // The methods of `Box<[T]>` and the like are repeated on the page of what is in the box.
      const repeated = inherent && id.startsWith('impl-Box') && name !== 'Box';
      const wanted = inherent || (implementor && !WITHOUT_IMPLS.test(path));
      members = undefined;
      if (!wanted || repeated || /Absent|[> ]!|\bf(16|128)\b/.test(subject)) continue;
      if ((isNew && OLD_IMPLS_ONLY.test(path)) || MISSING_IMPLS.test(subject)) continue;
      // An unstable trait stands for a few types, such as function pointers, and not for all.
      if (/ for (\w) where \1: Absent/.test(text)) continue;
      const row = `impl\t${withoutIdleBounds(text.replace(/^unsafe /, ''))}`;
      members = impls.get(row) ?? [];
      impls.set(row, members);
    } else if (implementor) {
      if (member === 'Target') members?.push(`\t${qualified(header)}`);
    } else if (stable && !MISSING.has(`${path}::${member}`) && kind !== 'type') {
      const row = `\t${withoutValue(plain(header))}`;
      if (inherent) members?.push(row);
      else if (under === 'variants' && sort === 'variant') own.push(row);
      else if (/^(required|provided)-/.test(under)) {
        // A required method has another kind of anchor in the documentation.
        own.push(sort === 'tymethod' ? `${row};` : row);
      }
    }
  }
  const useful = [...impls].filter(([row, rows]) => rows.length > 0 || row.includes(' for '));
  return [...own, ...useful.flatMap(([row, rows]) => [row, ...rows])];
}

const rows = pages.flatMap((page) => {
  const home = homes.get(page.identity);
  return home === page ? rowsOf(page) : [`use\t${page.path}\t${home?.path}`];
});
writeFileSync(INDEX_FILE, `${rows.join('\n')}\n`);
console.log(`${INDEX_FILE}: ${rows.length} rows`);
