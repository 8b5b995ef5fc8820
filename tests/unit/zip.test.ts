import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { bytesOf } from '../../src/cargo/file-contents.ts';
import { planProject } from '../../src/cargo/plan.ts';
import { projectZip, readProjectZip } from '../../src/cargo/zip.ts';
import { decodeShare, encodeShare } from '../../src/learner/share.ts';
import { utf8 } from '../../src/nucleus/bytes.ts';
import { damagedBytes, survives } from '../support/damage.ts';

const FILES = {
  'Cargo.toml': '[lib]\ncrate-type = ["cdylib"]\n',
  'src/lib.rs': '// café\n',
  '../a/Cargo.toml': '[package]\n',
  '../a/src/lib.rs': 'pub struct Model;\n',
};

const read = (zip: Uint8Array) => readProjectZip(zip, 'p.zip').project.files;

test('a project with a sibling crate stays within its folder, and reads back', () => {
  const zip = projectZip(FILES, 'My Forum!');
  expect(Object.keys(unzipSync(zip))).toContain('my-forum/a/src/lib.rs');
  expect(Object.keys(unzipSync(zip))).toContain('my-forum/nucleus/src/lib.rs');
  expect(read(zip)).toEqual(FILES);
});

test('a lone source file gets a manifest', () => {
  expect(read(projectZip({ 'src/lib.rs': '' }, '1 shop'))['Cargo.toml']).toMatch(
    /name = "shop"[^]*vrs-core-sdk/,
  );
});

test('source is read in any encoding and with any line ending, and build output is not', () => {
  const zip = zipSync({
    'top\\src\\lib.rs': new Uint8Array(Buffer.from('\ufeffa\r\nb', 'utf16le')),
    'top/target/debug/out.rs': new Uint8Array(2 ** 21),
    '__MACOSX/top/src/._lib.rs': new Uint8Array(9),
    'top/.git/HEAD': new Uint8Array(9),
    'top/src/target/mod.rs': utf8('// a module'),
  });
  expect(read(zip)).toEqual({ 'src/lib.rs': 'a\nb', 'src/target/mod.rs': '// a module' });
});

test('data keeps every byte through a zip, a link and a zip again', async () => {
  const data = {
    'src/data.txt': utf8('\ufeffa\r\nb'),
    'old.csv': Uint8Array.of(0x63, 0xe9),
    'art/all bytes.bin': Uint8Array.from({ length: 256 }, (_, at) => at),
    '.env': new Uint8Array(),
  };
  const files = read(zipSync({ 'src/main.rs': utf8('fn main() {}'), ...data }));
  const shared = await decodeShare(await encodeShare({ mode: 'program', checked: false, files }));
  const again = read(projectZip(shared.files, 'p'));
  for (const [path, bytes] of Object.entries(data)) expect(bytesOf(again[path]!)).toEqual(bytes);
  expect(again['Cargo.toml']).toContain('edition = "2024"');
});

test('data that does not fit is named', () => {
  const zip = zipSync({
    'src/main.rs': utf8(''),
    'a.txt': utf8('a'),
    'film.mp4': new Uint8Array(3e6),
  });
  const { project, leftOut } = readProjectZip(zip, 'p.zip');
  expect(Object.keys(project.files)).toEqual(['src/main.rs', 'a.txt']);
  expect(leftOut).toBe('Left out, as over the data limit of 1,000 files or 2 MiB: film.mp4.');
});

test('a zipped workspace keeps its profile, and so does a draft that has it as ../Cargo.toml', () => {
  const top = '[workspace]\nmembers = ["app"]\n[profile.release]\noverflow-checks = true\n';
  const app = '[package]\nname = "app"\n[lib]\ncrate-type = ["cdylib"]\n';
  const zipped = read(
    zipSync({
      'w/Cargo.toml': utf8(top),
      'w/app/Cargo.toml': utf8(app),
      'w/app/src/lib.rs': utf8(''),
    }),
  );
  const draft = { '../Cargo.toml': top, 'Cargo.toml': app, 'src/lib.rs': '' };
  for (const files of [zipped, read(projectZip(zipped)), draft]) {
    expect(planProject({ files }, 'nucleus').units[0].own.overflowChecks).toBe(true);
  }
});

test('a link is made only if it can be opened', async () => {
  const share = (files) => encodeShare({ mode: 'nucleus', checked: false, files });
  const odd = { ...FILES, '.cargo/config.toml': '', 'notes: "why?".txt': '' };
  expect((await decodeShare(await share(odd))).files).toEqual(odd);
  for (const path of [
    '../x.rs',
    'a/../b.rs',
    '/etc/x',
    'a\\b.rs',
    'a//b',
    './a',
    'x'.repeat(401),
  ]) {
    await expect(share({ 'src/lib.rs': '', [path]: '' })).rejects.toThrow(
      `cannot hold the file ${path}`,
    );
  }
  await expect(share({})).rejects.toThrow('nothing to share');
});

test('a zip bomb is refused, even one that lies about its size', () => {
  const bomb = zipSync({ 'src/lib.rs': new Uint8Array(2 ** 24) });
  expect(() => read(bomb)).toThrow(/source limit of 200 files or 1 MiB/);
  const view = Buffer.from(bomb.buffer);
  view.writeUInt32LE(10, 22);
  view.writeUInt32LE(10, view.indexOf('PK\x01\x02') + 24);
  expect(() => read(bomb)).toThrow(/source limit/);
});

test('other zips are refused with the cause', () => {
  expect(() => read(utf8('not a zip at all, only some text'))).toThrow(/p.zip is not a zip/);
  expect(() => read(new Uint8Array(2 ** 24 + 1))).toThrow(/zip size limit of 16 MiB/);
  expect(() => read(zipSync({ '../src/lib.rs': utf8('') }))).toThrow(/leads out of it/);
  expect(() => read(zipSync({ 'notes/draft.rs': utf8('') }))).toThrow(/no src\/lib.rs/);
});

test('a damaged zip is refused or read', async () => {
  const { accepted, refused } = await survives(damagedBytes(projectZip(FILES)), read);
  expect(Math.min(accepted, refused)).toBeGreaterThan(10);
});
