// The ways to read a project, for code that was written before editions or manifests counted here.
import { EARLIER_EDITION } from '../cargo/default-manifest.ts';
import { MANIFEST, isManifest, rustMentions, type Project } from '../cargo/project.ts';
import { warningAbout } from '../cargo/remarks.ts';
import type { Purpose } from '../cargo/resolver.ts';
import { editionOf } from '../cargo/survey.ts';
import { joinPath } from '../common/paths.ts';
import type { Diagnostic } from '../toolchain/types.ts';
import { isProbe } from './probe-mark.ts';

export interface Fallback {
  project: Project;
  /** What to say if this is the reading that compiles. */
  warnings: Diagnostic[];
}

/** Errors that no difference between editions 2021 and 2024 can cause, but for those below. */
const IN_ANY_EDITION =
  /^E0(004|046|061|063|106|308|369|382|384|412|423|425|432|433|507|594|596|599|603|609|616)$/;
/** Words whose meaning changed, and which can so lead to any error at all. */
const CHANGED_MEANING = /\b(into_iter|gen|expr|poll|into_future|Future|IntoFuture)\b|#["#]/;

/** Whether it is worth compiling again as edition 2021. Each try makes an error slower to show. */
function mayBeEdition({ files }: Project, diagnostics: readonly Diagnostic[]): boolean {
  const isCertain = ({ level, code, message }: Diagnostic): boolean =>
    level === 'error' &&
    (code
      ? IN_ANY_EDITION.test(code)
      : /^(expected |.* delimiter|cannot find macro)/.test(message));
  return rustMentions(files, CHANGED_MEANING) || !diagnostics.some(isCertain);
}

/** What to try, in order, once `project` has failed to compile with these diagnostics. */
export function fallbacksFor(
  project: Project,
  purpose: Purpose,
  diagnostics: readonly Diagnostic[],
): Fallback[] {
  const { files, folder = '', edition, lenient } = project;
  // A probe always fails, and a second edition would double its time.
  if (isProbe(files)) return [];
  const manifest = joinPath(folder, MANIFEST);
  const declared = Object.hasOwn(files, manifest);
  if (declared && !lenient) return [];
  const fallbacks: Fallback[] = [];

  const declaredEdition = editionOf(project, purpose);
  if (!edition && declaredEdition === '2024' && mayBeEdition(project, diagnostics)) {
    const message = `this code does not compile in edition 2024, so it was compiled as ${EARLIER_EDITION}`;
    const help = `To build it with Cargo, write \`edition = "${EARLIER_EDITION}"\` in ${MANIFEST}.`;
    // A lone program is in no edition until it is downloaded, and is then given the one that works.
    const silent = !declared && purpose !== 'nucleus';
    fallbacks.push({
      project: { ...project, edition: EARLIER_EDITION },
      warnings: silent ? [] : [warningAbout(files, manifest, 'edition', message, help)],
    });
  }

  const root =
    project.root ?? ['src/main.rs', 'src/lib.rs'].find((path) => Object.hasOwn(files, path));
  const isLoneAlready =
    !declared &&
    (project.root !== undefined ||
      (root === 'src/main.rs' &&
        !Object.keys(files).some((path) => /^(src\/(lib\.rs|bin\/)|tests\/)/.test(path))));
  if (purpose === 'nucleus' || root === undefined || isLoneAlready || project.bin) return fallbacks;
  const alone = Object.fromEntries(Object.entries(files).filter(([path]) => !isManifest(path)));
  const cause = diagnostics.find(({ level }) => level === 'error')?.message;
  const message = `the project does not build as Cargo would build it, so ${root} was compiled by itself`;
  fallbacks.push({
    project: { files: alone, root, edition: edition ?? EARLIER_EDITION },
    warnings: [warningAbout(files, declared ? manifest : root, '', message, `Fix this: ${cause}`)],
  });
  return fallbacks;
}
