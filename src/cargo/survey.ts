// What can be said of a project before it is compiled, for a page to offer the right choices.
import { Problem } from '../common/problem.ts';
import type { Edition, Files } from '../toolchain/types.ts';
import { planProject, type Plan } from './plan.ts';
import { MANIFEST, rustMentions, type Project } from './project.ts';
import { Resolver, type Purpose } from './resolver.ts';
import { treeOf } from './tree.ts';
import { Manifests } from './workspace.ts';

function unlessRefused<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

export const planIfAny = (project: Project, purpose: Purpose): Plan | undefined =>
  unlessRefused(() => planProject(project, purpose));

/** The names of the programs in a project. One whose manifest cannot be read has none. */
export function programsIn(files: Files): string[] {
  const whole = planIfAny({ files }, 'program')?.files ?? planIfAny({ files }, 'tests')?.files;
  const names = unlessRefused(() => {
    const manifests = new Manifests(treeOf(whole ?? files));
    const resolver = new Resolver(manifests, whole ?? files, 'program', '');
    const table = manifests.in('')?.workspace;
    return (table ? manifests.membersOf({ folder: '', table }) : [''])
      .flatMap((folder) => resolver.packageIn(folder).targets)
      .filter(({ kind }) => kind === 'bin')
      .map(({ name }) => name);
  });
  return [...new Set(names)];
}

export function editionOf(project: Project, purpose: Purpose): Edition | undefined {
  const unit = planIfAny(project, purpose)?.units[0];
  return unit && (unit.target.edition ?? unit.own.edition);
}

/** What someone who opens these files most likely wants to do with them. */
export function purposeOf(files: Files): Purpose {
  const declared = Object.hasOwn(files, MANIFEST);
  const sdk = /vrs[_-]core[_-]sdk/;
  const isNucleus = declared
    ? Object.entries(files).some(([path, text]) => path.endsWith(MANIFEST) && sdk.test(text))
    : Object.hasOwn(files, 'src/lib.rs') && rustMentions(files, sdk);
  if (isNucleus) return 'nucleus';
  return Object.hasOwn(files, 'src/main.rs') || programsIn(files).length > 0 ? 'program' : 'tests';
}
