// Reads a project from a folder, or from one .rs file and what lies beside it. Node only.
import { isAbsolute } from 'node:path';
import { isFolder, readText } from '../common/disk.ts';
import { folderOf, isWithin, joinPath, nameOf, relativeTo } from '../common/paths.ts';
import { LimitProblem, Problem } from '../common/problem.ts';
import { count, formatSize } from '../common/text.ts';
import { LIMITS, sourceLimit } from '../toolchain/limits.ts';
import { contentsOf } from './file-contents.ts';
import { literalsIn, withinBudget, type GatheredData } from './data-budget.ts';
import { DiskTree } from './disk-tree.ts';
import { mentionedPaths } from './modules.ts';
import {
  MANIFEST,
  PROJECT_LIMITS,
  isManifest,
  isSource,
  sourceFilesOf,
  usesFiles,
} from './project.ts';
import type { Purpose } from './resolver.ts';
import { planIfAny } from './survey.ts';
import { Manifests } from './workspace.ts';

/** How far above a file its package's Cargo.toml can be, as from src/bin/name/main.rs. */
const DEEPEST_ROOT = 4;

/** The files read so far, by their paths from `top`. */
class DiskReading {
  readonly files: Record<string, string> = Object.create(null);
  readonly #disk: DiskTree;
  readonly #top: string;
  #sourceBytes = 0;

  constructor(disk: DiskTree, top: string) {
    this.#disk = disk;
    this.#top = top;
  }

  #has(path: string): boolean {
    return relativeTo(this.#top, path) in this.files;
  }

