// The course's examples and solutions as compiled code. The course's own tests hold the recorded
// outputs and the labs' checks to the interpreter.
import { expect, test } from 'vitest';
import { compilerOf } from '../../src/build/launch.ts';
import { readText } from '../../src/common/disk.ts';
import { documentPaths, readDocument } from '../../src/course/content.ts';
import { toOutput } from '../../src/course/output.ts';
import { keyOf, outputsPath, readOutputs } from '../../src/course/recorded.ts';
import { agrees, exampleCrate, examplesOf } from '../../src/course/verify.ts';
import { gradeProgram } from '../../src/labs/grade-program.ts';
import { withLockedFiles } from '../../src/labs/lab.ts';
import { useToolchain } from '../support/toolchain.ts';

const toolchain = await useToolchain();
const CHECKS = readText('src/guest/lab_checks/src/lib.rs');
const [gates, features] = /#!\[feature\((.*)\)\]/.exec(CHECKS)!;
/** The guest crate has no machine code, so here it is built as a library of the learner's is. */
const checks = {
  name: 'lab_checks',
  metadata: new Uint8Array(),
  dependencies: [],
  source: {
    name: 'lab_checks',
    root: 'checks/lib.rs',
    files: { 'checks/lib.rs': CHECKS.replace(gates, '') },
    features: features!.split(', '),
  },
};

/** Undefined for a program that needs what only the interpreter has. */
async function compiled(crate, options) {
  const result = await toolchain.run(crate, { ...options, compiled: true });
  if (result.ending.cause !== 'not-compiled') return result;
  expect(result.ending.reason).toBe('it uses threads');
  return undefined;
}

const unwinds = ({ files }) =>
  Object.values(files).some((text) => /\b(Drop|catch_unwind)\b/.test(text));
const counts = { examples: 0, solutions: 0 };

async function tryExamples(document) {
  const recorded = readOutputs(outputsPath(document.path));
  for (const example of examplesOf(document)) {
    const { flags } = example;
    if (
      ['fragment', 'nucleus', 'cargo', 'error', 'test', 'checked', 'ub'].some((flag) => flags[flag])
    )
      continue;
    const result = await compiled(exampleCrate(example), { stdin: flags.stdin });
    if (!result || (result.panicked && unwinds(example))) continue;
    const shown = recorded[keyOf(example)];
    // The views that a lesson embeds are no output of either engine.
    const fresh = { ...toOutput(result), borrows: shown.borrows, steps: shown.steps };
    if (!agrees(example, shown, fresh)) expect(fresh, example.origin).toEqual(shown);
    counts.examples += 1;
  }
}

async function trySolution({ lab }) {
  let whole = true;
  const run = async (crate, options) => {
    const result = await compiled(
      { ...crate, externs: { ...crate.externs, lab_checks: checks } },
      options,
    );
    // Some checks make the solution panic on purpose, and go on.
    whole &&= result !== undefined && !result.panicked;
    return result ?? { ending: { kind: 'stopped' }, diagnostics: [], stdout: '', stderr: '' };
  };
  const only = { ...lab, checked: false, rejects: [], bugs: {} };
  const verdict = await gradeProgram(
    { ...compilerOf(toolchain), run },
    only,
    withLockedFiles(lab, lab.solution),
    {},
  );
  if (!whole || verdict.checks.length === 0) return;
  expect(verdict.checks.filter(({ passed }) => !passed)).toEqual([]);
  counts.solutions += 1;
}

test.concurrent.each(documentPaths())('%s', async (path) => {
  const document = readDocument(path);
  await tryExamples(document);
  if (
    document.kind === 'lab' &&
    document.lab.kind === 'program' &&
    Object.keys(document.lab.bugs).length === 0
  )
    await trySolution(document);
});

test('most of the course was run', () => {
  expect(counts.examples).toBeGreaterThan(700);
  expect(counts.solutions).toBeGreaterThan(90);
});
