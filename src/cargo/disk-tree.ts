// The disk as a tree of paths with `/`, counted from its root. It is only read. Node only.
import { opendirSync, realpathSync, statSync, type Stats } from 'node:fs';
import { isAbsolute, join, parse, relative, resolve } from 'node:path';
import { readBytes, readText } from '../common/disk.ts';
import { joinPath } from '../common/paths.ts';
import { isToolFile, isToolFolder } from './data-budget.ts';
import { MANIFEST, PROJECT_LIMITS } from './project.ts';
import type { FileTree } from './tree.ts';

export class DiskTree implements FileTree {
  /** The path that it was opened with, as a path in the tree. */
  readonly start: string;
  /** Set once a walk has stopped short. */
  cutShort = false;
  readonly #root: string;
  readonly #absolute: boolean;

  constructor(given: string) {
    this.#root = parse(resolve(given)).root;
    this.#absolute = isAbsolute(given);
    this.start = this.pathOf(given);
  }

  pathOf(given: string): string {
    return joinPath(relative(this.#root, resolve(given)));
  }

  shown(path: string): string {
    const absolute = join(this.#root, path);
    return this.#absolute ? absolute : relative('.', absolute) || '.';
  }

  #stat(path: string): Stats | undefined {
    try {
      return path.startsWith('..') ? undefined : statSync(this.shown(path));
    } catch {
      return undefined;
    }
  }

  /** Nothing, for what is not a plain file: reading a pipe or a device might never end. */
  sizeOf(path: string): number | undefined {
    const stats = this.#stat(path);
    return stats?.isFile() ? stats.size : undefined;
  }

  isFolder(path: string): boolean {
    return this.#stat(path)?.isDirectory() ?? false;
  }

  bytes(path: string): Uint8Array {
    return readBytes(this.shown(path));
  }

  text(path: string): string | undefined {
    return this.sizeOf(path) === undefined ? undefined : readText(this.shown(path));
  }

  /** A folder that cannot be read has no names. */
  #names(folder: string, most: number): string[] {
    const names: string[] = [];
    try {
      const open = opendirSync(this.shown(folder));
      try {
        for (let entry = open.readSync(); entry; entry = open.readSync()) {
          if (names.length === most) {
            this.cutShort = true;
            break;
          }
          names.push(entry.name);
        }
      } finally {
        open.closeSync();
      }
    } catch {
      return [];
    }
    return names.sort();
  }

  folders(folder: string): string[] {
    return this.#names(folder, PROJECT_LIMITS.folderEntries).filter((name) =>
      this.isFolder(joinPath(folder, name)),
    );
  }

  /** The files in and below `top`, nearest first, as far as the limit on names allows. */
  walk(top: string, enters: (folder: string) => boolean = () => true): string[] {
    const files: string[] = [];
    const folders = [top];
    const seen = new Set<string>();
    let room: number = PROJECT_LIMITS.folderEntries;
    for (const folder of folders) {
      // A link may lead back to a folder that has been listed.
      const real = this.isFolder(folder) && realpathSync(this.shown(folder));
      if (!real || seen.has(real)) continue;
      seen.add(real);
      const names = this.#names(folder, room);
      room -= names.length;
      const isPackage = names.includes(MANIFEST) || (folder === top && names.includes('src'));
      for (const name of names) {
        const path = joinPath(folder, name);
        const stats = this.#stat(path);
        if (stats?.isFile() && !isToolFile(name)) files.push(path);
        if (stats?.isDirectory() && !isToolFolder(name, isPackage) && enters(path)) {
          folders.push(path);
        }
      }
    }
    return files;
  }
}
