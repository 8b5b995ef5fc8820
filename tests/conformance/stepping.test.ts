// Every example of the course that runs in the page must step through, or say why it does not.
import { expect, test } from 'vitest';
import { cachedValue } from '../../src/common/cache.ts';
import { documentPaths, readDocument } from '../../src/course/content.ts';
import { engineHash } from '../../src/course/engine-hash.ts';
import { needsCrates } from '../../src/course/example.ts';
import { keyOf, outputsPath, readOutputs } from '../../src/course/recorded.ts';
import { exampleCrate, examplesOf } from '../../src/course/verify.ts';
import { installedParserFiles } from '../../src/expand/parser-files.ts';
import { STEP_LIMITS } from '../../src/inspect/steps/step-limits.ts';
import { traceCrate } from '../../src/inspect/steps/tracing.ts';
import { cratesLeftOut, useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();
const leftOut = await cratesLeftOut();
const LANES = 2;

const examples = documentPaths().flatMap((path) => {
  const outputs = readOutputs(outputsPath(path));
  return examplesOf(readDocument(path)).flatMap((example) => {
    const { cargo, nucleus } = example.flags;
    const recorded = outputs[keyOf(example)];
    const runs = recorded && recorded.result !== 'compile-error' && !cargo && !nucleus;
    return runs && !(leftOut && needsCrates(example)) ? [{ example, recorded }] : [];
  });
});

/** What a test needs of a trace, which is small enough to keep. */
function stepThrough({ example }: (typeof examples)[number]) {
  const crate = exampleCrate(example);
  const options = { stdin: example.flags.stdin, test: example.flags.test, secondsAfterCut: 150 };
  return cachedValue('steps', [crate, options, engineHash()], async () => {
    const stepping = await traceCrate(toolchain, installedParserFiles(), crate, options);
    if ('declined' in stepping) {
      // A busy machine can cause these, so they must not be remembered.
      if (/^The compiler |time limit/.test(stepping.declined)) throw new Error(stepping.declined);
      return { declined: stepping.declined };
    }
    const { stdout, stderr, steps } = stepping.trace;
    return { stdout, stderr, ending: steps.at(-1)!.kind, steps: steps.length };
  });
}

test('95% of the single-threaded examples step through with the output of a plain run', async () => {
  const waiting = [...examples];
  const declined: string[] = [];
  let [threaded, stepped] = [0, 0];
  const lane = async () => {
    for (let next; (next = waiting.shift());) {
      const { origin, flags } = next.example;
      const { result, stdout = '', stderr = '' } = next.recorded;
      const run = await stepThrough(next);
      if (run.declined !== undefined) {
        expect.soft(run.declined, origin).toMatch(/^[A-Z].{30,}\.$/s);
        if (/starts threads|in a thread of its own/.test(run.declined)) threaded += 1;
        else declined.push(`${origin}: ${run.declined}`);
        continue;
      }
      stepped += 1;
      expect.soft(run.steps, origin).toBeGreaterThan(1);
      // Checked mode, which these were recorded in, stops where a plain run goes on.
      if (flags.ub) continue;
      const ending = { ok: 'finished', failed: 'finished', panic: 'panic' }[result] ?? 'cut';
      if (run.steps <= STEP_LIMITS.steps) expect.soft(run.ending, origin).toBe(ending);
      if (!flags.varies && !flags.limit) expect.soft(run, origin).toMatchObject({ stdout, stderr });
    }
  };
  await Promise.all(Array.from({ length: LANES }, lane));

  const share = stepped / (stepped + declined.length);
  const summary = `${stepped} of ${stepped + declined.length} stepped through; ${threaded} more have threads.`;
  console.log([summary, ...declined].join('\n'));
  expect(stepped).toBeGreaterThan(500);
  expect(share, summary).toBeGreaterThanOrEqual(0.95);
});
