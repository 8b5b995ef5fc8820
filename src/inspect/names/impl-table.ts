// Which impls apply to a type. This only chooses what to offer, so whatever it cannot decide, such
// as a bound on an associated type or the arguments of a trait, it takes as met.
import {
  isWithin,
  type DeclaredItems,
  type DeclaredImpl,
  type DeclaredMember,
} from './declared.ts';
import type { NameTable, TypeBindings } from './name-table.ts';
import {
  named,
  readHeader,
  readType,
  sameType,
  UNKNOWN,
  type Bound,
  type RustType,
} from './rust-type.ts';

/** A parameter `T` of the impl is the type `$T`. */
interface Pattern {
  impl: DeclaredImpl;
  trait: string;
  subject: RustType;
  bounds: Bound[];
  variables: TypeBindings;
}

export interface ImplMatch {
  impl: DeclaredImpl;
  /** What its parameters stand for. */
  bindings: TypeBindings;
  /** Whether it is for every type that meets its bounds. */
  blanket: boolean;
}

const DEEPEST = 12;
/** The index has no impls of these. */
const ALWAYS_MET = /^std::.*::(Send|Sync|Unpin|\w*UnwindSafe|\w*Fn(Mut|Once)?)$/;
const SCALAR = /^([iuf]\d+|[iu]size|char|bool)$/;
const COPIED = /^std::(clone::Clone|marker::Copy)$/;

const patternsByCrate = new WeakMap<DeclaredItems, Map<string, Pattern[]>>();

export function qualifiedBounds(
  names: NameTable,
  bounds: Bound[],
  module: string,
  bindings: TypeBindings,
): Bound[] {
  return bounds.map(([subject, trait]) => [
    names.qualify(subject, module, bindings),
    names.qualify(trait, module, bindings),
  ]);
}

/** By trait. Inherent impls are under the empty name. */
function patternsOf(crate: DeclaredItems, names: NameTable): Map<string, Pattern[]> {
  const patterns = patternsByCrate.get(crate) ?? new Map<string, Pattern[]>();
  if (patternsByCrate.has(crate)) return patterns;
  for (const impl of crate.impls) {
    const header = readHeader(impl.header);
    if (!header.subject || header.subject === UNKNOWN) continue;
    const variables = new Map(header.parameters.map((name) => [name, named(`$${name}`)]));
    const subject = names.qualify(header.subject, impl.module, variables);
    const trait = header.trait ? names.qualify(header.trait, impl.module, variables).name : '';
    const bounds = qualifiedBounds(names, header.bounds, impl.module, variables);
    const pattern = { impl, trait, subject, bounds, variables };
    if (!patterns.get(trait)?.push(pattern)) patterns.set(trait, [pattern]);
  }
  patternsByCrate.set(crate, patterns);
  return patterns;
}

function unify(pattern: RustType, type: RustType, found: Map<string, RustType>): boolean {
  if (pattern.name.startsWith('$')) found.set(pattern.name, type);
  if (pattern.name.startsWith('$') || pattern.name === '_' || type.name === '_') return true;
  if (pattern.name === '(..)') return type.name === '()' && type.args.length > 0;
  if (pattern.name !== type.name) return false;
  if (type.name === '()' && pattern.args.length !== type.args.length) return false;
  if (type.name === 'dyn')
    return pattern.args.every(({ name }) => type.args.some((arg) => arg.name === name));
  // rustc leaves out an argument that has its default.
  return pattern.args.every((arg, at) => unify(arg, type.args[at] ?? UNKNOWN, found));
}

const substituted = (type: RustType, found: TypeBindings): RustType =>
  type.name.startsWith('$')
    ? (found.get(type.name) ?? UNKNOWN)
    : named(type.name, ...type.args.map((arg) => substituted(arg, found)));

export class ImplTable {
  readonly #names: NameTable;
  readonly #patterns: Map<string, Pattern[]>[];
  readonly #assumed: Bound[];

  /** `assumed` are the bounds of the generic code around the cursor. */
  constructor(names: NameTable, crates: readonly DeclaredItems[], assumed: Bound[]) {
    this.#names = names;
    this.#patterns = crates.map((crate) => patternsOf(crate, names));
    this.#assumed = assumed;
  }

