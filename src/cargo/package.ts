// One package, with the settings that its crates are compiled with.
import { joinPath } from '../common/paths.ts';
import { Problem } from '../common/problem.ts';
import type { Edition, Files } from '../toolchain/types.ts';
import type { CargoToml } from './cargo-toml.ts';
import { MANIFEST } from './project.ts';
import { targetsOf, type CargoTarget } from './targets.ts';
import type { Manifests } from './workspace.ts';

export interface Package {
  folder: string;
  toml: CargoToml;
  /** As Cargo.toml has it. */
  name: string;
  edition: Edition;
  targets: CargoTarget[];
  /** Cargo's `CARGO_PKG_*` variables. */
  env: Record<string, string>;
  /** rustc's arguments for the `[lints]` table. */
  lints: string[];
  overflowChecks: boolean;
  debugAssertions: boolean;
  features: Set<string>;
  /** The package names of its dependencies. */
  packages: Set<string>;
  /** By the name that its code uses: a guest crate's folder, or another package. */
  externs: Map<string, string | Package>;
  /** The same for `[dev-dependencies]`. */
  devExterns: Map<string, string | Package>;
  /** Package names, by the name that its code uses. They are refused only if it does use them. */
  unusable: Map<string, string>;
}

export type ProfileName = 'dev' | 'test' | 'release';

export const libraryOf = ({ targets }: Package): CargoTarget | undefined =>
  targets.find(({ kind }) => kind === 'lib');

const DESCRIPTIVE = [
  'authors',
  'description',
  'homepage',
  'repository',
  'license',
  'license-file',
  'rust-version',
  'readme',
];

function envOf(name: string, valueOf: (key: string) => unknown): Record<string, string> {
  const version = String(valueOf('version') ?? '0.0.0');
  const [, major = '', minor = '', patch = '', pre = ''] =
    /^(\d+)\.(\d+)\.(\d+)(?:-([^+]*))?/.exec(version) ?? [];
  const described = DESCRIPTIVE.map((key) => [
    `CARGO_PKG_${key.toUpperCase().replace('-', '_')}`,
    [valueOf(key) || []].flat().join(':'),
  ]);
  return {
    CARGO_PKG_NAME: name,
    CARGO_PKG_VERSION: version,
    CARGO_PKG_VERSION_MAJOR: major,
    CARGO_PKG_VERSION_MINOR: minor,
    CARGO_PKG_VERSION_PATCH: patch,
    CARGO_PKG_VERSION_PRE: pre,
    ...Object.fromEntries(described),
  };
}

/** Of two arguments about one lint rustc takes the later, so the highest priority goes last. */
function lintArguments({ rust }: CargoToml['lints']): string[] {
  return Object.entries(rust)
    .sort(([, a], [, b]) => a.priority - b.priority)
    .map(([name, { level }]) => `--${level}=${name}`);
}

/** `top` is the folder whose manifest has the profiles. */
function checksOf(
  manifests: Manifests,
  top: string,
  folder: string,
  profile: ProfileName,
): Pick<Package, 'overflowChecks' | 'debugAssertions'> {
  const { profile: profiles = {}, workspace: table } = manifests.in(top) ?? {};
  const tables = (profile === 'test' ? ['test', 'dev'] : [profile]).map((name) => profiles[name]);
  const name = manifests.in(folder)?.package?.name ?? '';
  const forOutsiders = tables.map((each) => each?.package['*']);
  const isMember = (): boolean =>
    folder === top || (!!table && manifests.membersOf({ folder: top, table }).includes(folder));
  const strongestFirst = [
    ...tables.map((each) => each?.package[name]),
    ...(forOutsiders.some(Boolean) && !isMember() ? forOutsiders : []),
    ...tables,
  ];
  const setting = (key: 'overflow-checks' | 'debug-assertions'): boolean =>
    strongestFirst.find((each) => each?.[key] !== undefined)?.[key] ?? profile !== 'release';
  return {
    overflowChecks: setting('overflow-checks'),
    debugAssertions: setting('debug-assertions'),
  };
}

/** The package in `folder`, with no features and no dependencies yet. */
export function readPackage(
  manifests: Manifests,
  files: Files,
  folder: string,
  { top, profile }: { top: string; profile: ProfileName },
): Package {
  const file = joinPath(folder, MANIFEST);
  const toml = manifests.in(folder);
  if (!toml?.package) throw new Problem(`${file} has no [package].`, 'Add one, with a name.');
  const { name } = toml.package;
  const valueOf = (key: string): unknown => manifests.packageValue(folder, key);
  const edition = (valueOf('edition') ?? '2015') as Edition;
  const { lints } = toml.lints.workspace ? manifests.inheritedBy(folder).table : toml;
  return {
    folder,
    toml,
    name,
    edition,
    targets: targetsOf(folder, toml, edition, files, file),
    env: envOf(name, valueOf),
    lints: lintArguments(lints),
    ...checksOf(manifests, top, folder, profile),
    features: new Set(),
    packages: new Set(),
    externs: new Map(),
    devExterns: new Map(),
    unusable: new Map(),
  };
}
