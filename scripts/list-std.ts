// node scripts/list-std.ts
// Lists what the machine's Rust has made stable in `std` since the page's compiler was built. It
// reads the headings of the installed documentation: rustup component add rust-docs
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { parse, type HTMLElement } from 'node-html-parser';
import { listFiles, readText } from '../src/common/disk.ts';
import { STD_ITEMS_FILE, type StdItem } from '../src/toolchain/pack/std-items.ts';

/** The page's compiler was built before this release was finished. */
const FIRST_MINOR = 78;
const LEFT_ASIDE = /^(os|arch|simd|intrinsics|prelude|sync\/poison)\//;
const FOR_A_PLATFORM = /__m\d|Owned(Fd|Handle)|EncodeWide/;
const PAGE =
  /(?:^|\/)(?:struct|enum|union|trait|type|fn|macro|constant|primitive)\.|\/index\.html$/;

const sysroot = execFileSync('rustc', ['--print', 'sysroot'], { encoding: 'utf8' }).trim();
const docs = `${sysroot}/share/doc/rust/html/std`;

function signatureOf(header: HTMLElement | null | undefined): string {
  const html = header?.innerHTML.replace(/<a href="#" class="tooltip".*?<\/a>/g, '') ?? '';
  return parse(html.replace(/<\/?code>/g, '').replaceAll('<div', ' <div'))
    .textContent.replace(/#\[.*?\]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/\( |, \)/g, (bracket) => bracket.replace(/[, ]/g, ''))
    .replace(/^(pub const \w+: .*?) = .*|( ?\{.*)/, '$1')
    .replace(/^pub |[,; ]+$/g, '');
}

const isRecent = (version = '1.0'): boolean => Number(version.split('.')[1]) >= FIRST_MINOR;

function itemsAt(place: HTMLElement | null, item: Omit<StdItem, 'since'>): StdItem[] {
  const title = place?.querySelector('.since')?.getAttribute('title') ?? '';
  const since = /version (1\.\d+)/.exec(title)?.[1];
  const constSince = /const since (1\.\d+)/i.exec(title)?.[1];
  if (since && isRecent(since)) return [{ ...item, since }];
  return constSince && isRecent(constSince) ? [{ ...item, kind: 'const', since: constSince }] : [];
}

function itemsOf(file: string): StdItem[] {
  const page = parse(readText(`${docs}/${file}`), { blockTextElements: { script: false } });
  const [sort, name] = posix.basename(file, '.html').split('.');
  const modules = file.split('/').slice(0, -1);
  const owner = sort === 'primitive' ? `${name}` : [...modules, ...(name ? [name] : [])].join('::');
  const declaration = sort === 'macro' ? `macro ${name}!` : name ? undefined : `mod ${owner}`;
  const items = itemsAt(page.querySelector('.sub-heading'), {
    kind: 'item',
    path: owner,
    signature: declaration ?? signatureOf(page.querySelector('.item-decl')),
  });
  let isRepeated = false;
  for (const section of page.querySelectorAll('#main-content section[id]')) {
    if (section.closest('[id^="deref-methods"], .big-toggle, #blanket-implementations-list'))
      continue;
    const signature = signatureOf(section.querySelector('.code-header'));
    // Methods of `Box<[T]>` and the like are repeated on the page of what is in the box.
    if (section.id.startsWith('impl-'))
      isRepeated = section.id.startsWith('impl-Box') && name !== 'Box';
    const [, member] = /^(?:\w*method|associatedconstant|variant)\.(\w+)/.exec(section.id) ?? [];
    if (section.id.startsWith('impl-')) {
      // The page of each trait lists its implementations.
      const listed =
        sort === 'trait' && signature.includes(' for ') && !FOR_A_PLATFORM.test(signature);
      if (listed) items.push(...itemsAt(section, { kind: 'impl', path: owner, signature }));
    } else if (member && !isRepeated && !section.classList.contains('trait-impl')) {
      items.push(...itemsAt(section, { kind: 'item', path: `${owner}::${member}`, signature }));
    }
  }
  return items;
}

const items = listFiles(docs)
  .filter((file) => PAGE.test(file) && !LEFT_ASIDE.test(file) && !file.endsWith('!.html'))
  .flatMap(itemsOf);
// A type may have a page in two modules. Its members count once, under the shorter path.
const rows = new Map<string, string>();
for (const { kind, path, since, signature } of items.sort(
  (a, b) => b.path.length - a.path.length,
)) {
  const key = [kind, ...path.split('::').slice(/::[A-Z]\w*::/.test(path) ? -2 : 0), signature];
  rows.set(key.join(), `${[kind, path, since, signature].join('\t')}\n`);
}
writeFileSync(STD_ITEMS_FILE, [...rows.values()].sort().join(''));
console.log(`${STD_ITEMS_FILE}: ${rows.size} rows`);