  #add(path: string): string {
    const contents = contentsOf(path, this.#disk.bytes(path), this.#disk.shown(path));
    return (this.files[relativeTo(this.#top, path)] = contents);
  }

  /** Adds a file if it is there, and then the modules and included files that it names. */
  addCode(path: string): void {
    const size = this.#disk.sizeOf(path);
    if (size === undefined || this.#has(path)) return;
    // Twice the limit, since UTF-16 shrinks. The toolchain holds the source to the limit itself.
    if (isSource(path) && (this.#sourceBytes += size) > 2 * LIMITS.sourceBytes) {
      throw new LimitProblem(
        `With ${this.#disk.shown(path)}, the project is over the source size limit of ${formatSize(LIMITS.sourceBytes)}.`,
        'Make it smaller, or build it with Cargo.',
      );
    }
    const text = this.#add(path);
    if (path.endsWith('.rs')) this.addNamedBy(path, text);
  }

  addNamedBy(path: string, source: string): void {
    for (const next of mentionedPaths(path, source)) {
      if (isWithin(next, this.#top)) this.addCode(next);
    }
  }

  /**
   * Adds the data that the code may read: `nearby` files, and what its literals and `args` name
   * from the folder that it starts in. Gives a sentence on what did not fit.
   */
  addData(nearby: () => string[], start: string, args: readonly string[]): string | undefined {
    if (!usesFiles(this.files)) return undefined;
    const disk = this.#disk;
    const words = [
      ...literalsIn(this.files),
      ...args,
      ...args.map((arg) => arg.split('=')[1] ?? ''),
    ];
    // "levels/{n}.txt" names the folder.
    const places = words
      .flatMap((word) => [word, word.replace(/[^/]*\{.*/, '')])
      .map((word) => joinPath(start, word))
      .filter((path) => path !== start && path !== this.#top && isWithin(path, this.#top));
    const named = new Set(places);
    const inNamed = [...named].flatMap((path) => (disk.isFolder(path) ? disk.walk(path) : []));
    const candidates = [...new Set([...named, ...inNamed, ...nearby()])].flatMap((onDisk) => {
      const size = disk.sizeOf(onDisk);
      const unwanted = isManifest(onDisk) || (isSource(onDisk) && !named.has(onDisk));
      if (size === undefined || unwanted || this.#has(onDisk)) return [];
      return [{ onDisk, path: relativeTo(this.#top, onDisk), size, named: named.has(onDisk) }];
    });
    const { kept, leftOut } = withinBudget(candidates, PROJECT_LIMITS.dataBytes);
    for (const { onDisk } of kept) {
      try {
        this.#add(onDisk);
      } catch (error) {
        // A program that wants a file which cannot be read is told that it is missing.
        if (!(error instanceof Problem)) throw error;
      }
    }
    const names = count(PROJECT_LIMITS.folderEntries);
    const unseen = `Only the first ${names} names in the folder were looked at.`;
    return [leftOut, disk.cutShort && unseen].filter(Boolean).join(' ') || undefined;
  }

  /** Adds the files that `args` name from the current folder, where the project has no such path. */
  addArguments(start: string, args: readonly string[]): void {
    if (!usesFiles(this.files)) return;
    for (const arg of args.filter((each) => !isAbsolute(each))) {
      const [onDisk, path] = [this.#disk.pathOf(arg), joinPath(start, arg)];
      const size = this.#disk.sizeOf(onDisk) ?? Infinity;
      if (size > PROJECT_LIMITS.dataBytes || isManifest(path)) continue;
      if (!isWithin(path, this.#top) || this.#has(path)) continue;
      this.files[relativeTo(this.#top, path)] = contentsOf(path, this.#disk.bytes(onDisk), arg);
    }
  }
}

export interface DiskOptions {
  /** The program's arguments, which may name files. */
  args?: readonly string[];
  /** Passes over a workspace that the folder lies in. */
  alone?: boolean;
}

/** The folders of the packages that a command in `folder` needs, and of their workspace. */
function foldersFor(
  manifests: Manifests,
  folder: string,
  alone: boolean,
): { top: string; packages: Set<string>; workspaces: string[] } {
  const workspace = alone ? undefined : manifests.workspaceOf(folder);
  const members = workspace ? manifests.membersOf(workspace) : [];
  const isTop = workspace?.folder === folder;
  const top = workspace && (isTop || members.includes(folder)) ? workspace.folder : folder;
  const packages = new Set([folder, ...(isTop ? members : [])]);
  for (const each of packages) {
    for (const { path } of manifests.requirementsOf(each)) {
      if (path !== undefined && manifests.in(path)) packages.add(path);
    }
  }
  // A dependency from elsewhere may inherit from a workspace of its own.
  const workspaces = [...packages]
    .filter((each) => !isWithin(each, top))
    .flatMap((each) => manifests.workspaceOf(each)?.folder ?? [])
    .filter((each) => !isWithin(top, each));
  return { top, packages, workspaces: [top, ...workspaces] };
}

function readPackages(disk: DiskTree, folder: string, options: DiskOptions): GatheredData {
  const { args = [], alone = false } = options;
  const { top, packages, workspaces } = foldersFor(new Manifests(disk), folder, alone);
  const reading = new DiskReading(disk, top);
  const isPackage = (each: string): boolean => disk.sizeOf(joinPath(each, MANIFEST)) !== undefined;
  // The usual places are walked apart, so that a large folder of data cannot hide the code.
  const places = [...packages].flatMap((each) => [joinPath(each, 'src'), each]);
  const paths = places.flatMap((place) => disk.walk(place, (each) => !isPackage(each)));
  const configs = workspaces.flatMap((each) =>
    [MANIFEST, '.cargo/config.toml', '.cargo/config'].map((name) => joinPath(each, name)),
  );
  for (const path of [...paths.filter(isSource), ...configs]) reading.addCode(path);
  reading.addArguments(folder, args);
  const leftOut = reading.addData(() => paths, folder, args);
  const project = { files: { ...reading.files }, folder: relativeTo(top, folder) };
  return { project: { ...project, name: nameOf(folder) }, leftOut };
}

/** A package's or a workspace's folder. One with a src folder needs no Cargo.toml. */
export function readProjectFolder(path: string, options: DiskOptions = {}): GatheredData {
  const disk = new DiskTree(path);
  const has = (name: string): boolean => disk.sizeOf(joinPath(disk.start, name)) !== undefined;
  if (![MANIFEST, 'src/main.rs', 'src/lib.rs'].some(has)) {
    throw new Problem(
      `${path} has no ${MANIFEST}, src/main.rs or src/lib.rs.`,
      "Give a package's folder, or a .rs file.",
    );
  }
  return readPackages(disk, disk.start, { ...options, alone: options.alone || !has(MANIFEST) });
}

/** A crate's root file, the files that it names, and the data beside it. */
function readLoneFile(path: string, { args = [] }: DiskOptions): GatheredData {
  const source = readText(path);
  const disk = new DiskTree(path);
  const folder = folderOf(disk.start);
  // The interpreter crashes on a program whose name holds a double quote.
  const root = nameOf(disk.start)
    .replaceAll('"', "'")
    .replace(/(?<!\.rs)$/, '.rs');
  const reading = new DiskReading(disk, folder);
  reading.files[root] = source;
  reading.addNamedBy(disk.start, source);
  reading.addArguments(folder, args);
  // The folder may be a home folder, so those below it are read only where the code names them.
  const beside = (): string[] =>
    disk.walk(folder, () => false).filter((each) => !nameOf(each).startsWith('.'));
  const leftOut = reading.addData(beside, folder, args);
  return { project: { files: { ...reading.files }, root }, leftOut };
}

/** The package that has this file as a crate's root, if there is one that can be read. */
function readPackageAround(path: string, options: DiskOptions): GatheredData | undefined {
  const disk = new DiskTree(path);
  let folder = disk.start;
  for (let level = 0; level < DEEPEST_ROOT; level += 1) {
    folder = folderOf(folder);
    if (disk.sizeOf(joinPath(folder, MANIFEST)) === undefined) continue;
    try {
      const { project, leftOut } = readPackages(disk, folder, options);
      const root = joinPath(project.folder ?? '', relativeTo(folder, disk.start));
      const rooted = { ...project, root, lenient: true };
      const usable = !sourceLimit(sourceFilesOf(project.files)) && planIfAny(rooted, 'tests');
      return usable ? { project: rooted, leftOut } : undefined;
    } catch (error) {
      if (error instanceof Problem) return undefined;
      throw error;
    }
  }
  return undefined;
}

/** `path` is a folder or a .rs file. */
export function readProjectAt(
  path: string,
  purpose: Purpose,
  options: DiskOptions = {},
): GatheredData {
  if (isFolder(path)) return readProjectFolder(path, options);
  // A nucleus's file stands for a crate with the default manifest, wherever it lies.
  const around = purpose === 'nucleus' ? undefined : readPackageAround(path, options);
  return around ?? readLoneFile(path, options);
}
