// Programs that go over to compiled code.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readFolder } from '../../src/common/disk.ts';
import { readManifest } from '../../src/toolchain/open.ts';
import { bound, compare, geometricMean } from './report.ts';
import { ROUNDS, besidePeerHello, page, repeat, runHere, varied } from './session.ts';

const MILLION_TURNS =
  'fn main() { let mut sum = 0u64; for n in 0..1_000_000u64 { sum += n % 7; } println!("{sum}"); }';

/** The program times its own `main`, so that compiling is left out on both sides. */
const selfTimed = (source: string) => `${source.replace('fn main()', 'fn work()')}
fn main() {
    let start = std::time::Instant::now();
    work();
    println!("took {} ms", start.elapsed().as_millis());
}`;

const timeIn = (output: string) => Number(/took (\d+) ms/.exec(output)![1]);

async function againstNative(name: string, source: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'bench-'));
  writeFileSync(join(cwd, 'main.rs'), source);
  execFileSync('rustc', ['--edition=2024', 'main.rs'], { cwd });
  const pairs = await repeat(3, async () => {
    const native = execFileSync('./main', { cwd, encoding: 'utf8' });
    await runHere(varied(source), native.split('\n')[0]!);
    return [timeIn((await page.locator('.output').textContent())!), timeIn(native)];
  });
  rmSync(cwd, { recursive: true });
  const side = (at: number) => pairs.map((pair) => pair[at]!);
  return compare(`Running time: ${name}`, side(0), 'native debug', side(1), 4);
}

export async function compiled() {
  const steps: number[][] = [];
  await besidePeerHello('A million iterations, click to result', ROUNDS, 4, async () => {
    const ms = await runHere(varied(MILLION_TURNS), '2999997');
    assert.equal(await page.locator('.console-engine').textContent(), 'compiled');
    steps.push(
      await page.evaluate(() =>
        ['link', 'compile'].map((step) => performance.getEntriesByName(step)[0]!.duration),
      ),
    );
    return ms;
  });
  const step = (at: number) => steps.map((pair) => pair[at]!);
  compare('Linking and translating it', step(0), 'compiling it', step(1), 0.5);

  const ratios = [];
  for (const [file, source] of Object.entries(readFolder('tests/bench/programs'))) {
    ratios.push(await againstNative(file.replace('.rs', '').replace('-', ' '), selfTimed(source)));
  }
  geometricMean('Running time, geometric mean', ratios, 1.5);

  const { script, library } = readManifest('dist/site/toolchain').linker;
  const bytes = statSync(`dist/site/toolchain/${script}`).size + library.bytes;
  bound('Extra download for compiled code', [bytes / 1e6], 'MB', 3);
}
