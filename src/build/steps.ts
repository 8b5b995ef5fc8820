// Takes a project through the compiler: its libraries, and then each crate that is to be run.
import type { Package } from '../cargo/package.ts';
import { planProject, type Plan } from '../cargo/plan.ts';
import type { Project } from '../cargo/project.ts';
import type { CargoUnit } from '../cargo/selection.ts';
import { Problem } from '../common/problem.ts';
import type { CheckTarget } from '../toolchain/commands.ts';
import { mirTracedBack } from '../toolchain/mir-dump.ts';
import type {
  Crate,
  Diagnostic,
  JobOptions,
  Library,
  MirDump,
  Outcome,
} from '../toolchain/types.ts';
import { projectPath, withProjectPaths } from './compiler-paths.ts';
import { crateOf } from './crate.ts';
import type { EngineOutcome } from './engines/choose.ts';
import type { Compiler } from './launch.ts';
import { buildLibrary } from './libraries.ts';
import { missingCrateWarnings, withCrateNotes } from './missing-crates.ts';
import { fallbacksFor } from './fallbacks.ts';

export interface ProjectOutcome extends EngineOutcome {
  /** The plan that it went by. There is none where the project could not be used at all. */
  plan?: Plan;
  /** Why there is no plan. It is among the diagnostics too. */
  refusal?: Problem;
}

export interface StepContext {
  plan: Plan;
  unit: CargoUnit;
  /** Takes in what the compiler has said of this crate, and gives all that is new since last asked. */
  report(diagnostics: readonly Diagnostic[]): Diagnostic[];
}

/** What is done with each crate: a check, or a run. */
export interface CrateStep {
  take(crate: Crate, context: StepContext): Promise<Outcome>;
  /** Whether it runs the crate. Then, as in Cargo, none is run until all have compiled. */
  runs: boolean;
}

export const succeeded = ({ ending }: Outcome): boolean =>
  ending.kind === 'exited' && ending.status === 0;

export const usesHarness = ({ asTest, target }: CargoUnit): boolean => asTest && target.harness;

export function checkStep(compiler: Compiler, { signal, seconds, mir }: JobOptions): CrateStep {
  const take: CrateStep['take'] = (crate, { unit }) => {
    const target: CheckTarget = usesHarness(unit) ? 'tests' : 'program';
    return compiler.check(crate, { signal, seconds, mir, target });
  };
  return { take, runs: false };
}

export async function followPlan(
  compiler: Compiler,
  plan: Plan,
  step: CrateStep,
  options: JobOptions,
): Promise<ProjectOutcome> {
  // A library is compiled again with its tests, and would give each warning twice.
  const said = new Map<string, Diagnostic>();
  const note = (diagnostics: readonly Diagnostic[]): void => {
    for (const each of withCrateNotes(diagnostics.map(withProjectPaths), plan)) {
      said.set(each.rendered, each);
    }
  };
  let reported = 0;
  const report: StepContext['report'] = (diagnostics) => {
    note(diagnostics);
    const fresh = [...said.values()].slice(reported);
    reported = said.size;
    return fresh;
  };
  const missing = missingCrateWarnings(plan);
  const written = new Map<string, Uint8Array>();
  const dumps: MirDump[] = [];
  const conclude = (outcome: Outcome): ProjectOutcome => {
    let { ending } = outcome;
    if ('message' in ending) {
      const place = ending.place && { ...ending.place, file: projectPath(ending.place.file) };
      ending = { ...ending, message: projectPath(ending.message), place };
    }
    const files = written.size > 0 && { written: Object.fromEntries(written) };
    // An error about a missing crate has a note of its own.
    const repeats = ending.kind === 'compile-error' ? missing.map(({ rendered }) => rendered) : [];
    const diagnostics = [...said.values()].filter(({ rendered }) => !repeats.includes(rendered));
    const mir = mirTracedBack({ ...outcome, mir: options.mir ? dumps : undefined }, (range) => ({
      ...range,
      file: projectPath(range.file),
    }));
    return { ...outcome, ending, diagnostics, ...files, ...mir, plan };
  };
  note([...plan.warnings, ...missing]);

  const libraries = new Map<Package, Library>();
  for (const unit of plan.libraries) {
    if (!compiler.buildLibrary) throw new Error('This compiler cannot build a library.');
    const maker = compiler as Required<Compiler>;
    const { library, ...outcome } = await buildLibrary(
      maker,
      crateOf(plan, unit, libraries),
      plan,
      options,
    );
    note(outcome.diagnostics);
    dumps.push(...(outcome.mir ?? []));
    if (!library) return conclude(outcome);
    libraries.set(unit.own, library);
  }

  const checks = step.runs ? plan.units.slice(1) : [];
  const work = [
    ...checks.map((unit) => [unit, checkStep(compiler, options)] as const),
    ...plan.units.map((unit) => [unit, step] as const),
  ];
  let outcome: Outcome = { ending: { kind: 'stopped' }, diagnostics: [] };
  for (const [unit, { take }] of work) {
    outcome = await take(crateOf(plan, unit, libraries), { plan, unit, report });
    note(outcome.diagnostics);
    dumps.push(...(outcome.mir ?? []));
    for (const [path, bytes] of Object.entries(outcome.written ?? {})) {
      written.set(projectPath(path), bytes);
    }
    if (!succeeded(outcome)) break;
  }
  return conclude(outcome);
}

export function refusalOf(refusal: Problem): ProjectOutcome {
  const { message } = refusal;
  const rendered = `error: ${message}\n\n`;
  const diagnostic: Diagnostic = { level: 'error', message, spans: [], children: [], rendered };
  return { ending: { kind: 'compile-error' }, diagnostics: [diagnostic], refusal };
}

/** Where no reading of the project compiles, the errors are those of the first. */
export async function followProject(
  compiler: Compiler,
  project: Project,
  step: CrateStep,
  options: JobOptions & { test?: boolean },
): Promise<ProjectOutcome> {
  const purpose = options.test ? 'tests' : 'program';
  const attempt = (
    reading: Project,
    warnings: Diagnostic[],
  ): Promise<ProjectOutcome> | ProjectOutcome => {
    let plan: Plan;
    try {
      plan = planProject(reading, purpose);
    } catch (error) {
      if (error instanceof Problem) return refusalOf(error);
      throw error;
    }
    return followPlan(
      compiler,
      { ...plan, warnings: [...warnings, ...plan.warnings] },
      step,
      options,
    );
  };

  const first = await attempt(project, []);
  if (first.ending.kind !== 'compile-error') return first;
  for (const fallback of fallbacksFor(project, purpose, first.diagnostics)) {
    const outcome = await attempt(fallback.project, fallback.warnings);
    if (outcome.ending.kind !== 'compile-error') return outcome;
  }
  return first;
}
