import { LimitProblem, Problem } from '../common/problem.ts';
import { shorten } from '../nucleus/abi/print.ts';
import { BuildError, type CallOptions, type NucleusCode } from '../nucleus/engine.ts';
import { ERROR_CODES } from '../nucleus/host/errors.ts';
import { hiddenFailures } from '../nucleus/scenario/describe-steps.ts';
import { playScenario, type PlayOptions, type StepReport } from '../nucleus/scenario/player.ts';
import { otherCode, readScenario, type Scenario } from '../nucleus/scenario/scenario-format.ts';
import type { Diagnostic, Files } from '../toolchain/types.ts';
import { rootFileOf, type Lab } from './lab.ts';
import { doesNotCompile, verdictOf, type CheckResult, type Verdict } from './verdict.ts';

const TRAIL_LENGTH = 12;

const NOT_CALLED: number[] = [ERROR_CODES.noEndpoint, ERROR_CODES.badArguments];
const SIGNATURE = 'Compare the attribute, the name and the parameters with those in the task.';

export type GradeOptions = CallOptions & Pick<PlayOptions, 'load'>;

/** What came before the failing step. A repeated step takes one line, that of its last turn. */
function trailOf(opening: string[], reports: StepReport[]): string[] {
  const steps = reports.flatMap(({ action, result, remarks, step, index }, at) => {
    if (reports[at + 1]?.index === index) return [];
    const turns = step.repeat ? reports.filter((other) => other.index === index).length : 1;
    const line = shorten(action, 200) + (result ? ` → ${shorten(result, 200)}` : '');
    return [turns > 1 ? `${turns} steps like this one: ${line}` : line, ...remarks];
  });
  const lines = [...opening, ...steps];
  const cut = lines.length - TRAIL_LENGTH;
  return cut > 1 ? [`${cut} earlier steps`, ...lines.slice(cut)] : lines;
}

/** A timer that failed during the step is part of what came of it. */
function withRemarks(actual: string, { remarks, error }: StepReport): string {
  const repeated = error && remarks.some((remark) => remark.includes(actual));
  return [...(repeated ? [] : [actual]), ...remarks].join('\n');
}

async function check(
  name: string,
  scenario: Scenario,
  code: NucleusCode,
  options: GradeOptions,
  onWarnings: (warnings: Diagnostic[]) => void,
): Promise<CheckResult> {
  const reports: StepReport[] = [];
  const opening = scenario.from ? [`deploy ${scenario.from}`] : [];
  let runaway: CheckResult | undefined;
  const onDeployed: PlayOptions['onDeployed'] = ({ warnings, error }, deployed) => {
    if (deployed === code) onWarnings(warnings);
    if (!error?.cause) return;
    const { message: actual, place, limit } = error;
    runaway = { name, passed: false, input: '#[init]', expected: 'no error', actual, place, limit };
  };
  const onEvent: PlayOptions['onEvent'] = (event) => {
    if (event.kind === 'deploy') opening.push(...hiddenFailures(event));
  };
  const steps = playScenario(scenario, code, { ...options, strict: true, onDeployed, onEvent });
  for await (const played of steps) {
    // The first step's remarks take in those of the deploy, which came before it.
    const report = { ...played, remarks: played.remarks.filter((each) => !opening.includes(each)) };
    const { refusal, failure, action, step, error } = report;
    if (refusal) throw refusal;
    if (runaway) break;
    if (!failure) {
      reports.push(report);
      continue;
    }
    const trail = trailOf(opening, reports);
    const actual = withRemarks(failure.actual, report);
    const { place, limit } = error ?? {};
    // The lesson's reason is for a wrong result, and would mislead about a call that was not made.
    const notCalled = error && (step.post ?? step.get) && NOT_CALLED.includes(error.code);
    const why = notCalled ? SIGNATURE : step.why;
    return { name, passed: false, trail, input: action, ...failure, actual, why, place, limit };
  }
  return runaway ?? { name, passed: true };
}

/**
 * Plays each scenario on a fresh host, as far as its first failure. After a limit the rest are left
 * out, since each could take as long. Rejects with the signal's reason when it is aborted.
 */
export async function gradeNucleus(
  code: NucleusCode,
  scenarios: readonly Scenario[],
  options: GradeOptions = {},
): Promise<Verdict> {
  const checks: CheckResult[] = [];
  let diagnostics: Diagnostic[] = [];
  for (const [index, scenario] of scenarios.entries()) {
    const name = scenario.name ?? `Scenario ${index + 1}`;
    try {
      checks.push(await check(name, scenario, code, options, (found) => (diagnostics = found)));
    } catch (error) {
      if (error instanceof BuildError) return doesNotCompile(error.diagnostics);
      if (!(error instanceof Problem)) throw error;
      const limit = error instanceof LimitProblem ? 'source' : undefined;
      checks.push({
        name: 'The nucleus can be deployed',
        passed: false,
        actual: error.message,
        limit,
      });
      break;
    }
    if (checks.at(-1)?.limit) break;
  }
  return verdictOf(checks, diagnostics);
}

/** The scenarios in a lab's `checks/`, in the order of their file names. */
function scenariosOf({ id, checks }: Lab): Scenario[] {
  const paths = Object.keys(checks).filter((path) => path.endsWith('.json'));
  return paths.sort().map((path) => {
    const file = `${id}/${path}`;
    const scenario = readScenario(checks[path] ?? '', file);
    const missing = otherCode(scenario).find((name) => !(`checks/${name}` in checks));
    if (missing) throw new Problem(`${file} names ${missing}.`, 'Put that .rs file in checks/.');
    return scenario;
  });
}

export async function gradeNucleusLab(
  source: (files: Files) => NucleusCode,
  lab: Lab,
  answer: Files,
  options: CallOptions,
): Promise<Verdict> {
  const load = (name: string): NucleusCode =>
    source({ [rootFileOf({ kind: 'nucleus' })]: lab.checks[`checks/${name}`] ?? '' });
  // A check knows only what a node's client would: the ABI, and nothing from the source.
  const code = { ...source(answer), files: undefined };
  return gradeNucleus(code, scenariosOf(lab), { ...options, load });
}
