// Each project is run by the machine's Cargo, and here from a folder and from a zip.
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { gatherOutput } from '../../src/toolchain/gather-output.ts';
import { startProject } from '../../src/build/program.ts';
import { readProjectAt } from '../../src/cargo/from-disk.ts';
import { projectZip, readProjectZip } from '../../src/cargo/zip.ts';
import { renderAll } from '../../src/toolchain/diagnostics.ts';
import { folderOf } from '../support/folder.ts';
import { useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();

const toml = (name: string, rest = '', edition = '2024') =>
  `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "${edition}"\n${rest}\n`;
const prints = (...values: string[]) =>
  `fn main() { ${values.map((value) => `println!("{:?}", ${value});`).join(' ')} }`;
const featuresOn = (...names: string[]) =>
  `[${names.map((name) => `cfg!(feature = "${name}")`).join(', ')}]`;
const OVERFLOWS = 'std::panic::catch_unwind(|| std::hint::black_box(255u8) + 1).is_err()';

const FEATURES = {
  'Cargo.toml': toml(
    'app',
    `[features]
    default = ["a"]
    a = ["b", "base/x", "weak?/x"]
    b = []
    c = ["dep:hidden", "weak/y"]
    [dependencies]
    base = { path = "base", default-features = false }
    weak = { path = "weak", optional = true }
    hidden = { path = "hidden", optional = true }
    [dev-dependencies]
    base = { path = "base", features = ["y"] }`,
  ),
  'src/main.rs': `fn main() {
    println!("{:?} {:?}", ${featuresOn('default', 'a', 'b', 'c', 'weak', 'hidden', 'base')}, base::ON);
    #[cfg(feature = "c")] println!("{:?} {:?}", weak::ON, hidden::ON);
  }`,
  ...Object.fromEntries(
    ['base', 'weak', 'hidden'].flatMap((name) => [
      [`${name}/Cargo.toml`, toml(name, '[features]\ndefault = ["z"]\nx = []\ny = []\nz = []')],
      [`${name}/src/lib.rs`, `pub const ON: [bool; 3] = ${featuresOn('x', 'y', 'z')};`],
    ]),
  ),
};

const BINS = {
  'Cargo.toml': toml('app', 'default-run = "b-2"\n[[bin]]\nname = "c"\npath = "tools/c.rs"'),
  ...Object.fromEntries(
    ['src/main.rs', 'src/bin/b-2/main.rs', 'tools/c.rs'].map((path) => [
      path,
      prints('file!()', 'module_path!()', 'env!("CARGO_BIN_NAME")'),
    ]),
  ),
};

const WORKSPACE = {
  'Cargo.toml': `[workspace]
    members = ["crates/*"]
    resolver = "3"
    [workspace.package]
    version = "1.2.3-rc.1"
    edition = "2024"
    authors = ["A", "B"]
    [workspace.dependencies]
    maps = { package = "old-maps", path = "crates/maps" }
    [profile.dev]
    debug-assertions = false
    [profile.dev.package.old-maps]
    overflow-checks = false
    debug-assertions = true`,
  'crates/app/Cargo.toml': `[package]
    name = "app"
    version.workspace = true
    edition.workspace = true
    authors.workspace = true
    [target.'cfg(all(not(target_arch = "wasm32"), any(unix, windows)))'.dependencies]
    maps.workspace = true
    [profile.dev]
    overflow-checks = false`,
  'crates/app/src/main.rs': prints(
    OVERFLOWS,
    'cfg!(debug_assertions)',
    'maps::r#async()',
    'include_str!("../../../NOTES.txt")',
    'std::fs::read_to_string("level.txt").ok()',
    ...['VERSION', 'VERSION_MINOR', 'VERSION_PRE', 'AUTHORS', 'LICENSE', 'NAME'].map(
      (name) => `env!("CARGO_PKG_${name}")`,
    ),
  ),
  'crates/app/level.txt': 'of the member\r\n',
  'level.txt': 'of the workspace',
  'NOTES.txt': 'notes',
  'crates/maps/Cargo.toml': '[package]\nname = "old-maps"\n',
  'crates/maps/src/lib.rs': `pub fn async() -> (bool, bool) { (${OVERFLOWS}, cfg!(debug_assertions)) }`,
};

const TESTS = {
  'Cargo.toml': toml(
    'my-app',
    `[features]
    slow = []
    [dev-dependencies]
    helper = { path = "helper" }
    [[test]]
    name = "slow"
    required-features = ["slow"]
    [[test]]
    name = "plain"
    harness = false
    [lib]
    doctest = false`,
  ),
  'src/lib.rs':
    'pub const TESTED: bool = cfg!(test); #[test] fn in_lib() { assert!(TESTED && helper::YES) }',
  'src/main.rs': 'fn main() {} #[test] fn in_main() { assert!(!my_app::TESTED) }',
  'tests/api.rs':
    'mod common; #[test] fn reads() { assert_eq!(std::fs::read(common::FILE).unwrap(), b"1") }',
  'tests/common/mod.rs': 'pub const FILE: &str = "tests/one.txt";',
  'tests/one.txt': '1',
  'tests/plain.rs': prints('cfg!(test)'),
  'tests/slow.rs': '#[test] fn never() { panic!() }',
  'tests/wrong.rs': '#[test] fn fails() { panic!() }',
  'tests/zebra.rs': '#[test] fn not_reached() {}',
  'helper/Cargo.toml': toml('helper'),
  'helper/src/lib.rs': 'pub const YES: bool = true;',
};

const one = (main: string, rest = '', edition?: string) => ({
  'Cargo.toml': toml('app', rest, edition),
  'src/main.rs': main,
});

/** `refused` is whether Cargo is expected to build nothing. */
const CASES = [
  { name: 'default features', files: FEATURES },
  { name: 'chosen features', files: FEATURES, features: ['c'] },
  { name: 'no default features', files: FEATURES, features: ['base/y'], noDefaultFeatures: true },
  { name: 'default-run', files: BINS },
  { name: 'a [[bin]] by name', files: BINS, bin: 'c' },
  { name: 'a workspace', files: WORKSPACE },
  { name: "a workspace's member", files: WORKSPACE, folder: 'crates/app' },
  { name: 'tests of every kind', files: TESTS, test: true },
  {
    name: 'a library beside main',
    files: {
      ...one(prints('tools::name()', 'include_bytes!("data.txt")'), '[lib]\nname = "tools"'),
      'src/lib.rs': "pub fn name() -> &'static str { module_path!() }",
      'src/data.txt': 'é\r\n',
    },
  },
  {
    name: 'overflow-checks',
    files: one(
      prints(OVERFLOWS, 'cfg!(debug_assertions)'),
      '[profile.dev]\noverflow-checks = false',
    ),
  },
  { name: 'edition 2018', files: one(prints('u8::try_from(1u32)'), '', '2018'), refused: true },
  { name: 'edition 2024', files: one('fn main() { let gen = 1; }'), refused: true },
  {
    name: 'a forbidden lint',
    files: one('fn main() { unsafe {} }', '[lints.rust]\nunsafe_code = "forbid"'),
    refused: true,
  },
  {
    name: 'two programs',
    files: { ...one('fn main() {}'), 'src/bin/b.rs': 'fn main() {}' },
    refused: true,
  },
  {
    name: 'a dependency for another machine',
    files: {
      ...one(
        prints('web::N'),
        '[target.\'cfg(target_family = "wasm")\'.dependencies]\nweb = { path = "web" }',
      ),
      'web/Cargo.toml': toml('web'),
      'web/src/lib.rs': 'pub const N: u8 = 1;',
    },
    refused: true,
  },
];

/** A report of tests without its times and its panics, which differ between releases. */
const essence = (stdout: string, tests = false) =>
  tests ? stdout.match(/^(test \w+ \.\.\. \w+|test result: \w+|true|false)/gm) : stdout;

test.for(CASES)('$name', async ({ files, folder = '', test, refused = false, ...choices }) => {
  const { bin, features, noDefaultFeatures } = choices;
  const cwd = join(folderOf(files), folder);
  const args = [
    ...[test ? 'test' : 'run', '--offline'],
    ...(bin ? ['--bin', bin] : []),
    ...(features ? ['--features', features.join()] : []),
    ...(noDefaultFeatures ? ['--no-default-features'] : []),
  ];
  const cargo = spawnSync('cargo', args, { cwd, encoding: 'utf8' });
  expect(!/^ +Running /m.test(cargo.stderr), cargo.stderr).toBe(refused);

  const fromZip = { ...readProjectZip(projectZip(files), 'p.zip').project, folder };
  for (const source of [readProjectAt(cwd, 'program').project, fromZip]) {
    const project = { ...source, bin, features, noDefaultFeatures };
    const { ending, stdout, diagnostics } = await gatherOutput(
      (options) => startProject(toolchain, project, options),
      { test },
    );
    expect([ending, essence(stdout, test)], renderAll(diagnostics)).toEqual([
      refused ? { kind: 'compile-error' } : { kind: 'exited', status: cargo.status },
      essence(cargo.stdout, test),
    ]);
  }
});
