// Proves a lab: its starter fails, its right answers pass, and its checks refuse the wrong ones.
import { renderAll } from '../toolchain/diagnostics.ts';
import type { Files } from '../toolchain/types.ts';
import { describeFailure } from './describe.ts';
import type { LabFolder } from './read.ts';
import type { Verdict } from './verdict.ts';

export type Grader = (answer: Files) => Promise<Verdict>;

/** What is wrong with the lab. Each line starts with the folder to look in. */
export async function verifyLab(
  { lab, wrong, other }: LabFolder,
  grade: Grader,
): Promise<string[]> {
  const faults: string[] = [];
  const leastWrong = lab.kind === 'nucleus' ? 2 : 1;
  if (Object.keys(wrong).length < leastWrong) {
    faults.push(`wrong/: needs at least ${leastWrong}. Add a mistake that a learner would make.`);
  }

  const starter = await grade(lab.starter);
  if (starter.passed) faults.push('starter/: passes already. Leave the task undone.');
  if (starter.compileError && lab.kind === 'nucleus') {
    faults.push(`starter/: does not compile.\n${describeFailure(starter)}`);
  }

  const right = Object.entries(other).map(([name, files]) => [`other/${name}`, files] as const);
  for (const [folder, files] of [['solution', lab.solution] as const, ...right]) {
    const verdict = await grade(files);
    if (!verdict.passed) {
      faults.push(`${folder}/: fails.\n${describeFailure(verdict) || 'The lab has no checks.'}`);
    } else if (verdict.diagnostics.length > 0 && folder === 'solution') {
      faults.push(`${folder}/: has warnings.\n${renderAll(verdict.diagnostics).trimEnd()}`);
    }
  }

  for (const [name, files] of Object.entries(wrong)) {
    const verdict = await grade(files);
    if (verdict.passed) faults.push(`wrong/${name}/: passes. Add a check that refuses it.`);
    if (verdict.compileError) {
      faults.push(
        `wrong/${name}/: does not compile, so it tests no check.\n${describeFailure(verdict)}`,
      );
    }
  }
  return faults;
}
