// What a crate declares, whether read from its source or from the index of std.

export type MemberKind = 'field' | 'variant' | 'method' | 'function' | 'constant' | 'type';

export interface DeclaredMember {
  kind: MemberKind;
  name: string;
  signature: string;
  isPublic: boolean;
  /** For a trait's function that has no default. */
  required?: boolean;
}

export type ItemKind =
  | 'mod'
  | 'struct'
  | 'enum'
  | 'union'
  | 'trait'
  | 'type'
  | 'fn'
  | 'constant'
  | 'macro'
  | 'primitive'
  | 'variant';

export interface DeclaredItem {
  kind: ItemKind;
  /** A macro's ends with `!`. */
  name: string;
  /** From its crate's name on. A primitive's is its name. */
  path: string;
  module: string;
  signature: string;
  isPublic: boolean;
  members: DeclaredMember[];
}

export interface DeclaredImpl {
  header: string;
  module: string;
  members: DeclaredMember[];
}

export interface DeclaredUse {
  module: string;
  /** `*` for a glob, and `_` for a trait that is given no name. */
  name: string;
  target: string;
  isPublic: boolean;
}

export interface DeclaredItems {
  items: DeclaredItem[];
  impls: DeclaredImpl[];
  uses: DeclaredUse[];
}

export const lastName = (path: string): string => path.slice(path.lastIndexOf(':') + 1);
export const parentPath = (path: string): string => path.replace(/(^|::)[^:]*$/, '');
export const crateName = (path: string): string => path.replace(/::.*/, '');
export const isWithin = (path: string, module: string): boolean =>
  path === module || path.startsWith(`${module}::`);

/** The member that a signature declares, without `pub` or a body. */
export function memberOf(signature: string, isPublic = true): DeclaredMember {
  const [, keyword, name = ''] =
    /^(?:.*\b(fn|const|type) )?((?:r#)?\p{XID_Continue}+)/u.exec(
      signature.replace(/[:(<{=].*/, ''),
    ) ?? [];
  const takesSelf = /^[^(]*(<.*?>)?\((& ?('\w+ )?)?(mut )?self\b(?!::)/.test(signature);
  let kind: MemberKind = signature.startsWith(`${name}:`) ? 'field' : 'variant';
  if (keyword === 'fn') kind = takesSelf ? 'method' : 'function';
  else if (keyword) kind = keyword === 'type' ? 'type' : 'constant';
  return { kind, name, signature, isPublic };
}
