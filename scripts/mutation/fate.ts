// What a lab's checks make of a mutant.
import type { Compiler } from '../../src/build/launch.ts';
import { cachedValue } from '../../src/common/cache.ts';
import { engineHash } from '../../src/course/engine-hash.ts';
import { nativeCompiler, nativeVersion } from '../../src/course/native.ts';
import { gradeProgram } from '../../src/labs/grade-program.ts';
import { grade } from '../../src/labs/grade.ts';
import type { Lab } from '../../src/labs/lab.ts';
import type { Verdict } from '../../src/labs/verdict.ts';
import type { Workshop } from '../../src/labs/workshop.ts';
import type { Files } from '../../src/toolchain/types.ts';

export type Fate = 'survived' | 'refused' | 'timed out' | 'does not compile';

/** A native solution takes milliseconds, so a mutant that takes this long loops for ever. */
const NATIVE_SECONDS = 2;

/** Linking std dynamically halves the cost of a mutant. */
const LINK_FLAGS = ['-Cprefer-dynamic', '-Crpath'];

const quickCompiler: Compiler = {
  ...nativeCompiler,
  run: (crate, options) =>
    nativeCompiler.run({ ...crate, flags: [...(crate.flags ?? []), ...LINK_FLAGS] }, options),
};

/**
 * The machine's rustc is several times quicker than the page's. But only the page's engine hosts a
 * nucleus, notices undefined behaviour, and interleaves threads the same way each time.
 */
function needsThePage({ kind, checked, solution, checks }: Lab): boolean {
  const source = [...Object.values(solution), ...Object.values(checks)].join('\n');
  return kind === 'nucleus' || checked || /\bthread::/.test(source);
}

class TimedOut extends Error {}

function fateIn({ passed, compileError, checks }: Verdict): Fate {
  // A busy machine can cause this as well as an endless loop, so it must not be remembered.
  if (checks.some(({ limit }) => limit === 'time')) throw new TimedOut();
  if (compileError) return 'does not compile';
  return passed ? 'survived' : 'refused';
}

export async function fateOf(workshop: Workshop, lab: Lab, files: Files): Promise<Fate> {
  const { starter, checks, locked, checked, runs, rejects, bugFiles } = lab;
  const grading = [starter, checks, locked, checked, runs, rejects, bugFiles];
  const verdict = (): Promise<Verdict> =>
    needsThePage(lab)
      ? grade(workshop, lab, files)
      : gradeProgram(quickCompiler, lab, files, { seconds: NATIVE_SECONDS });
  try {
    const inputs = [files, grading, engineHash(), nativeVersion()];
    return await cachedValue('mutants', inputs, async () => fateIn(await verdict()));
  } catch (error) {
    if (error instanceof TimedOut) return 'timed out';
    throw error;
  }
}
