// All that can be known at a cursor without the compiler.
import type { Tokens } from '../../toolchain/today/tokens.ts';
import { balancedTokens } from './balanced.ts';
import { readProject, type Cursor } from './crate-items.ts';
import { crateName, type DeclaredItems } from './declared.ts';
import { ImplTable, qualifiedBounds } from './impl-table.ts';
import { NameTable, type TypeBindings } from './name-table.ts';
import { named, readHeader, type Bound, type RustType } from './rust-type.ts';
import type { Surroundings } from './source-items.ts';

export interface KnownCrates {
  std: DeclaredItems;
  sdk: DeclaredItems;
}

export interface Knowledge extends Surroundings {
  tokens: Tokens;
  names: NameTable;
  impls: ImplTable;
  /** The type parameters in scope, and `Self`. */
  generics: TypeBindings;
  /** Whether a path is in one of the learner's crates. */
  isOwn(path: string): boolean;
}

export function knowledgeAt(cursor: Cursor, { std, sdk }: KnownCrates): Knowledge {
  const tokens = balancedTokens(cursor.files[cursor.path] ?? '');
  const [own, around] = readProject(cursor, tokens);
  const usesSdk = Object.values(cursor.files).some((text) => /vrs[-_]core[-_]sdk/.test(text));
  const crates = [own, std, ...(usesSdk ? [sdk] : [])];
  const names = new NameTable(crates);

  const generics = new Map<string, RustType>();
  const assumed: Bound[] = [];
  for (const text of around.headers) {
    const { parameters, bounds, subject, trait: implemented } = readHeader(text);
    for (const name of parameters) generics.set(name, named(`#${name}`));
    if (subject) generics.set('Self', names.qualify(subject, around.module, generics));
    if (implemented) bounds.push([named('Self'), implemented]);
    const trait = /^(?:unsafe )?trait (\w+)/.exec(text)?.[1];
    if (trait) {
      generics.set('Self', named('#Self'));
      bounds.push([named('Self'), named(trait)]);
    }
    assumed.push(...qualifiedBounds(names, bounds, around.module, generics));
  }
  const roots = new Set(own.items.map(({ path }) => crateName(path)));
  return {
    ...around,
    tokens,
    names,
    impls: new ImplTable(names, crates, assumed),
    generics,
    isOwn: (path) => roots.has(crateName(path)),
  };
}
