// A unit of a plan as the toolchain takes it.
import { bytesOf } from '../cargo/file-contents.ts';
import type { Package } from '../cargo/package.ts';
import { externsOf, type Plan } from '../cargo/plan.ts';
import { isSource, rustMentions, usesFiles } from '../cargo/project.ts';
import type { CargoUnit } from '../cargo/selection.ts';
import { rustName } from '../cargo/targets.ts';
import { WORKSPACE } from '../toolchain/commands.ts';
import type { Crate, Files, Library } from '../toolchain/types.ts';
import { compilerPath } from './compiler-paths.ts';

/** The ways in which a program can learn its own name. */
const SEES_NAME = /\b(module_path|type_name\w*)\b|\bargs(_os)?\s*\(/;

function flagsOf({ own, target, asTest }: CargoUnit, { files, purpose }: Plan): string[] {
  const { debugAssertions, overflowChecks, features, lints } = own;
  const usual = purpose !== 'nucleus' && debugAssertions && overflowChecks;
  const named = rustMentions(files, /\bfeature\b/) ? [...features] : [];
  return [
    ...(usual
      ? []
      : [`-Cdebug-assertions=${debugAssertions}`, `-Coverflow-checks=${overflowChecks}`]),
    ...named.map((feature) => `--cfg=feature=${JSON.stringify(feature)}`),
    ...lints,
    ...(asTest && !target.harness ? ['--cfg=test'] : []),
  ];
}

function envOf({ own, target }: CargoUnit): Record<string, string> {
  const folder = (WORKSPACE + compilerPath(own.folder)).replace(/\/$/, '');
  return {
    ...own.env,
    CARGO_CRATE_NAME: rustName(target.name),
    CARGO_MANIFEST_DIR: folder,
    CARGO_MANIFEST_PATH: `${folder}/Cargo.toml`,
    ...(target.kind === 'bin' || target.kind === 'example' ? { CARGO_BIN_NAME: target.name } : {}),
  };
}

/**
 * Nothing is set that the source cannot notice. A simple package then has the arguments of a lone
 * file, and can take the toolchain's spare process. `rewritten` replaces the text of some files.
 */
export function crateOf(
  plan: Plan,
  unit: CargoUnit,
  libraries: ReadonlyMap<Package, Library>,
  rewritten: Files = {},
): Crate {
  const { own, target, asTest } = unit;
  const all = Object.entries({ ...plan.files, ...rewritten });
  const isCode = (path: string): boolean => isSource(path) || Object.hasOwn(rewritten, path);
  const files = all.filter(([path]) => isCode(path));
  const data = usesFiles(plan.files) ? all.filter(([path]) => !isCode(path)) : [];
  const externs = [...externsOf(unit)].map(([alias, extern]) => [
    alias,
    typeof extern === 'string' ? extern : libraries.get(extern),
  ]);
  const flags = flagsOf(unit, plan);
  const named =
    target.kind === 'lib' || (plan.declared && (asTest || rustMentions(plan.files, SEES_NAME)));
  return {
    root: compilerPath(target.root),
    files: Object.fromEntries(files.map(([path, text]) => [compilerPath(path), text])),
    edition: target.edition ?? own.edition,
    ...(named && { name: rustName(target.name) }),
    ...(data.length > 0 && {
      data: Object.fromEntries(data.map(([path, text]) => [compilerPath(path), bytesOf(text)])),
    }),
    ...(externs.length > 0 && { externs: Object.fromEntries(externs) }),
    ...(flags.length > 0 && { flags }),
    ...(rustMentions(plan.files, /CARGO_/) && { env: envOf(unit) }),
  };
}
