// What must hold for the project to be checked out, built and tested on any machine.
import { execFileSync } from 'node:child_process';
import { readFileSync, rmSync } from 'node:fs';
import { build } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { OUTSIDE_THE_ENGINE, hashEngineIn } from '../../src/course/engine-hash.ts';
import { addressOf } from '../../src/site/base.ts';
import { packageNotices } from '../../src/site/notices.ts';
import { listFiles } from '../../src/common/disk.ts';
import { folderOf } from '../support/folder.ts';

describe("the key of the course's runs", () => {
  const files = {
    'package-lock.json': '{}\n',
    'src/common/text.ts': 'a\n',
    'src/guest/a/Cargo.toml': '',
  };
  const keyWith = (changes = {}) => hashEngineIn(folderOf({ ...files, ...changes }));

  test.each([
    'package-lock.json',
    'src/common/text.ts',
    'src/not-yet-thought-of/new.ts',
    'src/guest/new_crate/src/ui/mod.rs',
    'src/guest/a/Cargo.lock',
    'src/guest/a/.cargo/config.toml',
    'src/build/target/x86.ts',
  ])('follows %s', (path) => expect(keyWith({ [path]: 'b' })).not.toBe(keyWith()));

  test.each(['src/ui/a.tsx', 'src/site/a.css', 'src/guest/a/target/a.o', 'docs/a.md'])(
    'ignores %s',
    (path) => expect(keyWith({ [path]: 'b' })).toBe(keyWith()),
  );

  test('ignores line ends', () =>
    expect(keyWith({ 'src/common/text.ts': 'a\r\n' })).toBe(keyWith()));

  test('leaves out nothing that a run imports', async () => {
    const { metafile } = await build({
      entryPoints: [
        'tests/course/documents.ts',
        'src/course/verify-native.ts',
        'src/toolchain/worker.ts',
      ],
      outdir: 'unused',
      write: false,
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      metafile: true,
    });
    const folders = Object.keys(metafile.inputs).map((path) => path.split('/')[1]!);
    expect(folders).toContain('toolchain');
    expect(folders.filter((folder) => OUTSIDE_THE_ENGINE.includes(folder))).toEqual([]);
  });
});

test('every file can be checked out on Windows and macOS', () => {
  const paths = ['content', 'docs', 'labs', 'scripts', 'src', 'tests'].flatMap((folder) =>
    listFiles(folder).map((path) => `${folder}/${path}`),
  );
  const forbidden = /[<>:"\\|?*]|[. ](\/|$)|(^|\/)(con|prn|aux|nul|com\d|lpt\d)([./]|$)/i;
  expect(paths.filter((path) => forbidden.test(path))).toEqual([]);
  const sorted = paths.map((path) => path.toLowerCase()).sort();
  expect(sorted.filter((path, at) => path === sorted[at + 1])).toEqual([]);
});

test('Git for Windows checks out LF, and only the top dist/ is ignored', () => {
  const cwd = folderOf({
    '.gitattributes': readFileSync('.gitattributes', 'utf8'),
    '.gitignore': readFileSync('.gitignore', 'utf8'),
    'dist/site/index.html': '',
    'toolchain/wasmer/dist/index.js': '',
    run: 'a\n',
  });
  const git = (...args: string[]) =>
    execFileSync('git', ['-c', 'core.autocrlf=true', ...args], {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
    });
  git('init');
  git('add', '.');
  rmSync(`${cwd}/run`);
  git('checkout', 'run');
  expect(readFileSync(`${cwd}/run`, 'utf8')).toBe('a\n');
  expect(git('ls-files', '*dist/*')).toBe('toolchain/wasmer/dist/index.js\n');
});

describe("the site's address", () => {
  const address = (url?: string, base?: string) =>
    addressOf({ NUCLEUS_LAB_URL: url, NUCLEUS_LAB_BASE: base });

  test('comes from either setting', () => {
    const course = { origin: 'https://a.example', base: '/course/' };
    expect(address()).toEqual({ base: '/' });
    expect(address('', 'course')).toEqual({ base: '/course/' });
    expect(address('https://a.example/course')).toEqual(course);
    expect(address('https://a.example', '/course/')).toEqual(course);
  });

  test.each([
    ['a.example', undefined, /NUCLEUS_LAB_URL.*not the address/],
    ['localhost:8000', undefined, /not the address/],
    ['https://a.example/one/', '/two/', /Leave NUCLEUS_LAB_BASE out/],
    [undefined, 'C:/Program Files/Git/course/', /Git Bash/],
  ])('is not %s with %s', (url, base, words) => expect(() => address(url, base)).toThrow(words));
});

test('a package without a licence file gets the standard text, or stops the build', () => {
  const noticeFor = (license: string) => {
    const manifest = JSON.stringify({
      name: 'new',
      version: '1.0.0',
      license,
      author: 'A. Writer',
    });
    const folder = folderOf({ 'node_modules/new/package.json': manifest });
    return packageNotices([`${folder}/node_modules/new/index.js`]);
  };
  expect(noticeFor('(MIT OR Apache-2.0)')).toMatch(
    /A\. Writer.*Permission is hereby.*Apache License/s,
  );
  expect(() => noticeFor('Unheard-1.0')).toThrow(/new comes without the text.*Unheard-1.0/);
});
