import { readFileSync, statSync } from 'node:fs';
import { parse } from 'node-html-parser';
import { expect, test } from 'vitest';
import { listFiles } from '../../src/common/disk.ts';

const SITE = 'dist/site';
const files = new Set(listFiles(SITE));
const pages = [...files]
  .filter((path) => path.endsWith('.html'))
  .map((path) => {
    const root = parse(readFileSync(`${SITE}/${path}`, 'utf8'));
    const values = (selector: string, name: string) =>
      root.querySelectorAll(selector).map((node) => node.getAttribute(name)!);
    return {
      path,
      ids: values('[id]', 'id'),
      links: values('a[href]', 'href'),
      loads: [...values('[src]', 'src'), ...values('link:not([rel=canonical])', 'href')],
    };
  });
const idsOf = new Map(pages.map(({ path, ids }) => [path, new Set(ids)]));

function leadsNowhere(from: string, target: string) {
  const { origin, pathname, hash } = new URL(target, `http://site/${from}`);
  if (origin !== 'http://site') return false;
  const path = decodeURIComponent(pathname)
    .slice(1)
    .replace(/(^|\/)$/, '$1index.html');
  return (
    !files.has(path) || (hash !== '' && !idsOf.get(path)?.has(decodeURIComponent(hash.slice(1))))
  );
}

test('every internal link and anchor leads somewhere', () => {
  expect(leadsNowhere('index.html', '/rust/ownership/#no-such-heading')).toBe(true);
  const broken = pages.flatMap(({ path, links, loads }) =>
    [...links, ...loads]
      .filter((target) => leadsNowhere(path, target))
      .map((target) => `${path}: ${target}`),
  );
  expect(broken).toEqual([]);
});

test('no page has the same id twice', () => {
  const doubled = pages.flatMap(({ path, ids }) =>
    ids.filter((id, at) => ids.indexOf(id) !== at).map((id) => `${path}#${id}`),
  );
  expect(doubled).toEqual([]);
});

test('no page loads anything from another origin', () => {
  expect(pages.flatMap(({ loads }) => loads).filter((target) => !/^\/[^/]/.test(target))).toEqual(
    [],
  );
});

test('no file is over 25 MiB', () => {
  expect([...files].filter((path) => statSync(`${SITE}/${path}`).size > 25 * 1024 ** 2)).toEqual(
    [],
  );
});

test('the notices cover what is shipped', () => {
  const notices = readFileSync(`${SITE}/notices.txt`, 'utf8');
  for (const words of [
    'The Rust Project',
    'Wasmer, Inc.',
    '@codemirror/view',
    'preact',
    'SIL OPEN FONT LICENSE',
  ]) {
    expect(notices).toContain(words);
  }
  // Wasmer depends on it for sockets, but the site does not serve it.
  expect(notices).not.toContain('wisp-js');
});

test.each([
  [
    SITE,
    [
      'The Rust compiler',
      '@live-codes/wasm-rustc',
      'pagefind',
      'scale-ts',
      'workbox-core',
      'brotli-dec-wasm',
    ],
  ],
  ['dist/cli', ['scale-ts', 'sirv', 'tree-sitter-rust']],
])('%s gives each licence in full', (folder, names) => {
  const notices = readFileSync(`${folder}/notices.txt`, 'utf8').split(/\n={78}\n/);
  for (const name of names)
    expect(
      notices.some((notice) => notice.startsWith(`${name} `) || notice.startsWith(`${name},`)),
      name,
    ).toBe(true);
  // The site's first part is NOTICE.md. Every licence that is shipped disclaims warranty.
  const bare = notices.slice(folder === SITE ? 1 : 0).filter((notice) => !/warrant/i.test(notice));
  expect(bare).toEqual([]);
});
