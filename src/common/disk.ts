// Reading files and folders. Node only.
import { readFileSync, readdirSync, statSync, type Dirent } from 'node:fs';
import { join } from 'node:path';
import { LimitProblem, Problem, messageOf } from './problem.ts';
import { decodeText, formatSize } from './text.ts';

const MAX_FILE_BYTES = 32 * 1024 ** 2;

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file',
  ENOTDIR: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

function unreadable(path: string, error: unknown): Problem {
  const reason = REASONS[(error as NodeJS.ErrnoException).code ?? ''] ?? messageOf(error);
  return new Problem(`Cannot read ${path}: ${reason}.`, 'Check the path.');
}

export function readBytes(path: string): Buffer {
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return readFileSync(path);
  } catch (error) {
    throw unreadable(path, error);
  }
  throw new LimitProblem(
    `${path} is over the file size limit of ${formatSize(MAX_FILE_BYTES)}.`,
    'Give a smaller file.',
  );
}

export function readText(path: string): string {
  return decodeText(readBytes(path), path);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

function visibleEntries(folder: string): Dirent[] {
  if (!isFolder(folder)) return [];
  try {
    return readdirSync(folder, { withFileTypes: true }).filter(({ name }) => !name.startsWith('.'));
  } catch (error) {
    throw unreadable(folder, error);
  }
}

/** The folders directly inside `folder`, by name. A missing folder has none. */
export function listFolders(folder: string): string[] {
  return visibleEntries(folder)
    .map(({ name }) => name)
    .filter((name) => isFolder(join(folder, name)))
    .sort();
}

/** Every file under `folder`, as sorted relative paths, without hidden files and build output. */
export function listFiles(folder: string): string[] {
  const entries = visibleEntries(folder);
  // Anywhere but beside a manifest, `target` is a name that a module may have.
  const isCrate = entries.some(({ name }) => name === 'Cargo.toml');
  const built = ['node_modules', 'Cargo.lock', ...(isCrate ? ['target'] : [])];
  return entries
    .filter(({ name }) => !built.includes(name))
    .flatMap((entry) =>
      entry.isDirectory()
        ? listFiles(join(folder, entry.name)).map((path) => `${entry.name}/${path}`)
        : [entry.name],
    )
    .sort();
}

/** The text files under `folder` whose path matches `wanted`, keyed by relative path. */
export function readFolder(folder: string, wanted = /./): Record<string, string> {
  const paths = listFiles(folder).filter((path) => wanted.test(path));
  return Object.fromEntries(paths.map((path) => [path, readText(join(folder, path))]));
}
