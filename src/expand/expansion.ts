import type { Cfg, CfgSettings } from './cfg.ts';
import type { Range, Rewriter } from '../common/rewrite.ts';
import type { Meta } from './syntax-tree.ts';

export interface CrateSettings extends CfgSettings {
  /** The path of the crate root. */
  root: string;
  /** Its dependencies, by the names that its code uses. */
  externs?: ReadonlyMap<string, unknown>;
  /** The package names under `[dependencies]`. */
  packages: ReadonlySet<string>;
  /** Items to add at the end of the crate root. */
  epilogue?: string;
}

/** Something that the real macros refuse. */
export interface Refusal extends Range {
  file: string;
  message: string;
  help?: string;
}

export interface Export {
  /** Such as `__nucleus_post_add_user`. */
  name: string;
  /** The Rust function's name. */
  function?: string;
  /** A parameter that is not a plain name is called by its pattern. */
  parameters: string[];
  file: string;
  /** The offset of the function's name in that file. */
  start: number;
}

/** What the expansion of one item works with. */
export interface Context {
  crate: CrateSettings;
  cfg: Cfg;
  out: Rewriter;
  /** The names that the project's `macro_rules!` define. */
  macros: ReadonlySet<string>;
  identify<Name extends string>(meta: Meta, known: readonly Name[]): Name | undefined;
  refuse(at: Range, message: string, help?: string): void;
  /** False after refusing a second export of that name. */
  addExport(entry: Omit<Export, 'file' | 'start'>, at: Range): boolean;
}
