// Asks Cargo to fetch the site's crates, and to say what each needs.
import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';

export const SITE_PACKAGE = join(import.meta.dirname, '../../../crates');
export const TRIPLE = 'x86_64-unknown-linux-gnu';
const FETCH_MS = 180_000;

/** A tool of the machine's own Rust is missing or has failed, so the crates are left out. */
export class NoCrates extends Error {}

export interface Fetched {
  name: string;
  version: string;
  licence: string;
  folder: string;
  /** The paths of its library's root and its build script. */
  root: string;
  script?: string;
  crateName: string;
  edition: string;
  isMacro: boolean;
  features: string[];
  /** By the names that its code uses. */
  needs: Record<string, Fetched>;
  scriptNeeds: Record<string, Fetched>;
}

interface Metadata {
  packages: {
    id: string;
    name: string;
    version: string;
    license: string | null;
    manifest_path: string;
    features: Record<string, string[]>;
    dependencies: { name: string; rename: string | null; optional: boolean }[];
    targets: { name: string; kind: string[]; src_path: string; edition: string }[];
  }[];
  resolve: {
    root: string;
    nodes: {
      id: string;
      features: string[];
      deps: {
        name: string;
        pkg: string;
        dep_kinds: { kind: string | null; target: string | null }[];
      }[];
    }[];
  };
}

/** Gives what the program printed. */
export async function runTool(
  program: string,
  args: string[],
  { env, cwd }: { env?: Record<string, string>; cwd?: string } = {},
): Promise<string> {
  const options = { cwd, env: { ...process.env, ...env }, maxBuffer: 1 << 26, timeout: FETCH_MS };
  try {
    return (await promisify(execFile)(program, args, options)).stdout;
  } catch (error) {
    const { code, stderr = '' } = error as { code?: string; stderr?: string };
    const said = /^error.*/m.exec(stderr)?.[0] ?? 'it gave no answer';
    throw new NoCrates(
      code === 'ENOENT' ? `${program} is not installed` : `${program} failed (${said})`,
    );
  }
}

/** The crates that are offered. Cargo adds to the lock whatever is new in the manifest. */
export async function fetchCrates(): Promise<Fetched[]> {
  const printed = await runTool(
    'cargo',
    ['metadata', '--format-version=1', `--filter-platform=${TRIPLE}`],
    { cwd: SITE_PACKAGE, env: { CARGO_RESOLVER_INCOMPATIBLE_RUST_VERSIONS: 'fallback' } },
  );
  const { packages, resolve } = JSON.parse(printed) as Metadata;
  const byId = <Each extends { id: string }>(all: Each[], id: string): Each =>
    all.find((each) => each.id === id) as Each;
  const known = new Map<string, Fetched>();

  function read(id: string): Fetched {
    const found = known.get(id);
    if (found) return found;
    const about = byId(packages, id);
    const { features, deps } = byId(resolve.nodes, id);
    const switched = features.flatMap((feature) => about.features[feature] ?? []);
    // Cargo also lists an optional dependency that only `name?/feature` mentions.
    const isUsed = (pkg: string): boolean =>
      about.dependencies.some(({ name, rename, optional }) => {
        const key = rename ?? name;
        const isOn = switched.some((each) => each === `dep:${key}` || each.startsWith(`${key}/`));
        return name === byId(packages, pkg).name && (!optional || isOn);
      });
    const needed = (kind: string | null): Fetched['needs'] =>
      Object.fromEntries(
        deps
          .filter(({ pkg, dep_kinds }) => isUsed(pkg) && dep_kinds.some((it) => it.kind === kind))
          .map(({ name, pkg }) => [name, read(pkg)]),
      );
    const target = (kinds: RegExp): (typeof about.targets)[0] | undefined =>
      about.targets.find(({ kind }) => kind.some((each) => kinds.test(each)));
    const library = target(/^(r?lib|proc-macro)$/);
    if (!library) throw new Error(`The crate ${about.name} has no library.`);
    const crate: Fetched = {
      name: about.name,
      version: about.version,
      licence: about.license ?? 'see its files',
      folder: dirname(about.manifest_path),
      root: library.src_path,
      script: target(/^custom-build$/)?.src_path,
      crateName: library.name.replaceAll('-', '_'),
      edition: library.edition,
      isMacro: library.kind.includes('proc-macro'),
      features,
      needs: needed(null),
      scriptNeeds: needed('build'),
    };
    known.set(id, crate);
    return crate;
  }

  return byId(resolve.nodes, resolve.root)
    .deps.filter(({ dep_kinds }) => dep_kinds.some(({ target }) => !target))
    .map(({ pkg }) => read(pkg));
}
