import { joinPath, relativeTo, isWithin } from '../common/paths.ts';
import type { Files } from '../toolchain/types.ts';

/** Where manifests are looked for: a project's files, or a disk. */
export interface FileTree {
  /** Nothing, where there is no such file. */
  text(path: string): string | undefined;
  /** The names of the folders directly inside `folder`. */
  folders(folder: string): string[];
  /** The path as a message should give it. */
  shown(path: string): string;
}

export function treeOf(files: Files): FileTree {
  return {
    text: (path) => (Object.hasOwn(files, path) ? files[path] : undefined),
    folders(folder) {
      const below = Object.keys(files).filter((path) => isWithin(path, folder));
      const names = below.map((path) => relativeTo(folder, path).split('/').slice(0, -1)[0]);
      return [...new Set(names)].filter((name) => name !== undefined);
    },
    shown: (path) => path,
  };
}

function matcherOf(glob: string): RegExp {
  const parts = glob.match(/\[!?[\w-]+\]|\*+|[^]/g) ?? [];
  const source = parts.map((part) => {
    if (part.startsWith('*')) return '.*';
    if (part.length > 1) return part.replace('!', '^');
    return part === '?' ? '.' : part.replace(/[^\w]/, '\\$&');
  });
  try {
    return new RegExp(`^${source.join('')}$`);
  } catch {
    return /(?!)/;
  }
}

/** The folders that a pattern such as `crates/*` stands for. A plain name stands for itself. */
export function expandGlob(tree: FileTree, from: string, pattern: string): string[] {
  let found = [from];
  for (const part of pattern.split(/[\\/]/)) {
    const matcher = /[*?[]/.test(part) ? matcherOf(part) : undefined;
    found = found.flatMap((folder) =>
      (matcher ? tree.folders(folder).filter((name) => matcher.test(name)) : [part]).map((name) =>
        joinPath(folder, name),
      ),
    );
  }
  return found;
}
