// Which files belong to a project, and which data files to keep when they do not all fit.
import { count, formatSize } from '../common/text.ts';
import type { Files } from '../toolchain/types.ts';
import { PROJECT_LIMITS, type Project } from './project.ts';

export interface GatheredData {
  project: Project;
  /** A sentence on the files that did not fit, if any. */
  leftOut?: string;
}

/** Whether a folder is a tool's, not the project's. `target` is also a name that a module may have. */
export const isToolFolder = (name: string, besidePackage: boolean): boolean =>
  (name.startsWith('.') && name !== '.cargo') ||
  ['node_modules', '__MACOSX'].includes(name) ||
  (name === 'target' && besidePackage);

export const isToolFile = (name: string): boolean =>
  /^(\._.*|\.DS_Store|\.git|Thumbs\.db|Cargo\.lock|credentials(\.toml)?)$/.test(name);

/** The string literals in the Rust among `files` that could be paths. */
export function literalsIn(files: Files): Set<string> {
  const texts = Object.entries(files).filter(([path]) => path.endsWith('.rs'));
  // Each quote is taken as an opening one, so that a stray quote in a comment hides nothing.
  const found = texts.flatMap(([, text]) => [...text.matchAll(/"(?=([^"\n\0]{1,200})")/g)]);
  return new Set(found.map(([, literal = '']) => literal));
}

export interface DataFile {
  path: string;
  size: number;
  /** Whether the code or its arguments name it. */
  named: boolean;
}

/** Those that are named come first, and then the smallest. */
export function withinBudget<File extends DataFile>(
  files: readonly File[],
  bytes: number,
): { kept: File[]; leftOut?: string } {
  const kept: File[] = [];
  const others: string[] = [];
  let room = bytes;
  for (const file of files.toSorted((a, b) => +b.named - +a.named || a.size - b.size)) {
    if (file.size > room || kept.length === PROJECT_LIMITS.dataFiles) others.push(file.path);
    else {
      kept.push(file);
      room -= file.size;
    }
  }
  if (others.length === 0) return { kept };
  const more = others.length > 3 ? ` and ${count(others.length - 3)} more` : '';
  const limit = `${count(PROJECT_LIMITS.dataFiles)} files or ${formatSize(bytes)}`;
  return {
    kept,
    leftOut: `Left out, as over the data limit of ${limit}: ${others.slice(0, 3).join(', ')}${more}.`,
  };
}
