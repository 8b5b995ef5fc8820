// A project to a check or a run.
import type { Plan } from '../cargo/plan.ts';
import type { Project } from '../cargo/project.ts';
import type { CargoUnit } from '../cargo/selection.ts';
import { relativeTo } from '../common/paths.ts';
import type { Toolchain } from '../toolchain/toolchain.ts';
import type { JobOptions, Program, RunOptions } from '../toolchain/types.ts';
import { compilerPath, projectPath } from './compiler-paths.ts';
import { startOnEngine, type EngineOptions, type EngineRun } from './engines/choose.ts';
import { compilerOf, type Compiler } from './launch.ts';
import {
  checkStep,
  followProject,
  usesHarness,
  type ProjectOutcome,
  type CrateStep,
  type StepContext,
} from './steps.ts';

export interface ProjectRun extends Program {
  /** Rejects only with a `Problem`, when the compiler cannot be loaded. */
  done: Promise<ProjectOutcome>;
}

/** Compiles what a run would, and runs nothing. */
export function checkProject(
  compiler: Compiler,
  project: Project,
  options: JobOptions & { test?: boolean } = {},
): Promise<ProjectOutcome> {
  return followProject(compiler, project, checkStep(compiler, options), options);
}

/** Cargo's line before each crate's tests. One crate needs none. */
function headingOf({ units }: Plan, { own, target }: CargoUnit): string {
  const kind = target.kind === 'test' ? '' : 'unittests ';
  const shared = units.every((unit) => unit.own === own);
  const root = shared ? relativeTo(own.folder, target.root) : target.root;
  return units.length > 1 ? `     Running ${kind}${root}\n` : '';
}

/** `options` for one crate of a plan. All that is not about the project passes through. */
export function optionsFor(options: RunOptions, { plan, unit, report }: StepContext): RunOptions {
  // Cargo runs a program where it was started, and tests in their package's folder.
  const folder = compilerPath(unit.asTest ? unit.own.folder : plan.folder);
  const { onStderr, onCompiled } = options;
  const hasSiblings = Object.keys(plan.files).some((path) => path.startsWith('../'));
  return {
    ...options,
    test: usesHarness(unit),
    ...(folder && { folder }),
    ...(hasSiblings && { onStderr: (text) => onStderr?.(projectPath(text)) }),
    onCompiled(warnings) {
      const fresh = report(warnings);
      onCompiled?.(fresh);
      const heading = headingOf(plan, unit);
      if (heading) onStderr?.(heading);
    },
  };
}

/**
 * Runs the project's program, or with `test` each crate's tests until some fail. `onCompiled` is
 * called before each crate runs, with the warnings that are new.
 */
export function startProject(
  toolchain: Toolchain,
  project: Project,
  options: EngineOptions = {},
): ProjectRun {
  const stopper = new AbortController();
  const signal = AbortSignal.any([stopper.signal, ...(options.signal ? [options.signal] : [])]);
  let current: EngineRun | undefined;
  /** Input is kept until a crate has compiled, since one that does not may be tried again. */
  let unread: (string | Uint8Array)[] | undefined = [];
  let closed = false;

  const take: CrateStep['take'] = (crate, context) => {
    const onCompiled: RunOptions['onCompiled'] = (warnings) => {
      unread = undefined;
      options.onCompiled?.(warnings);
    };
    current = startOnEngine(
      toolchain,
      crate,
      optionsFor({ ...options, signal, onCompiled }, context),
    );
    for (const input of unread ?? []) current.write(input);
    if (closed) current.closeInput();
    return current.done;
  };
  const step = { take, runs: true };
  return {
    done: followProject(compilerOf(toolchain), project, step, { ...options, signal }),
    write(input) {
      unread?.push(input);
      current?.write(input);
    },
    closeInput() {
      closed = true;
      current?.closeInput();
    },
    stop: () => stopper.abort(),
  };
}
