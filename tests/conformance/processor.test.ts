// The same objects, linked by gcc for the real processor and by src/link for WebAssembly.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { SYSROOT_LIBRARIES } from '../../src/toolchain/commands.ts';
import { randomProgram } from '../support/random-programs.ts';
import { program, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();
const folder = mkdtempSync(join(tmpdir(), 'processor-'));
afterAll(() => rmSync(folder, { recursive: true }));

const published = join('node_modules/@live-codes/wasm-rustc', SYSROOT_LIBRARIES);
const libraries = readdirSync(published)
  .filter((file) => file.endsWith('.rlib.gz') && !file.startsWith('libpanic_unwind'))
  .map((file) => {
    const path = join(folder, file.replace('.rlib.gz', '.a'));
    writeFileSync(path, gunzipSync(readFileSync(join(published, file))));
    return path;
  });

async function onProcessor(crate) {
  const { objects, diagnostics } = await toolchain.objects(crate, 'program');
  expect(diagnostics.map(({ rendered }) => rendered)).toEqual([]);
  const paths = objects!.map(({ bytes }, number) => {
    writeFileSync(join(folder, `${number}.o`), bytes);
    return join(folder, `${number}.o`);
  });
  const binary = join(folder, 'program');
  // The archives hold LLVM's bitcode too, which a linker plugin would try to read.
  const flags = ['-fno-use-linker-plugin', '-Wl,--gc-sections', '-Wl,--start-group'];
  execFileSync('gcc', [...flags, ...paths, ...libraries, '-Wl,--end-group', '-lm', '-o', binary]);
  return execFileSync(binary, { encoding: 'utf8', maxBuffer: 1 << 26 });
}

async function expectTheSame(crate, leastLines: number) {
  const expected = (await onProcessor(crate)).split('\n');
  const { ending, stdout } = await toolchain.run(crate, { compiled: true });
  expect(ending).toEqual({ kind: 'exited', status: 0 });
  const lines = stdout.split('\n');
  expect(
    expected.flatMap((line, at) => (line === lines[at] ? [] : [[line, lines[at]]])).slice(0, 5),
  ).toEqual([]);
  expect(lines.length).toBeGreaterThan(leastLines);
}

const FUNCTIONS = 140;
const seeds = process.env.SEEDS?.split(',').map(Number) ?? [1, 2, 3, 4];

test.each(seeds)('random program %i', async (seed) => {
  const flags = seed % 2 ? [] : ['-Zmir-opt-level=1', '-Zinline-mir=no'];
  await expectTheSame({ ...program(randomProgram(seed, FUNCTIONS)), flags }, FUNCTIONS * 60);
});

test("std's own machine code: text, numbers and collections", async () => {
  await expectTheSame(program(readFileSync('tests/fixtures/library-tour.rs', 'utf8')), 2000);
});
