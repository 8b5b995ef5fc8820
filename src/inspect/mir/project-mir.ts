import type { Compiler } from '../../build/launch.ts';
import { checkProject } from '../../build/program.ts';
import type { ProjectOutcome } from '../../build/steps.ts';
import type { Project } from '../../cargo/project.ts';
import type { JobOptions } from '../../toolchain/types.ts';
import type { MirFunction } from './model.ts';
import { readMir } from './read.ts';

export interface ProjectMir extends Omit<ProjectOutcome, 'mir'> {
  /** Also of a program that fails to borrow-check. A function with a type error is missing. */
  functions: MirFunction[];
}

/** Checks a project, its libraries included, and reads what the borrow checker saw. */
export async function mirOfProject(
  compiler: Compiler,
  project: Project,
  options: JobOptions & { test?: boolean } = {},
): Promise<ProjectMir> {
  const { mir = [], ...outcome } = await checkProject(compiler, project, { ...options, mir: true });
  return { ...outcome, functions: readMir(mir, project.files) };
}
