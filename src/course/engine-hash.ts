import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from '../common/cache.ts';

/**
 * The folders of src/ that no run can depend on. It lists what is left out, so that a new folder
 * counts without anyone having to think of it.
 */
export const OUTSIDE_THE_ENGINE = ['learner', 'search', 'site', 'ui'];

/** Unlike `listFiles`, with hidden files and Cargo.lock, which can pin what is built. */
function filesUnder(root: string, folder: string): string[] {
  const isCrate = existsSync(join(root, folder, 'Cargo.toml'));
  const leftOut = folder === 'src' ? OUTSIDE_THE_ENGINE : isCrate ? ['target'] : [];
  return readdirSync(join(root, folder), { withFileTypes: true })
    .filter(({ name }) => !leftOut.includes(name))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? filesUnder(root, path) : [path];
    });
}

/** The hash of all that can affect a run in the checkout at `root`, whatever its line ends. */
export function hashEngineIn(root: string): string {
  const paths = ['package-lock.json', ...filesUnder(root, 'src').sort()];
  return hashOf(
    paths.map((path) => [path, readFileSync(join(root, path), 'latin1').replaceAll('\r\n', '\n')]),
  );
}

let hash: string | undefined;

/** Changes whenever the code that runs or grades a crate does, or a dependency. */
export const engineHash = (): string => (hash ??= hashEngineIn('.'));
