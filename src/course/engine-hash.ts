import { hashOf } from '../common/cache.ts';
import { readFolder, readText } from '../common/disk.ts';

const PROGRAM_ENGINE = [
  'src/toolchain',
  'src/guest/lab_runtime',
  'src/guest/lab_shortcuts',
  'src/guest/lab_checks',
];
const NUCLEUS_ENGINE = ['src/toolchain', 'src/guest', 'src/expand', 'src/nucleus'];

function pinnedVersions(): unknown {
  const { devDependencies: all } = JSON.parse(readText('package.json')) as {
    devDependencies: Record<string, string>;
  };
  return [all['@live-codes/wasm-rustc'], all['@wasmer/sdk']];
}

const hashes = new Map<string, string>();

/** Changes whenever the code that runs or grades this kind of crate does. */
export function engineHash(kind: 'program' | 'nucleus', graded = false): string {
  const folders = [
    ...(kind === 'nucleus' ? NUCLEUS_ENGINE : PROGRAM_ENGINE),
    ...(graded ? ['src/labs'] : []),
  ];
  const key = folders.join();
  const hash =
    hashes.get(key) ?? hashOf([pinnedVersions(), folders.map((folder) => readFolder(folder))]);
  hashes.set(key, hash);
  return hash;
}
