import { type Compiler } from '../build/launch.ts';
import { checkProject, optionsFor } from '../build/program.ts';
import { checkStep, followPlan, succeeded, type CrateStep } from '../build/steps.ts';
import { planProject, type Plan } from '../cargo/plan.ts';
import { MANIFEST, type Project } from '../cargo/project.ts';
import type { Purpose } from '../cargo/resolver.ts';
import { planIfAny } from '../cargo/survey.ts';
import type {
  Crate,
  Diagnostic,
  Files,
  JobOptions,
  RunOptions,
  RunResult,
} from '../toolchain/types.ts';
import { blameErrors, blameResult, hiddenTypesIn } from './blame.ts';
import { rootFileOf, type Lab } from './lab.ts';
import {
  CHECKS_PATH,
  describeEnding,
  describeRun,
  describeWrongOutput,
  readReport,
} from './report.ts';
import { doesNotCompile, verdictOf, type CheckResult, type Verdict } from './verdict.ts';

const ROOT = rootFileOf({ kind: 'program' });

/** A check's output is held whole, and may be shown. docs/limits.md states this. */
const OUTPUT_BYTES = 1024 ** 2;

interface Attempt {
  compiler: Compiler;
  lab: Lab;
  /** The answer, read in the way that it compiles. */
  project: Project;
  options: JobOptions;
}

export const programCrate = (files: Files): Crate => ({ root: ROOT, files });

/** The answer's plan, with `changes` in place of some of its files. */
function planWith({ lab, project }: Attempt, changes: Files, purpose: Purpose): Plan {
  const files = { ...project.files, ...changes };
  const root = purpose === 'program' ? ROOT : project.root;
  const plan = planProject({ ...project, files, root }, purpose);
  // An answer cannot switch the checks for overflow off, unless its manifest is part of the task.
  const given = lab.starter[MANIFEST] === lab.solution[MANIFEST];
  const set = given && planIfAny({ files: lab.starter }, purpose)?.units[0].own;
  if (set) {
    const { overflowChecks, debugAssertions } = set;
    for (const { own } of [...plan.libraries, ...plan.units]) {
      Object.assign(own, { overflowChecks, debugAssertions });
    }
  }
  return { ...plan, warnings: [] };
}

/** The root with `more` after its last line, which leaves every position in it as it was. */
const extended = ({ project }: Attempt, more: string): Files => ({
  [ROOT]: `${project.files[ROOT]}\n${more}\n`,
});

/** The output is that of all the crates that ran. */
async function runWith(attempt: Attempt, changes: Files, more: RunOptions): Promise<RunResult> {
  const { compiler, options } = attempt;
  const printed = { stdout: '', stderr: '' };
  const take: CrateStep['take'] = async (crate, context) => {
    const result = await compiler.run(
      crate,
      optionsFor({ ...options, ...more, outputBytes: OUTPUT_BYTES }, context),
    );
    printed.stdout += result.stdout;
    printed.stderr += result.stderr;
    return result;
  };
  const plan = planWith(attempt, changes, more.test ? 'tests' : 'program');
  const { ending, diagnostics } = await followPlan(compiler, plan, { take, runs: true }, options);
  return { ending, diagnostics, ...printed };
}

const errorsOf = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ level }) => level === 'error');

/**
 * Two glob imports of one name are an error, so an answer's own `check` or `run` would clash with
 * the harness's. An import by name wins over a glob. Every line keeps its number.
 */
function withNamedImports(checks: string): string {
  const taken = (name: string): boolean =>
    new RegExp(`^(?:pub )?(?:fn |macro_rules! |use [^;]*\\b)${name}\\b`, 'm').test(checks);
  const names = ['check', 'expect', 'given', 'panics', 'printed'].filter((name) => !taken(name));
  return checks.replace(/^use lab_checks::\*;/m, `use lab_checks::{${names.join(', ')}};`);
}

/** The checks are a child module of the answer, so they see what its root keeps private. */
async function runChecksFile(attempt: Attempt): Promise<CheckResult[]> {
  const { lab } = attempt;
  const source = lab.checks['checks.rs'];
  if (source === undefined) return [];
  const checks = withNamedImports(source);
  const token = crypto.randomUUID();
  const root = extended(
    attempt,
    `extern crate lab_checks; #[path = "checks.rs"] #[allow(unused)] mod __checks;
     ::lab_checks::harness!("${token}", __checks::checks, main);`,
  );
  const result = await runWith(
    attempt,
    { ...root, [CHECKS_PATH]: checks },
    { checked: lab.checked },
  );
  const code = { answer: attempt.project.files, checks };
  if (result.ending.kind !== 'compile-error') {
    return readReport(result.stdout, token, result.ending).map((each) => blameResult(each, code));
  }
  const blamed = blameErrors(errorsOf(result.diagnostics), code);
  const why = [
    'Your code compiles, but the checks cannot use it.',
    ...hiddenTypesIn(blamed.actual ?? '', code),
    'Compare your names, signatures and bounds with those in the task.',
  ].join(' ');
  return [
    { name: 'Has the names and signatures that the task gives', passed: false, ...blamed, why },
  ];
}

