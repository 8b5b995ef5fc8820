// The page's compiler, brought up to date, beside the machine's own.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readText } from '../../src/common/disk.ts';
import { runNative } from '../../src/course/native.ts';
import { primaryPlace, renderAll } from '../../src/toolchain/diagnostics.ts';
import { readStdItems } from '../../src/toolchain/pack/std-items.ts';
import { MISSING_ITEMS, NOT_CONST } from '../../src/toolchain/today/remaining.ts';
import type { Crate, Outcome, RunOptions } from '../../src/toolchain/types.ts';
import { ACCEPTED, REFUSED, REMAINING, inEdition, marksOf } from '../support/today/cases.ts';
import { useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();

const errorsOf = ({ diagnostics }: Outcome) => diagnostics.filter(({ level }) => level === 'error');
const errorLines = (outcome: Outcome) =>
  [...new Set(errorsOf(outcome).map((error) => String(primaryPlace(error)?.line)))].sort();

async function runBoth(crate: Crate, options: RunOptions = {}) {
  const [native, page] = [await runNative(crate), await toolchain.run(crate, options)];
  for (const { diagnostics, ending } of [native, page]) {
    expect(renderAll(diagnostics)).toBe('');
    expect(ending).toEqual({ kind: 'exited', status: 0 });
  }
  expect(page.stdout).toBe(native.stdout);
  return page.stdout;
}

test.each(ACCEPTED)('both run %s', async (_, edition, source) => {
  expect(await runBoth(inEdition(edition, source))).not.toBe('');
});

test.each(REFUSED)('both refuse %s', async (_, edition, source) => {
  const crate = inEdition(edition, source);
  const [native, page] = [await runNative(crate, { only: 'rustc' }), await toolchain.check(crate)];
  const lines = Object.keys(marksOf(source)).sort();
  expect(errorLines(native)).toEqual(lines);
  expect(errorLines(page)).toEqual(lines);
  expect(renderAll(page.diagnostics)).not.toMatch(/add `#!\[feature|feature '|_today|valid since/);
});

test.each(REMAINING)('the page explains %s', async (_, edition, source) => {
  const crate = inEdition(edition, source);
  expect(renderAll(errorsOf(await runNative(crate, { only: 'rustc' })))).toBe('');
  const versions = errorsOf(await toolchain.check(crate)).map((error) => [
    primaryPlace(error)?.line,
    /valid since Rust 1\.(\d+)/.exec(error.rendered)?.[1] ?? error.rendered,
  ]);
  expect(Object.fromEntries(versions)).toEqual(marksOf(source));
});

test.each(['u8', '&str'])('the page explains an async fn of %s as an AsyncFn', async (type) => {
  const crate = inEdition(
    '2024',
    `use std::task::{Context, Waker};
     async fn call(step: impl AsyncFn(${type})) { step(Default::default()).await }
     async fn idle(_: ${type}) {}
     fn main() { _ = std::pin::pin!(call(idle)).poll(&mut Context::from_waker(Waker::noop())); }`,
  );
  expect((await runNative(crate)).ending).toEqual({ kind: 'exited', status: 0 });
  const said = JSON.stringify(await toolchain.run(crate));
  expect(said).toContain('valid since Rust 1.85');
  expect(said).not.toContain('internal compiler error');
});

describe('the standard library', () => {
  const read = (name: string) => readText(join(import.meta.dirname, `std/${name}.rs`));
  const crateOf = (name: string): Crate => ({
    root: 'main.rs',
    files: { 'main.rs': read(name), 'show.rs': read('show') },
    edition: '2024',
  });
  const outputs = new Map<string, Promise<string>>();
  // In checked mode, since several of the additions are unsafe code.
  const outputOf = (name: string) => {
    if (!outputs.has(name)) outputs.set(name, runBoth(crateOf(name), { checked: true }));
    return outputs.get(name)!;
  };
  const PROGRAMS = ['numbers', 'collections', 'memory', 'text'];

  /** The rows of the list that no program names in its output. */
  async function unused(kind: 'item' | 'const') {
    const lines = (await Promise.all(PROGRAMS.map(outputOf))).join('').split('\n');
    const used = lines.flatMap((line) => {
      const [, isConst, owner, names = ''] = /^(const )?(.*?)\t(.*?)\t/.exec(line) ?? [];
      if (Boolean(isConst) !== (kind === 'const')) return [];
      return names.split(' ').map((name) => (owner ? `${owner}::${name}` : name));
    });
    const all = readStdItems().filter((item) => item.kind === kind);
    return { all, left: all.filter(({ path }) => !used.includes(path)) };
  }

  test.each(PROGRAMS)('gives the same results for %s', async (name) => {
    expect(await outputOf(name)).not.toBe('');
  });

  test.each(PROGRAMS)('gives the same results for %s in compiled code', async (name) => {
    const crate = { ...crateOf(name), flags: ['--cfg=compiled'] };
    expect(await runBoth(crate, { compiled: true })).not.toBe('');
  });

  test('has nine in ten of the new items, and a note for each of the others', async () => {
    const { all, left } = await unused('item');
    // Locks on files and pipes need an operating system, and do not count.
    const counts = ({ path }: { path: string }) => !/^(fs::(File|TryLock)|io::[Pp]ipe)/.test(path);
    const [total, lacking] = [all.filter(counts).length, left.filter(counts).length];
    expect((total - lacking) / total).toBeGreaterThanOrEqual(0.9);
    expect(readText('docs/toolchain.md')).toContain(`${total - lacking} of the ${total} items`);

    const noted = MISSING_ITEMS.flatMap(([paths, since]) =>
      paths.split(' ').map((path) => ({ path, since: `1.${since}` })),
    );
    const isOf = (inner: string, outer: string) => `${inner}::`.startsWith(`${outer}::`);
    for (const { path, since } of left) {
      const note = noted.find((each) => isOf(path, each.path) || isOf(each.path, path));
      expect(note?.since, path).toBe(since);
    }
  });

  test('has a note for each older function that is not yet const', async () => {
    const { all, left } = await unused('const');
    const short = (path: string) =>
      path
        .split('::')
        .slice(-2)
        .join('::')
        .replace(/^[iu](\d+|size)/, 'int')
        .replace(/^f\d+/, 'float');
    const noted = Object.entries(NOT_CONST).flatMap(([since, paths]) =>
      paths.split(/\s+/).map((path) => `${path} 1.${since}`),
    );
    expect(new Set(noted)).toEqual(
      new Set(left.map((item) => `${short(item.path)} ${item.since}`)),
    );
    const share = `${all.length - left.length} of the ${all.length} older functions`;
    expect(readText('docs/toolchain.md')).toContain(share);
  });
});
