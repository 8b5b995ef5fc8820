// The rustc command lines. docs/toolchain.md gives the reason for each flag.
import { asRlib } from './archives.ts';
import type { Command, Contents } from './protocol.ts';
import type { Crate, DataFiles, Library, RunOptions } from './types.ts';

export const WORKSPACE = '/workspace/';
export const GUEST_FOLDER = '/guest';
export const FACADE_FOLDER = `${GUEST_FOLDER}/facades`;
export const SYSROOT_LIBRARIES = 'lib/rustlib/x86_64-unknown-linux-gnu/lib';

/** The interpreter reports where it is after this many basic blocks, which lets a kill land. */
const BLOCKS_PER_REPORT = 50_000;

export const metadataFile = (name: string): string => `lib${name}.rlib`;

/** The library that a command wrote, ready to be a dependency. */
export function writtenLibrary(name: string, written: DataFiles = {}): Uint8Array | undefined {
  // `-Cextra-filename` may have added to the name.
  const isIt = (path: string): boolean => path.startsWith(`lib${name}`) && path.endsWith('.rmeta');
  const [, metadata] = Object.entries(written).find(([path]) => isIt(path)) ?? [];
  return metadata && asRlib(metadata);
}

const isFacade = (name: string): boolean => /^(core|alloc|std)_/.test(name);

/** The facades are apart, or a search for `std` would find more than one. */
export function guestFile(name: string): string {
  return `${isFacade(name) ? FACADE_FOLDER : GUEST_FOLDER}/${metadataFile(name)}`;
}

/** Links a crate of src/guest that the program neither names nor can name. */
const linked = (name: string): string => `--extern=force,noprelude:${name}=${guestFile(name)}`;

const UNCHECKED = [
  linked('lab_shortcuts'),
  '-Zmir-emit-retag=false',
  '-Zmiri-disable-stacked-borrows',
  '-Zmiri-disable-validation',
  '-Zmiri-disable-alignment-check',
  '-Zmiri-disable-data-race-detector',
];

function withDependencies(library: Library): Library[] {
  return [library, ...library.dependencies.flatMap(withDependencies)];
}

export function librariesOf(crate: Crate): Library[] {
  return Object.values(crate.externs ?? {}).filter((extern) => typeof extern !== 'string');
}

function filesOf(crate: Crate): Contents {
  const libraries = librariesOf(crate).flatMap(withDependencies);
  const entries = libraries.map(({ name, metadata }) => [`.deps/${metadataFile(name)}`, metadata]);
  return { ...crate.data, ...crate.files, ...Object.fromEntries(entries) };
}

function commonArgs(crate: Crate): string[] {
  const features = crate.features ?? [];
  return [
    WORKSPACE + crate.root,
    '--sysroot',
    '/sysroot',
    '--target=x86_64-unknown-linux-gnu',
    `--edition=${crate.edition ?? '2021'}`,
    `--crate-name=${crate.name ?? 'main'}`,
    '--error-format=json',
    `--remap-path-prefix=${WORKSPACE}=`,
    `-L${GUEST_FOLDER}`,
    `-Ldependency=${WORKSPACE}.deps`,
    '-Zunstable-options',
    '-Ztime-passes',
    '-Ztime-passes-format=json',
    `-Zallow-features=${features.join(',')}`,
    ...features.map((feature) => `-Zcrate-attr=feature(${feature})`),
    ...Object.entries(crate.externs ?? {}).map(([alias, extern]) =>
      typeof extern === 'string'
        ? `--extern=${alias}=${guestFile(extern)}`
        : `--extern=${alias}=${WORKSPACE}.deps/${metadataFile(extern.name)}`,
    ),
    ...Object.entries(crate.env ?? {}).map(([name, value]) => `--env-set=${name}=${value}`),
    ...(crate.flags ?? []),
  ];
}

export type CheckTarget = 'program' | 'tests' | 'library';

export function checkCommand(crate: Crate, target: CheckTarget): Command {
  const kind = { program: [], tests: ['--test'], library: ['--crate-type=rlib'] }[target];
  return {
    args: [...commonArgs(crate), ...kind, '--emit=metadata', `--out-dir=${WORKSPACE}`],
    env: { MIRI_BE_RUSTC: 'target' },
    files: filesOf(crate),
  };
}

export function libraryCommand(crate: Crate): Command {
  const command = checkCommand(crate, 'library');
  return {
    ...command,
    args: [...command.args, '-Zalways-encode-mir'],
  };
}

/** As a debug build behaves, with the speed of inlining. A crate's own flags come later, and win. */
const MACHINE_CODE = [
  '-O',
  '-Coverflow-checks=on',
  '-Cpanic=abort',
  '-Ccodegen-units=1',
  '-Cdebuginfo=1',
];

export function objectCommand(crate: Crate, kind: 'program' | 'library'): Command {
  // std's own debug assertions are slow, and look only for undefined behaviour.
  const debug = crate.flags?.some((flag) => flag.includes('debug-assertions'))
    ? []
    : ['--cfg=debug_assertions'];
  const emit = kind === 'program' ? ['--emit=obj'] : ['--crate-type=rlib', '--emit=obj,metadata'];
  return {
    args: [...MACHINE_CODE, ...debug, ...commonArgs(crate), ...emit, `--out-dir=${WORKSPACE}`],
    env: { MIRI_BE_RUSTC: 'host' },
    files: filesOf(crate),
  };
}

/** What src/guest/lab_runtime turns into the program's arguments and folder. */
function startEnvironment(crate: Crate, { args = [], folder }: RunOptions): Command['env'] {
  if (args.length === 0 && !folder && !crate.name) return {};
  return {
    ...Object.fromEntries([crate.name ?? 'main', ...args].entries()),
    ...(folder && { folder }),
  };
}

export function runCommand(crate: Crate, options: RunOptions): Command {
  return {
    args: [
      ...commonArgs(crate),
      linked('lab_runtime'),
      '-Zmiri-disable-isolation',
      `-Zmiri-report-progress=${BLOCKS_PER_REPORT}`,
      // Neither a leak nor a cast from an integer to a pointer is undefined behaviour.
      '-Zmiri-ignore-leaks',
      '-Zmiri-permissive-provenance',
      ...(options.checked ? [] : UNCHECKED),
      ...(options.test ? ['--test'] : []),
    ],
    env: startEnvironment(crate, options),
    files: filesOf(crate),
  };
}