/** After a limit the rest of the checks are left out, since each could take as long. */
const metLimit = (results: CheckResult[]): boolean => results.some(({ limit }) => limit);

async function runWithInputs(attempt: Attempt): Promise<CheckResult[]> {
  const { lab } = attempt;
  const results: CheckResult[] = [];
  for (const { name, stdin, stdout } of lab.runs) {
    const run = await runWith(attempt, {}, { stdin, checked: lab.checked });
    const passed = succeeded(run) && run.stdout.trimEnd() === stdout.trimEnd();
    const came = succeeded(run) ? describeWrongOutput(stdout, run.stdout) : describeRun(run);
    const failure = { input: stdin || '(no input)', expected: stdout, ...came };
    results.push({ name, passed, ...(passed ? {} : failure) });
    if (metLimit(results)) break;
  }
  return results;
}

async function tryRejects(attempt: Attempt): Promise<CheckResult[]> {
  const { compiler, lab, options } = attempt;
  const results: CheckResult[] = [];
  for (const { name, code, errors } of lab.rejects) {
    const root = extended(attempt, `#[allow(unused)] fn __rejected() {\n${code}\n}`);
    const plan = planWith(attempt, root, 'program');
    const step = checkStep(compiler, options);
    const { ending, diagnostics } = await followPlan(compiler, plan, step, options);
    const found = errorsOf(diagnostics);
    const passed = found.length > 0 && found.every((error) => errors.includes(error.code ?? ''));
    const failure = {
      ...(found.length > 0
        ? blameErrors(found, { answer: attempt.project.files, checks: '' })
        : { actual: 'It compiles.' }),
      input: code,
      expected: `The compiler refuses it, with ${errors.join(' or ')}.`,
      ...('message' in ending && describeEnding(ending)),
    };
    results.push({ name, passed, ...(passed ? {} : failure) });
    if (metLimit(results)) break;
  }
  return results;
}

async function plantBugs(attempt: Attempt): Promise<CheckResult[]> {
  const { lab } = attempt;
  if (Object.keys(lab.bugs).length === 0) return [];
  const test = (overlay: Files): Promise<RunResult> => runWith(attempt, overlay, { test: true });

  const name = 'Your tests pass on the correct code';
  const honest = await test({});
  if (!succeeded(honest) || !honest.stdout.includes('test result: ok')) {
    const report = honest.ending.kind === 'exited' && honest.stdout.trim();
    const came = report ? { actual: report } : describeRun(honest);
    return [{ name, passed: false, expected: 'Every test passes.', ...came }];
  }
  const results: CheckResult[] = [{ name, passed: true }];
  for (const [bug, description] of Object.entries(lab.bugs)) {
    const run = await test(lab.bugFiles[bug] ?? {});
    const passed = run.stdout.includes('test result: FAILED');
    const failure = {
      expected: 'At least one test fails when this bug is planted.',
      ...(succeeded(run) ? { actual: 'Every test still passes.' } : describeEnding(run.ending)),
    };
    results.push({ name: `A test notices: ${description}`, passed, ...(passed ? {} : failure) });
    if (metLimit(results)) break;
  }
  return results;
}

/** `lenient` is as in `Project`. */
export async function gradeProgram(
  compiler: Compiler,
  lab: Lab,
  files: Files,
  options: JobOptions,
  lenient = false,
): Promise<Verdict> {
  const test = Object.keys(lab.bugs).length > 0;
  const project = { files, lenient, root: test ? undefined : ROOT };
  const { ending, diagnostics, plan } = await checkProject(compiler, project, { ...options, test });
  options.signal?.throwIfAborted();
  if (ending.kind === 'compile-error' || !plan) return doesNotCompile(diagnostics);
  if (ending.kind !== 'exited') {
    return verdictOf([{ name: 'The code compiles', passed: false, ...describeEnding(ending) }]);
  }
  const checks: CheckResult[] = [];
  for (const stage of [runChecksFile, runWithInputs, tryRejects, plantBugs]) {
    checks.push(...(await stage({ compiler, lab, project: plan.project, options })));
    options.signal?.throwIfAborted();
    if (metLimit(checks)) break;
  }
  return verdictOf(checks, diagnostics);
}
