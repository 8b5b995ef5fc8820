// Rust that needs procedural macros, to Rust that does not. docs/expander.md has the scheme.
import type { Node, Parser, Tree } from 'web-tree-sitter';
import type { Files } from '../toolchain/types.ts';
import { aliasesIn, identify, type Alias } from './aliases.ts';
import { Cfg } from './cfg.ts';
import type { Context, CrateSettings, Export, Refusal } from './expansion.ts';
import { ABI_EXPORT, exportOf } from './export-names.ts';
import { expandFile, type Link } from './file.ts';
import { folderOf, joinPath } from '../common/paths.ts';
import { Rewriter, type Rewritten } from '../common/rewrite.ts';
import { COMMENTS, isComment, rangeOf } from './syntax-tree.ts';

export interface Expansion {
  /** The files that are part of the crate, by path. */
  files: Map<string, Rewritten>;
  exports: Export[];
  refusals: Refusal[];
}

/** A file, with the folder in which the files of its modules are looked for. */
interface Module {
  file: string;
  folder: string;
}

function follow(
  { kind, within, name, path }: Link,
  from: Module,
  files: Files,
): Module | undefined {
  const beside = kind === 'include' || (path !== undefined && within.length === 0);
  const base = beside ? folderOf(from.file) : joinPath(from.folder, ...within);
  const choices = path ? [path] : [`${name}.rs`, `${name}/mod.rs`];
  const file = choices
    .map((choice) => joinPath(base, choice))
    .find((each) => Object.hasOwn(files, each));
  return file ? { file, folder: path ? folderOf(file) : joinPath(base, name) } : undefined;
}

/** Text added after an unfinished item would finish it, and hide the learner's error. */
function endsWhole(root: Node): boolean {
  const last = root.children.findLast(
    (node) => !isComment(node) || node.childForFieldName('outer'),
  );
  if (!last) return true;
  if (last.type === 'attribute_item' || isComment(last)) return false;
  const end = root.descendantForIndex(last.endIndex - 1, last.endIndex);
  return ['}', ';', ']'].includes(end?.type ?? '');
}

function secondExport(name: string): string {
  if (name === ABI_EXPORT) return 'a crate can have only one `#[nucleus]` module';
  const single = (['init', 'callback'] as const).find((kind) => name === exportOf({ kind }));
  if (single) return `a crate can have only one \`#[${single}]\` function`;
  return `two functions would both be exported as \`${name}\``;
}

/** `files` is the whole project, since a dependency may rename what this crate imports. */
export function expandCrate(parser: Parser, files: Files, crate: CrateSettings): Expansion {
  const trees = new Map<string, Tree>();
  const aliases: Alias[] = [];
  const macros = new Set<string>();
  const outs = new Map<string, Rewriter>();
  const exports: Export[] = [];
  const refusals: Refusal[] = [];
  const cfg = new Cfg(crate);

  const rootOf = (file: string): Node => {
    const tree = trees.get(file) ?? parser.parse(files[file] ?? '');
    if (!tree) throw new Error('the parser has no grammar');
    trees.set(file, tree);
    return tree.rootNode;
  };

  const visit = (module: Module): void => {
    const { file } = module;
    if (outs.has(file)) return;
    const root = rootOf(file);
    const out = new Rewriter(files[file] ?? '', root.descendantsOfType(COMMENTS).map(rangeOf));
    outs.set(file, out);
    const context: Context = {
      crate,
      cfg,
      out,
      macros,
      identify: (meta, known) => identify(meta, known, file, aliases),
      refuse: ({ start, end }, message, help) => refusals.push({ file, start, end, message, help }),
      addExport: (entry, at) => {
        if (!exports.some(({ name }) => name === entry.name)) {
          exports.push({ ...entry, file, start: at.start });
          return true;
        }
        context.refuse(at, secondExport(entry.name));
        return false;
      },
    };
    for (const link of expandFile(root, parser, context)) {
      const next = follow(link, module, files);
      if (next) visit(next);
    }
  };

  try {
    for (const [file, text] of Object.entries(files)) {
      if (!file.endsWith('.rs') || !/\b(as|macro_rules)\b/.test(text)) continue;
      aliases.push(...aliasesIn(rootOf(file), file));
      for (const definition of rootOf(file).descendantsOfType('macro_definition')) {
        macros.add(definition.childForFieldName('name')?.text ?? '');
      }
    }
    visit({ file: crate.root, folder: folderOf(crate.root) });
    const out = outs.get(crate.root);
    if (out && crate.epilogue && endsWhole(rootOf(crate.root))) {
      const end = out.source.length;
      out.insert(end, `\n${crate.epilogue}`, { start: end, end });
    }
  } finally {
    for (const tree of trees.values()) tree.delete();
  }
  const rewritten = [...outs].map(([file, out]) => [file, out.finish()] as const);
  return { files: new Map(rewritten), exports, refusals };
}
