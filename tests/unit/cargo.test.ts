// The model of a project, without the compiler. tests/conformance compares it with Cargo.
import { symlinkSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { crateOf } from '../../src/build/crate.ts';
import { readProjectAt } from '../../src/cargo/from-disk.ts';
import { planProject } from '../../src/cargo/plan.ts';
import { LINUX, WASM32, appliesTo } from '../../src/cargo/platform.ts';
import { programsIn, purposeOf } from '../../src/cargo/survey.ts';
import { projectZip, readProjectZip } from '../../src/cargo/zip.ts';
import { runCommand } from '../../src/toolchain/commands.ts';
import { folderOf } from '../support/folder.ts';

const toml = (rest = '', name = 'app') => `[package]\nname = "${name}"\nedition = "2024"\n${rest}`;
const app = (rest = '', others = {}) => ({
  'Cargo.toml': toml(rest),
  'src/main.rs': 'fn main() {}',
  ...others,
});
const plan = (files, more = {}, purpose = 'program') => planProject({ files, ...more }, purpose);

test.each([
  ['cfg(unix)', true, false],
  ['cfg(not(windows))', true, true],
  ['cfg(not(target_arch = "wasm32"))', true, false],
  ['cfg(all(target_arch = "wasm32", not(target_os = "wasi")))', false, true],
  ['cfg(all(target_family = "wasm", target_os = "wasi"))', false, false],
  ['cfg(any(windows, target_pointer_width = "32",))', false, true],
  ['cfg(true)', true, true],
  ['wasm32-wasip1', false, false],
  ['wasm32-unknown-unknown', false, true],
])('[target.%s] is evaluated', (key, ...expected) =>
  expect([LINUX, WASM32].map((each) => appliesTo(each, key, 'f'))).toEqual(expected),
);

test('a simple package is compiled as a lone file is', () => {
  const main = 'fn main() { println!("hi"); }';
  const files = app('[features]\ndefault = ["a"]\na = []', {
    'src/main.rs': main,
    'README.md': '#',
  });
  const made = plan(files);
  const crate = crateOf(made, made.units[0], new Map());
  const lone = { root: 'src/main.rs', files: { 'src/main.rs': main }, edition: '2024' as const };
  expect(Object.keys(crate).sort()).toEqual(Object.keys(lone).sort());
  expect(runCommand(crate, {}).args).toEqual(runCommand(lone, {}).args);
});

test.each([
  ['', { 'build.rs': '' }, 'the build script build.rs is not run'],
  [
    '[dependencies]\nm.path = "m"\n[profile.dev.package.app]\noverflow-checks = false',
    { 'm/Cargo.toml': toml('', 'm'), 'm/src/lib.rs': '' },
    '`overflow-checks` for `m` may have no effect',
  ],
  ['links = "z"', {}, '`links` has no effect'],
  ['[profile.dev]\npanic = "abort"', {}, '`panic = "abort"` has no effect'],
  [
    '[profile.dev]\noverflow_checks = false',
    {},
    'unused manifest key: profile.dev.overflow_checks',
  ],
  ['[patch.crates-io]\nrand = { path = "r" }', {}, '`patch` has no effect'],
  ['', { '.cargo/config.toml': '' }, '.cargo/config.toml has no effect'],
  ['[features]\ndefault = ["fats"]', {}, 'no feature `fats`, so Cargo will refuse'],
])('a setting that cannot be honoured is named: %j', (rest, others, words) =>
  expect(plan(app(rest, others)).warnings).toMatchObject([
    { message: expect.stringContaining(words) },
  ]),
);

test('a setting that changes nothing in what the code does is not', () => {
  const rest = 'license = "MIT"\n[package.metadata.x]\ny = 1\n[profile.release]\nlto = true';
  expect(plan(app(rest)).warnings).toEqual([]);
});

test.each([
  [app('', { 'src/bin/b.rs': '' }), {}, /several programs: app, b\. Choose one/],
  [app(), { bin: 'c' }, /no program called `c`\. It has: app/],
  [app(), { features: ['x'] }, /no feature `x`/],
  [app('[[bin]]\nname = "app"\npath = "gone.rs"'), {}, /There is no gone\.rs/],
  [app("[target.'cfg(unix'.dependencies]"), {}, /cannot read the condition/],
  [
    app('[features]\nx = []\n[[bin]]\nname = "app"\nrequired-features = ["x"]'),
    {},
    /needs the features x/,
  ],
  [{ 'Cargo.toml': toml(), 'src/lib.rs': '' }, {}, /no program to run/],
])('a project that cannot be run is explained: %#', (files, more, words) =>
  expect(() => plan(files, more)).toThrow(words),
);

test('the page can tell what a project offers', () => {
  expect(programsIn({ 'src/main.rs': '', 'src/bin/b/main.rs': '' })).toEqual(['b', 'playground']);
  expect(programsIn(app('', { 'src/bin/b.rs': '' }))).toEqual(['app', 'b']);
  expect(programsIn({ 'Cargo.toml': '[' })).toEqual([]);
  expect(purposeOf({ 'Cargo.toml': toml(), 'src/lib.rs': '' })).toBe('tests');
  expect(purposeOf({ 'Cargo.toml': toml(), 'src/bin/a.rs': '' })).toBe('program');
});

describe('on disk', () => {
  const WORKSPACE = {
    'Cargo.toml': '[workspace]\nmembers = ["crates/*"]\n[profile.dev]\noverflow-checks = false',
    'crates/app/Cargo.toml': toml('[dependencies]\nmaps = { path = "../maps" }'),
    'crates/app/src/main.rs': 'fn main() { std::fs::read("level.txt"); }',
    'crates/app/level.txt': '#\r\n',
    'crates/maps/Cargo.toml': toml('', 'maps'),
    'crates/maps/src/lib.rs': '',
  };

  test('a workspace is what it is in a zip, from its top, a member or a root file', () => {
    const folder = folderOf({ ...WORKSPACE, 'target/debug/a.rs': '', 'Cargo.lock': '' });
    expect(readProjectZip(projectZip(WORKSPACE), 'w.zip').project.files).toEqual(WORKSPACE);
    for (const path of ['', 'crates/app', 'crates/app/src/main.rs']) {
      const { project } = readProjectAt(join(folder, path), 'program');
      expect(project.files).toEqual(WORKSPACE);
      expect(planProject(project, 'program').units).toMatchObject([
        { own: { overflowChecks: false }, target: { root: 'crates/app/src/main.rs' } },
      ]);
    }
  });

  test('a lone file in a crowded folder gets what it names, and says what was left out', () => {
    const crowd = Array.from({ length: 1100 }, (_, at) => [`n${at}.txt`, '']);
    const folder = folderOf({
      ...Object.fromEntries(crowd),
      'a.rs': 'use std::fs; const F: [&str; 2] = ["zebra.txt", "levels/{n}.txt"];',
      'zebra.txt': 'stripes',
      'levels/1.txt': '',
      'given/by argument.txt': 'x',
      'photos/1.jpg': '',
      '.secret': '',
      'other.rs': '',
      'film.mp4': '',
    });
    truncateSync(join(folder, 'film.mp4'), 2 ** 25);
    symlinkSync(join(folder, 'levels'), join(folder, 'levels/again'), 'dir');
    const args = ['--in=given/by argument.txt'];
    const { project, leftOut } = readProjectAt(join(folder, 'a.rs'), 'program', { args });
    expect(
      Object.keys(project.files)
        .filter((path) => !/^n\d/.test(path))
        .sort(),
    ).toEqual(['a.rs', 'given/by argument.txt', 'levels/1.txt', 'zebra.txt']);
    expect(leftOut).toMatch(/data limit of 1,000 files or 16 MiB: .* and 101 more/);
  });

  test('a lone file that opens no files is given none', () => {
    const folder = folderOf({ 'a.rs': 'fn main() {}', 'notes.txt': '' });
    expect(readProjectAt(join(folder, 'a.rs'), 'program').project.files).toEqual({
      'a.rs': 'fn main() {}',
    });
  });
});
