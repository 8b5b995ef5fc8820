// What the macros of published crates make of a project, for a reader.
import { externsOf, planProject } from '../cargo/plan.ts';
import { sourceFilesOf, type Project } from '../cargo/project.ts';
import type { Purpose } from '../cargo/resolver.ts';
import { PUBLISHED } from '../cargo/site-crates.ts';
import { LimitProblem } from '../common/problem.ts';
import { published, publishedName } from '../toolchain/crates/crate-list.ts';
import { sourceLimit } from '../toolchain/limits.ts';
import type { Toolchain } from '../toolchain/toolchain.ts';
import type { Files } from '../toolchain/types.ts';

/** The files in which a macro writes code. Rejects with a `Problem` for a project that cannot be used. */
export async function expandProject(
  toolchain: Toolchain,
  project: Project,
  purpose: Purpose,
): Promise<Files> {
  const refusal = sourceLimit(sourceFilesOf(project.files));
  if (refusal?.kind === 'limit') throw new LimitProblem(refusal.message, '');
  const { files, libraries, units } = planProject(project, purpose);
  const externs = [...libraries, ...units]
    .flatMap((unit) => [...externsOf(unit)])
    .flatMap(([alias, extern]) => {
      // The stand-in for serde has nothing to show.
      const name = publishedName(extern) ?? extern;
      return typeof name === 'string' && PUBLISHED.has(name) ? [[alias, published(name)]] : [];
    });
  const { root } = units[0].target;
  return toolchain.expanded({ root, files, externs: Object.fromEntries(externs) });
}
