// What a Cargo project is, wherever it came from. docs/projects.md describes the model.
import type { Edition, Files } from '../toolchain/types.ts';

export const MANIFEST = 'Cargo.toml';

export interface Project {
  /** By path from the workspace's folder, or else the package's. A sibling's start with `../`. */
  files: Files;
  /** The folder of the package that is meant, where the files are a workspace's. */
  folder?: string;
  /** The crate root that is meant. Without a Cargo.toml, it is the only one. */
  root?: string;
  /** The package's name, where no Cargo.toml gives one. */
  name?: string;
  /** Replaces the package's edition. */
  edition?: Edition;
  /** These three are Cargo's `--bin`, `--features` and `--no-default-features`. */
  bin?: string;
  features?: readonly string[];
  noDefaultFeatures?: boolean;
  /**
   * Set where the code may be older than its Cargo.toml, or was written when a program's Cargo.toml
   * had no effect. If it does not compile as that file says, it is tried as it was compiled then.
   */
  lenient?: boolean;
}

/** docs/limits.md states each of these. The limits on source are the toolchain's. */
export const PROJECT_LIMITS = {
  dataFiles: 1000,
  dataBytes: 16 * 1024 ** 2,
  /** In the page, data is saved with the draft on every keystroke. */
  pageDataBytes: 2 * 1024 ** 2,
  /** How many names are looked at in a folder and those below it. */
  folderEntries: 5000,
  zipBytes: 16 * 1024 ** 2,
  zipEntries: 10_000,
} as const;

export const isManifest = (path: string): boolean => /(^|\/)Cargo\.toml$/.test(path);

/** Every other file is data. */
export const isSource = (path: string): boolean => path.endsWith('.rs') || isManifest(path);

export const sourceFilesOf = (files: Files): Files =>
  Object.fromEntries(Object.entries(files).filter(([path]) => isSource(path)));

/** Whether any Rust in `files` has `pattern` in it. */
export const rustMentions = (files: Files, pattern: RegExp): boolean =>
  Object.entries(files).some(([path, text]) => path.endsWith('.rs') && pattern.test(text));

/** No code can reach a file without one of these words. */
export const usesFiles = (files: Files): boolean =>
  rustMentions(files, /\b(fs|path|Path|PathBuf|current_dir|include(_str|_bytes)?)\b/);
