// Finds the workspace that a package belongs to, and what the package inherits from it.
import { folderOf, isWithin, joinPath } from '../common/paths.ts';
import { Problem } from '../common/problem.ts';
import {
  readCargoToml,
  type CargoToml,
  type Dependency,
  type WorkspaceTable,
} from './cargo-toml.ts';
import { appliesTo, type Platform } from './platform.ts';
import { MANIFEST } from './project.ts';
import { expandGlob, type FileTree } from './tree.ts';

export interface Workspace {
  folder: string;
  table: WorkspaceTable;
}

/** A dependency with what it inherits filled in, and its path from the top of the tree. */
export interface Requirement extends Dependency {
  key: string;
  /** Whether it is only for tests and examples. */
  dev: boolean;
}

const MOST_LEVELS = 32;

/** The manifests of one tree, each read once. */
export class Manifests {
  readonly #tree: FileTree;
  readonly #read = new Map<string, CargoToml | undefined>();

  constructor(tree: FileTree) {
    this.#tree = tree;
  }

  fileIn(folder: string): string {
    return this.#tree.shown(joinPath(folder, MANIFEST));
  }

  in(folder: string): CargoToml | undefined {
    if (!this.#read.has(folder)) {
      const text = this.#tree.text(joinPath(folder, MANIFEST));
      const toml = text === undefined ? undefined : readCargoToml(text, this.fileIn(folder));
      this.#read.set(folder, toml);
    }
    return this.#read.get(folder);
  }

  /** The nearest workspace at or above `folder` that does not exclude it. */
  workspaceOf(folder: string): Workspace | undefined {
    const named = this.in(folder)?.package?.workspace;
    let at = joinPath(folder, named ?? '');
    for (let level = 0; level < MOST_LEVELS; level += 1, at = folderOf(at)) {
      // A manifest further up that is no workspace's is none of our business, even if it is broken.
      if (!this.#tree.text(joinPath(at, MANIFEST))?.includes('workspace')) continue;
      const table = this.in(at)?.workspace;
      if (table && !this.#excludes({ folder: at, table }, folder)) return { folder: at, table };
    }
    return undefined;
  }

  #excludes({ folder, table }: Workspace, member: string): boolean {
    const covers = (path: string): boolean => isWithin(member, joinPath(folder, path));
    return member !== folder && table.exclude.some(covers) && !table.members.some(covers);
  }

  #listed(workspace: Workspace, patterns: readonly string[]): string[] {
    return patterns
      .flatMap((pattern) => expandGlob(this.#tree, workspace.folder, pattern))
      .filter((folder) => !this.#excludes(workspace, folder) && this.in(folder)?.package);
  }

  /** Those that it lists, its own package, and their path dependencies inside its folder. */
  membersOf(workspace: Workspace): string[] {
    const members = new Set(this.#listed(workspace, ['.', ...workspace.table.members]));
    for (const member of members) {
      for (const { path } of this.requirementsOf(member)) {
        if (path === undefined || !isWithin(path, workspace.folder)) continue;
        if (!this.#excludes(workspace, path) && this.in(path)?.package) members.add(path);
      }
    }
    return [...members];
  }

  /** The packages that a Cargo command given in `folder` is about. */
  selectedIn(folder: string): string[] {
    const { package: own, workspace: table } = this.in(folder) ?? {};
    const chosen = table?.['default-members'];
    if (table && chosen) return this.#listed({ folder, table }, chosen);
    return table && !own ? this.membersOf({ folder, table }) : [folder];
  }

  inheritedBy(folder: string): Workspace {
    const workspace = this.workspaceOf(folder);
    if (workspace) return workspace;
    throw new Problem(
      `${this.fileIn(folder)} takes a setting from a workspace that is not among the files.`,
      "Give the workspace's folder, or write the setting out.",
    );
  }

  /** The value of a key under `[package]`, which may be the workspace's. */
  packageValue(folder: string, key: string): unknown {
    const value = this.in(folder)?.package?.[key];
    if (!(typeof value === 'object' && value && 'workspace' in value)) return value;
    const shared = this.inheritedBy(folder).table.package[key];
    if (shared !== undefined) return shared;
    throw new Problem(
      `${this.fileIn(folder)} takes \`${key}\` from the workspace, which has none.`,
      'Add it under [workspace.package].',
    );
  }

  /** With no platform, those of every `[target]` table. */
  requirementsOf(folder: string, platform?: Platform): Requirement[] {
    const toml = this.in(folder);
    if (!toml) return [];
    const targeted = Object.entries(toml.target)
      .filter(([key]) => !platform || appliesTo(platform, key, this.fileIn(folder)))
      .map(([, table]) => table);
    return [toml, ...targeted].flatMap((table) =>
      (['dependencies', 'dev-dependencies'] as const).flatMap((kind) =>
        Object.entries(table[kind]).map(([key, given]) => ({
          ...this.#inFull(folder, key, given),
          key,
          dev: kind === 'dev-dependencies',
        })),
      ),
    );
  }

  #inFull(folder: string, key: string, given: Dependency): Dependency {
    const defaults = given['default-features'] ?? given.default_features;
    if (!given.workspace) {
      const path = given.path === undefined ? undefined : joinPath(folder, given.path);
      return { ...given, path, 'default-features': defaults };
    }
    const workspace = this.inheritedBy(folder);
    const { dependencies } = workspace.table;
    const shared = Object.hasOwn(dependencies, key) ? dependencies[key] : undefined;
    if (!shared) {
      throw new Problem(
        `The workspace has no dependency \`${key}\`.`,
        'Add it under [workspace.dependencies].',
      );
    }
    const base = this.#inFull(workspace.folder, key, { ...shared, workspace: false });
    return {
      ...base,
      optional: given.optional,
      features: [...base.features, ...given.features],
      'default-features': defaults || base['default-features'],
    };
  }
}