  #withSupertraits(trait: RustType, depth = 0): RustType[] {
    const item = this.#names.at(trait.name);
    if (!item || depth > DEEPEST) return [trait];
    const supers = readHeader(item.signature).bounds.filter(([{ name }]) => name === 'Self');
    const qualified = supers.map(([, each]) => this.#names.qualify(each, item.module, new Map()));
    return [trait, ...qualified.flatMap((each) => this.#withSupertraits(each, depth + 1))];
  }

  /** The traits that a parameter, a `dyn` or an `impl` is declared to have. */
  declaredTraits(type: RustType): RustType[] {
    const own = type.name === 'dyn' || type.name === 'impl' ? type.args : [];
    const assumed = this.#assumed.filter(([subject]) => sameType(subject, type));
    return [...own, ...assumed.map(([, trait]) => trait)].flatMap((trait) =>
      this.#withSupertraits(trait),
    );
  }

  /** The impls of a trait for a type, or with the empty name its inherent impls. */
  matches(type: RustType, trait: string, depth = 0): ImplMatch[] {
    const patterns = this.#patterns.flatMap((byTrait) => byTrait.get(trait) ?? []);
    return patterns.flatMap(({ impl, subject, bounds, variables }) => {
      const found = new Map<string, RustType>();
      if (!unify(subject, type, found)) return [];
      const element = subject.name === '(..)' ? subject.args[0]?.name : undefined;
      const isMet = ([bounded, { name }]: Bound): boolean =>
        (bounded.name === element ? type.args : [substituted(bounded, found)]).every(
          (each) => bounded.name.startsWith('::') || this.implements(each, name, depth + 1),
        );
      if (!bounds.every(isMet)) return [];
      const bindings = new Map(
        [...variables].map(([name, each]) => [name, substituted(each, found)]),
      );
      return [{ impl, bindings, blanket: subject.name.startsWith('$') }];
    });
  }

  implements(type: RustType, trait: string, depth = 0): boolean {
    const isDecidable = this.#names.at(trait)?.kind === 'trait' && !ALWAYS_MET.test(trait);
    if (type.name === '_' || !isDecidable || depth > DEEPEST) return true;
    if (trait === 'std::marker::Sized') return !/^(dyn|str|\[\])$/.test(type.name);
    if (COPIED.test(trait) && /^(\(\)|fn|\{closure\})$/.test(type.name)) {
      return type.args.every((each) => this.implements(each, trait, depth + 1));
    }
    if (this.declaredTraits(type).some(({ name }) => name === trait)) return true;
    return this.matches(type, trait, depth).length > 0;
  }

  /** Whether the `where` of one of std's methods is met, as for `sort` or `rev`. */
  allows({ signature }: DeclaredMember, module: string, bindings: TypeBindings): boolean {
    if (!signature.includes(' where ') || !isWithin(module, 'std')) return true;
    const { parameters, bounds } = readHeader(signature);
    return bounds.every(([{ name }, trait]) => {
      // These traits are unstable, and so not in the index. Joining numbers is a common mistake.
      if (/^(Join|Concat)$/.test(trait.name)) return !SCALAR.test(bindings.get('T')?.name ?? '');
      const subject = parameters.includes(name) ? undefined : bindings.get(name);
      return !subject || this.implements(subject, this.#names.qualify(trait, 'std', bindings).name);
    });
  }

  dereferenced(type: RustType): RustType | undefined {
    const [inner] = type.args;
    if (type.name === '&' || type.name === '&mut') return inner;
    if (type.name === '[;]' && inner) return named('[]', inner);
    const declared = this.declaredTraits(type).flatMap(({ args }) => args);
    const [match] = this.matches(type, 'std::ops::Deref');
    const written = match?.impl.members.find(({ name }) => name === 'Target')?.signature;
    if (!match || !written) return declared.find(({ name }) => name === '=Target')?.args[0];
    const target = this.#names.qualify(
      readType(written.replace(/.*?=/, '')),
      match.impl.module,
      match.bindings,
    );
    const [pointer] = target.args;
    return target.name === '::Target' && pointer ? this.dereferenced(pointer) : target;
  }
}
