// Runs a document's examples, quizzes and lab with the page's engine. Runs are cached by the hash
// of the source, the checks and the engine; what they are compared with is never cached.
import { parser } from '@lezer/rust';
import { publishedUsedIn } from '../cargo/site-crates.ts';
import { cachedValue } from '../common/cache.ts';
import { Problem } from '../common/problem.ts';
import { programCrate } from '../labs/grade-program.ts';
import { grade } from '../labs/grade.ts';
import { verifyLab } from '../labs/verify-lab.ts';
import type { Workshop } from '../labs/workshop.ts';
import { BuildError } from '../nucleus/engine.ts';
import { Host } from '../nucleus/host/host.ts';
import { leftOutOf, published } from '../toolchain/crates/crate-list.ts';
import type { Crate, Files, RunResult } from '../toolchain/types.ts';
import type { Document, LabDocument } from './content.ts';
import { engineHash } from './engine-hash.ts';
import { needsCrates, editionOf, type Example } from './example.ts';
import { brokenPromise, describeOutput, toOutput, type Output } from './output.ts';
import { quizFaults } from './quiz.ts';
import { isProgram, keyOf, type Outputs } from './recorded.ts';
import { viewsOf } from './views.ts';

export function examplesOf({ examples, quizzes }: Document): Example[] {
  return [...examples, ...quizzes.flatMap(({ example }) => example ?? [])];
}

/** A nucleus has run well when it deploys and its `#[init]` returns. */
async function deployExample({ toolchain, source }: Workshop, files: Files): Promise<RunResult> {
  const host = new Host({ seconds: toolchain.seconds });
  try {
    const { warnings, error } = await host.deploy(source(files));
    if (error?.cause) throw new Error(error.message);
    const ending = { kind: 'exited', status: error ? 101 : 0 } as const;
    return { ending, diagnostics: warnings, stdout: '', stderr: error?.message ?? '' };
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    const { diagnostics } = error;
    return { ending: { kind: 'compile-error' }, diagnostics, stdout: '', stderr: '' };
  } finally {
    await host.close();
  }
}

export function exampleCrate({ files, flags }: Example): Crate {
  const externs = Object.fromEntries(publishedUsedIn(files).map((name) => [name, published(name)]));
  return { ...programCrate(files), edition: editionOf(flags), externs };
}

function runExample(workshop: Workshop, example: Example): Promise<RunResult> {
  const { files, flags } = example;
  if (flags.nucleus) {
    return cachedValue('runs', [files, engineHash()], () => deployExample(workshop, files));
  }
  const crate = exampleCrate(example);
  const options = { test: flags.test, checked: flags.checked ?? !!flags.ub, stdin: flags.stdin };
  return cachedValue('runs', [crate, options, engineHash()], async () => {
    const run = await workshop.toolchain.run(crate, options);
    // A busy machine can cause these, so they must not be remembered.
    if ('cause' in run.ending && ['time', 'crash'].includes(run.ending.cause)) {
      throw new Error(run.ending.message);
    }
    return run;
  });
}

function parses(source: string): boolean {
  let clean = true;
  parser.parse(source).iterate({ enter: ({ type }) => void (clean &&= !type.isError) });
  return clean;
}

/** An excerpt may be items, statements, or the members of a trait, struct or match. */
function fragmentFaults({ files }: Example): string[] {
  const frames = [
    '%',
    'fn f() {\n%\n}',
    'trait T {\n%\n}',
    'struct S {\n%\n}',
    'fn f() { match x {\n%\n} }',
  ];
  const fits = (text: string): boolean =>
    frames.some((frame) => parses(frame.replace('%', () => text)));
  return Object.values(files).every(fits) ? [] : ['this fragment is not valid Rust syntax.'];
}

function promiseFaults(example: Example, run: RunResult, inQuiz: boolean): string[] {
  const { flags } = example;
  const shown = describeOutput(toOutput(run));
  const broken = brokenPromise(flags, run);
  if (broken) return [`it should ${broken}, but gave:\n${shown}`];
  const warned = run.diagnostics.some(({ level }) => level === 'warning');
  if (flags.warns && !warned) return ['it is marked "warns" but has no warning.'];
  const excused = flags.warns || flags.error || inQuiz;
  return warned && !excused ? [`it has warnings. Fix them, or mark it "warns".\n${shown}`] : [];
}

export interface Verification {
  faults: string[];
  outputs: Outputs;
}

/**
 * `elsewhere` runs the examples that the page cannot. Without it they are passed over, and have no
 * output here.
 */
export async function verifyExamples(
  workshop: Workshop,
  document: Document,
  elsewhere?: (example: Example) => Promise<RunResult>,
): Promise<Verification> {
  const result: Verification = { faults: [], outputs: {} };
  for (const example of examplesOf(document)) {
    const quiz = document.quizzes.find((each) => each.example === example);
    const faults = example.flags.fragment ? fragmentFaults(example) : [];
    if (leftOutOf(workshop.toolchain.manifest.crates) && needsCrates(example)) continue;
    if (!example.flags.fragment) {
      const run = await (example.flags.cargo
        ? elsewhere?.(example)
        : runExample(workshop, example));
      if (!run) continue;
      const views = await viewsOf(workshop, example, exampleCrate(example)).catch((error) => {
        if (!(error instanceof Problem)) throw error;
        faults.push(error.message);
      });
      const output = { ...toOutput(run), ...views };
      if (isProgram(example)) result.outputs[keyOf(example)] = output;
      faults.push(
        ...promiseFaults(example, run, !!quiz),
        ...(quiz ? quizFaults(quiz, output) : []),
      );
    }
    result.faults.push(...faults.map((fault) => `${example.origin}: ${fault}`));
  }
  return result;
}

/** Whether a recorded output is still what the example gives. */
export function agrees({ flags }: Example, recorded: Output | undefined, fresh: Output): boolean {
  if (!recorded) return false;
  if (JSON.stringify(recorded.borrows) !== JSON.stringify(fresh.borrows)) return false;
  if (flags.steps && !recorded.steps) return false;
  // Reports of undefined behaviour number their allocations, and a limit's place depends on timing.
  if (flags.varies || flags.ub || flags.limit) return recorded.result === fresh.result;
  return JSON.stringify(recorded) === JSON.stringify(fresh);
}

export async function verifyLabDocument(
  workshop: Workshop,
  document: LabDocument,
): Promise<string[]> {
  const { lab } = document;
  const { starter, checks, locked, checked, runs, rejects, bugs, bugFiles } = lab;
  const grading = [starter, checks, locked, checked, runs, rejects, bugs, bugFiles];
  const faults = await verifyLab(document, (answer) =>
    cachedValue('verdicts', [answer, grading, engineHash()], async () => {
      const verdict = await grade(workshop, lab, answer);
      // An answer that runs to the time limit is too slow to test. A busy machine can cause that
      // too, or a restart of the compiler, so neither may be remembered.
      const cut = verdict.checks.find(
        ({ limit, actual }) => limit === 'time' || actual?.startsWith('The compiler '),
      );
      if (cut) throw new Error(`${document.path}: ${cut.actual}`);
      return verdict;
    }),
  );
  return faults.map((fault) => `${document.path}/${fault}`);
}
