import { compilerOf } from '../build/launch.ts';
import { MANIFEST } from '../cargo/project.ts';
import type { Files, JobOptions } from '../toolchain/types.ts';
import { gradeNucleusLab } from './grade-nucleus.ts';
import { gradeProgram } from './grade-program.ts';
import { withLockedFiles, type Lab } from './lab.ts';
import type { Verdict } from './verdict.ts';
import type { Workshop } from './workshop.ts';

/** Rejects with the signal's reason when it is aborted. */
export function grade(
  workshop: Workshop,
  lab: Lab,
  answer: Files,
  options: JobOptions = {},
): Promise<Verdict> {
  const files = withLockedFiles(lab, answer);
  const seconds = options.seconds ?? workshop.toolchain.seconds;
  // An answer that does not bring this starter's manifest may have been written for an earlier one.
  const lenient = answer[MANIFEST] !== lab.starter[MANIFEST] || lab.locked.includes(MANIFEST);
  const source: Workshop['source'] = (own) => workshop.source(own, { lenient });
  return lab.kind === 'nucleus'
    ? gradeNucleusLab(source, lab, files, { ...options, seconds })
    : gradeProgram(compilerOf(workshop.toolchain), lab, files, options, lenient);
}
