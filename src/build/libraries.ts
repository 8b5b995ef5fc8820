// Builds a library again only when it may have changed, since checking as one types asks often.
import type { Plan } from '../cargo/plan.ts';
import { isManifest, isSource, usesFiles } from '../cargo/project.ts';
import type { Toolchain } from '../toolchain/toolchain.ts';
import type { Crate, JobOptions, Library, Outcome } from '../toolchain/types.ts';
import { compilerPath } from './compiler-paths.ts';

export type BuiltLibrary = Outcome & { library?: Library };
type LibraryMaker = Pick<Toolchain, 'buildLibrary'>;

const KEPT_BUILDS = 32;
const kept = new WeakMap<object, Map<string, { inputs: unknown[]; built: BuiltLibrary }>>();

/** Everything that the library could have read. A dependency counts by identity. */
function inputsOf(crate: Crate, plan: Plan): unknown[] {
  const { files, externs = {} } = crate;
  const code = Object.keys(files).filter((path) => !isManifest(path));
  // The roots of the crates that use it are left out, unless some code could include them.
  const roots = plan.units.map(({ target }) => compilerPath(target.root));
  const others = code.filter((path) => path === crate.root || !roots.includes(path));
  const reachesRoots = others.some((path) => /\.rs"|\bmod\s+main\b/.test(files[path] ?? ''));
  const data = usesFiles(plan.files) ? Object.entries(plan.files) : [];
  return [
    JSON.stringify([crate.root, crate.flags, crate.env]),
    ...Object.entries(externs).flat(),
    ...(reachesRoots ? code : others).flatMap((path) => [path, files[path]]),
    ...data.filter(([path]) => !isSource(path) || isManifest(path)).flat(),
  ];
}

export async function buildLibrary(
  maker: LibraryMaker,
  crate: Crate,
  plan: Plan,
  options: JobOptions,
): Promise<BuiltLibrary> {
  const builds = kept.get(maker) ?? new Map<string, { inputs: unknown[]; built: BuiltLibrary }>();
  kept.set(maker, builds);
  const name = crate.name ?? 'main';
  const key = `${name} ${crate.edition} ${options.mir ?? false}`;
  const inputs = inputsOf(crate, plan);
  const last = builds.get(key);
  if (
    last?.inputs.length === inputs.length &&
    inputs.every((each, at) => each === last.inputs[at])
  ) {
    return last.built;
  }
  const { signal, seconds, mir } = options;
  const built = await maker.buildLibrary({ ...crate, name }, { signal, seconds, mir });
  if (builds.size >= KEPT_BUILDS) builds.clear();
  if (built.library) builds.set(key, { inputs, built });
  return built;
}
