import { expect, test, vi } from 'vitest';
import { compilerOf } from '../../src/build/launch.ts';
import { gatherOutput } from '../../src/toolchain/gather-output.ts';
import { checkProject, startProject } from '../../src/build/program.ts';
import { grade } from '../../src/labs/grade.ts';
import { readLabFolder } from '../../src/labs/read.ts';
import { renderAll } from '../../src/toolchain/diagnostics.ts';
import { useWorkshop } from '../support/toolchain.ts';

const workshop = await useWorkshop();
const { toolchain } = workshop;
const run = (project, options = {}) =>
  gatherOutput((whole) => startProject(toolchain, project, whole), options);
const check = (project) => checkProject(compilerOf(toolchain), project);
const toml = (edition: string, rest = '') =>
  `[package]\nname = "app"\nedition = "${edition}"\n${rest}`;

const ONLY_2021 =
  'fn main() { let gen = std::io::read_to_string(std::io::stdin()); print!("{}", gen.unwrap()); }';
const ONLY_2024 = 'fn main() { if let Some(n) = Some(4) && n > 1 { print!("{n}"); } }';

test('code with no stated edition may be 2024 or 2021, and errors are those of 2024', async () => {
  expect(await run({ files: { 'src/main.rs': ONLY_2024 } })).toMatchObject({ stdout: '4' });

  let stdout = '';
  const onStdout = (bytes) => (stdout += Buffer.from(bytes));
  const files = { 'src/main.rs': ONLY_2021 };
  const running = startProject(toolchain, { files }, { stdin: { open: true }, onStdout });
  running.write('typed early');
  running.closeInput();
  expect((await running.done).diagnostics).toEqual([]);
  expect(stdout).toBe('typed early');

  const neither = await check({ files: { 'src/main.rs': 'fn main() { let gen: u8 = ""; }' } });
  expect(neither.diagnostics[0]?.message).toContain('`gen`');
});

test('an error that no edition explains is compiled once', async () => {
  const checks = vi.spyOn(toolchain, 'check');
  await check({ files: { 'src/main.rs': 'fn main() { let _n: u8 = ""; }' } });
  expect(checks).toHaveBeenCalledOnce();
  checks.mockRestore();
});

test('a Cargo.toml counts, but one that used to be ignored stops nothing', async () => {
  const main = 'fn main() { print!("{:?}", u8::try_from(7u32)); }';
  const files = { 'Cargo.toml': toml('2018'), 'src/main.rs': main };
  expect((await check({ files })).ending.kind).toBe('compile-error');
  const old = await run({ files: { ...files, 'Cargo.toml': '[package' }, lenient: true });
  expect(old.stdout).toBe('Ok(7)');
  expect(renderAll(old.diagnostics)).toMatch(/compiled by itself[^]*not valid TOML/);
});

test('a library is built once while only the program changes, and again when it does', async () => {
  const builds = vi.spyOn(toolchain, 'buildLibrary');
  const project = (value: number, main: string) => ({
    files: {
      'Cargo.toml': toml('2024', '[dependencies]\nsums = { path = "../sums" }\nlazy_static = "1"'),
      'src/main.rs': `lazy_static::lazy_static! { static ref N: u8 = sums::plus(${main}); } fn main() { print!("{}", *N); }`,
      '../sums/Cargo.toml': toml('2021').replace('app', 'sums'),
      '../sums/src/lib.rs': `pub fn plus(n: u8) -> u8 { n + ${value} }`,
    },
  });
  expect((await run(project(1, '1'))).stdout).toBe('2');
  expect((await run(project(1, '255'))).stderr).toContain('panicked at ../sums/src/lib.rs:1');
  expect(builds).toHaveBeenCalledOnce();
  expect((await run(project(2, '1'))).stdout).toBe('3');
  builds.mockRestore();
});

test('a crate that the site lacks is named, with the way out', async () => {
  const main = 'use pad::left;\nfn main() { chrono::now(); }';
  const dependency = '[dependencies]\npad = { package = "left-pad", version = "1" }';
  const files = { 'Cargo.toml': toml('2024', dependency), 'src/main.rs': main };
  const errors = (await check({ files })).diagnostics.filter(({ level }) => level === 'error');
  expect(errors.map(({ rendered }) => rendered)).toEqual([
    expect.stringMatching(/the crate `left-pad` is not available here[^]*with Cargo/),
    expect.stringMatching(/if a crate is meant: the crate `chrono` is not available here/),
  ]);
});

test('a crate is named when it is only listed, and when a lone file has its name', async () => {
  const listed = {
    'Cargo.toml': toml('2024', '[dependencies]\nleft-pad = "1"'),
    'src/main.rs': 'fn main() {}',
  };
  expect((await check({ files: listed })).diagnostics).toMatchObject([
    {
      level: 'warning',
      message: 'the crate `left-pad` is not available here',
      spans: [{ line: 5 }],
    },
  ]);
  const lone = await check({
    files: { 'chrono.rs': 'fn main() { chrono::now(); }' },
    root: 'chrono.rs',
  });
  expect(renderAll(lone.diagnostics)).toContain('the crate `chrono` is not available here');
});

test('a nucleus with no Cargo.toml falls back to 2021, and says so', async () => {
  const source = '#[vrs_core_sdk::get] pub fn one() -> u8 { let gen = 1; gen }';
  const { instance, warnings } = await workshop.source({ 'src/lib.rs': source }).instantiate();
  instance.close();
  expect(warnings).toMatchObject([{ message: expect.stringContaining('compiled as 2021') }]);
});

test('a lab answer that was written for edition 2021 still passes', async () => {
  const { lab: given } = readLabFolder('labs/ownership-two-copies');
  const starter = { ...given.starter, 'Cargo.toml': toml('2024') };
  const lab = { ...given, starter, solution: { ...given.solution, 'Cargo.toml': toml('2024') } };
  const lone = { 'src/main.rs': `${lab.solution['src/main.rs']}\npub fn gen() {}` };
  expect((await grade(workshop, lab, lone)).passed).toBe(true);
  expect((await grade(workshop, lab, { ...lone, 'Cargo.toml': toml('2021') })).passed).toBe(true);
  expect((await grade(workshop, lab, { ...starter, ...lone })).compileError).toBe(true);
});
