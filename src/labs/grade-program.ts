import { renderAll } from '../toolchain/diagnostics.ts';
import type { Toolchain } from '../toolchain/toolchain.ts';
import type { Crate, Diagnostic, Files, JobOptions, RunResult } from '../toolchain/types.ts';
import { rootFileOf, type Lab } from './lab.ts';
import { describeEnding, describeRun, readReport } from './report.ts';
import { doesNotCompile, verdictOf, type CheckResult, type Verdict } from './verdict.ts';

const ROOT = rootFileOf({ kind: 'program' });

/** All that grading needs of a compiler, so that a machine's own rustc can stand in. */
export type Compiler = Pick<Toolchain, 'run' | 'check'>;

interface Grading {
  compiler: Compiler;
  lab: Lab;
  files: Files;
  options: JobOptions;
}

export const programCrate = (files: Files): Crate => ({ root: ROOT, files });

/** The answer with `more` after its last line, which leaves every position in it as it was. */
function extended(files: Files, more: string): Crate {
  return programCrate({ ...files, [ROOT]: `${files[ROOT]}\n${more}\n` });
}

const errorsOf = (diagnostics: Diagnostic[]): Diagnostic[] =>
  diagnostics.filter(({ level }) => level === 'error');

/** The checks are a child module of the answer, so they see what its root keeps private. */
async function runChecksFile({ compiler, lab, files, options }: Grading): Promise<CheckResult[]> {
  const checks = lab.checks['checks.rs'];
  if (checks === undefined) return [];
  const token = crypto.randomUUID();
  const crate = extended(
    { ...files, 'src/checks.rs': checks },
    `extern crate lab_checks; #[path = "checks.rs"] #[allow(unused)] mod __checks;
     ::lab_checks::harness!("${token}", __checks::checks, main);`,
  );
  const result = await compiler.run(crate, { ...options, checked: lab.checked });
  if (result.ending.kind !== 'compile-error')
    return readReport(result.stdout, token, result.ending);
  return [
    {
      name: 'Has the names and signatures that the task gives',
      passed: false,
      actual: renderAll(errorsOf(result.diagnostics).slice(0, 2)).trim(),
      why: 'Your code compiles, but the checks cannot use it. Compare it with the task.',
    },
  ];
}

const succeeded = ({ ending }: RunResult): boolean =>
  ending.kind === 'exited' && ending.status === 0;

/** After a limit the rest of the checks are left out, since each could take as long. */
const metLimit = (results: CheckResult[]): boolean => results.some(({ limit }) => limit);

async function runWithInputs({ compiler, lab, files, options }: Grading): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const { name, stdin, stdout } of lab.runs) {
    const run = await compiler.run(programCrate(files), {
      ...options,
      stdin,
      checked: lab.checked,
    });
    const passed = succeeded(run) && run.stdout.trimEnd() === stdout.trimEnd();
    const came = succeeded(run) ? { actual: run.stdout || '(nothing)' } : describeRun(run);
    const failure = { input: stdin || '(no input)', expected: stdout, ...came };
    results.push({ name, passed, ...(passed ? {} : failure) });
    if (metLimit(results)) break;
  }
  return results;
}

async function tryRejects({ compiler, lab, files, options }: Grading): Promise<CheckResult[]> {
  const results: CheckResult[] = [];
  for (const { name, code, errors } of lab.rejects) {
    const crate = extended(files, `#[allow(unused)] fn __rejected() {\n${code}\n}`);
    const { ending, diagnostics } = await compiler.check(crate, options);
    const found = errorsOf(diagnostics);
    const passed = found.length > 0 && found.every((error) => errors.includes(error.code ?? ''));
    const failure = {
      input: code,
      expected: `The compiler refuses it, with ${errors.join(' or ')}.`,
      actual: found.length > 0 ? renderAll(found).trim() : 'It compiles.',
      ...('message' in ending && describeEnding(ending)),
    };
    results.push({ name, passed, ...(passed ? {} : failure) });
    if (metLimit(results)) break;
  }
  return results;
}

async function plantBugs({ compiler, lab, files, options }: Grading): Promise<CheckResult[]> {
  if (Object.keys(lab.bugs).length === 0) return [];
  const test = (overlay: Files): Promise<RunResult> =>
    compiler.run(programCrate({ ...files, ...overlay }), { ...options, test: true });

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

export async function gradeProgram(
  compiler: Compiler,
  lab: Lab,
  files: Files,
  options: JobOptions,
): Promise<Verdict> {
  const target = Object.keys(lab.bugs).length > 0 ? 'tests' : 'program';
  const { ending, diagnostics } = await compiler.check(programCrate(files), { ...options, target });
  options.signal?.throwIfAborted();
  if (ending.kind === 'compile-error') return doesNotCompile(diagnostics);
  if (ending.kind !== 'exited') {
    return verdictOf([{ name: 'The code compiles', passed: false, ...describeEnding(ending) }]);
  }
  const checks: CheckResult[] = [];
  for (const stage of [runChecksFile, runWithInputs, tryRejects, plantBugs]) {
    checks.push(...(await stage({ compiler, lab, files, options })));
    options.signal?.throwIfAborted();
    if (metLimit(checks)) break;
  }
  return verdictOf(checks, diagnostics);
}
