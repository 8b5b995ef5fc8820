// What a name means in a module: items, `use`, globs and the prelude.
import {
  crateName,
  isWithin,
  lastName,
  parentPath,
  type DeclaredItems,
  type DeclaredItem,
  type DeclaredUse,
} from './declared.ts';
import { named, readHeader, UNKNOWN, type RustType } from './rust-type.ts';

const PRELUDE = new Map(
  `marker::Copy marker::Send marker::Sized marker::Sync marker::Unpin ops::Drop ops::Fn ops::FnMut
  ops::FnOnce mem::drop mem::size_of mem::size_of_val boxed::Box borrow::ToOwned clone::Clone
  cmp::PartialEq cmp::PartialOrd cmp::Eq cmp::Ord convert::AsRef convert::AsMut convert::Into
  convert::From convert::TryFrom convert::TryInto default::Default iter::Iterator iter::Extend
  iter::IntoIterator iter::DoubleEndedIterator iter::ExactSizeIterator iter::FromIterator
  option::Option option::Option::Some option::Option::None result::Result result::Result::Ok
  result::Result::Err string::String string::ToString vec::Vec`
    .split(/\s+/)
    .map((path) => [lastName(path), `std::${path}`]),
);

const crateItem = (name: string): DeclaredItem => ({
  kind: 'mod',
  name,
  path: name,
  module: '',
  signature: `crate ${name}`,
  isPublic: true,
  members: [],
});

function withVariants(item: DeclaredItem): DeclaredItem[] {
  const variants = item.members
    .filter(({ kind }) => kind === 'variant')
    .map(({ name, signature }): DeclaredItem => ({
      ...crateItem(name),
      kind: 'variant',
      path: `${item.path}::${name}`,
      module: item.path,
      signature,
    }));
  return [item, ...variants];
}

const isSeen = ({ isPublic, module }: DeclaredItem | DeclaredUse, viewer: string): boolean =>
  isPublic || isWithin(viewer, module);

function addTo<Value>(groups: Map<string, Value[]>, key: string, value: Value): void {
  if (!groups.get(key)?.push(value)) groups.set(key, [value]);
}

/** Types and names that a declaration's own parameters give, such as `T` and `Self`. */
export type TypeBindings = ReadonlyMap<string, RustType>;

export class NameTable {
  readonly #byPath = new Map<string, DeclaredItem>();
  readonly #byName = new Map<string, DeclaredItem[]>();
  readonly #byModule = new Map<string, DeclaredItem[]>();
  readonly #uses = new Map<string, DeclaredUse[]>();
  /** Imports may go round in a circle. */
  readonly #following = new Set<DeclaredUse>();

  /** Where only a name is known, an earlier crate wins. */
  constructor(crates: readonly DeclaredItems[]) {
    for (const { items, uses } of crates) {
      for (const item of items.flatMap(withVariants)) {
        const root = crateName(item.module);
        if (root && !this.#byPath.has(root)) this.#byPath.set(root, crateItem(root));
        this.#byPath.set(item.path, item);
        addTo(this.#byName, item.name, item);
        addTo(this.#byModule, item.module, item);
      }
      for (const use of uses) addTo(this.#uses, use.module, use);
    }
  }

  at(path: string): DeclaredItem | undefined {
    return this.#byPath.get(path);
  }

  everyItem(): DeclaredItem[] {
    return [...this.#byPath.values()];
  }

  allNamed(name: string): DeclaredItem[] {
    return this.#byName.get(name) ?? [];
  }

  #follow<Result>(use: DeclaredUse, then: (target: DeclaredItem) => Result): Result | undefined {
    if (this.#following.has(use)) return undefined;
    this.#following.add(use);
    const target =
      this.resolve(use.target, use.module) ?? this.resolve(`${use.target}!`, use.module);
    const result = target && then(target);
    this.#following.delete(use);
    return result;
  }

  /** A glob takes only what its own module, the `viewer`, can see. */
  #child(module: string, name: string, viewer = module): DeclaredItem | undefined {
    const own = this.at(`${module}::${name}`);
    if (own && isSeen(own, viewer)) return own;
    const uses = (this.#uses.get(module) ?? []).filter((use) => isSeen(use, viewer));
    // One `use` brings both an item and a macro of the same name.
    const asMacro = (item: DeclaredItem): DeclaredItem | undefined =>
      this.at(item.path.replace(/!?$/, '!'));
    let found: DeclaredItem | undefined;
    for (const use of uses) {
      if (use.name === name) found ??= this.#follow(use, (item) => item);
      if (`${use.name}!` === name) found ??= this.#follow(use, asMacro);
    }
    for (const use of uses.filter((each) => each.name === '*')) {
      found ??= this.#follow(use, ({ path }) => this.#child(path, name, module));
    }
    return found;
  }

  /** What `viewer` can name in `module`, each under the name that it has there. */
  children(module: string, viewer: string): [name: string, DeclaredItem][] {
    const own = (this.#byModule.get(module) ?? []).filter((each) => isSeen(each, viewer));
    const imported = (this.#uses.get(module) ?? [])
      .filter((each) => isSeen(each, viewer))
      .flatMap(
        (use) =>
          this.#follow(use, (item): [string, DeclaredItem][] =>
            use.name === '*' ? this.children(item.path, module) : [[use.name, item]],
          ) ?? [],
      );
    return [...own.map((item): [string, DeclaredItem] => [item.name, item]), ...imported];
  }

  #first(name: string, module: string): DeclaredItem | undefined {
    if (name === 'crate') return this.at(crateName(module)) ?? crateItem(crateName(module));
    if (name === 'self' || name === 'super')
      return this.at(name === 'self' ? module : parentPath(module));
    const own = module === 'std' && !name.endsWith('!') ? undefined : this.#child(module, name);
    const outer = name.endsWith('!') ? `std::${name}` : name.replace(/^(core|alloc)$/, 'std');
    return own ?? this.at(PRELUDE.get(name) ?? outer);
  }

  resolve(path: string, module: string): DeclaredItem | undefined {
    const [first = '', ...rest] = path.split('::');
    let item = this.#first(first, module);
    for (const name of rest) {
      item &&= name === 'super' ? this.at(item.module) : this.#child(item.path, name);
    }
    return item;
  }

  /** For a name that is not in scope: a derive, a short name in the index, or one that rustc printed. */
  #guess(path: string, module: string): DeclaredItem | undefined {
    const all = this.allNamed(lastName(path)).filter(({ kind }) =>
      /^(struct|enum|union|trait)$/.test(kind),
    );
    const within = (root: string): DeclaredItem | undefined =>
      all.find((item) => isWithin(item.path, root));
    if (module === 'std' || /^(std|core|alloc)::/.test(path)) return within('std');
    if (path.startsWith('derived::')) return within('std') ?? all.at(-1);
    return within(crateName(module)) ?? within('std') ?? all[0];
  }

  /** With full paths, and without aliases. A name that is not known stays as it is. */
  qualify(type: RustType, module: string, bindings: TypeBindings, depth = 0): RustType {
    const args = type.args.map((arg) => this.qualify(arg, module, bindings, depth));
    const bound = bindings.get(crateName(type.name));
    if (bound) return type.name.includes('::') ? named(`::${lastName(type.name)}`, bound) : bound;
    if (!/^[\p{L}_]./u.test(type.name + ' ') || /^(_|dyn|impl|fn)$/.test(type.name))
      return named(type.name, ...args);

    const isShort = type.name.startsWith('derived::') || !type.name.includes('::');
    const item =
      this.resolve(type.name, module) ?? (isShort ? this.#guess(type.name, module) : undefined);
    if (item?.kind !== 'type') return named(item?.path ?? type.name, ...args);
    const { parameters, subject } = readHeader(item.signature);
    if (!subject || depth > 8) return UNKNOWN;
    const given = new Map(parameters.map((name, at) => [name, args[at] ?? UNKNOWN]));
    return this.qualify(subject, item.module, given, depth + 1);
  }

  /** rustc's paths start at the crate's root, and may pass through functions and private modules. */
  qualifyPrinted(type: RustType, module: string, bindings: TypeBindings): RustType {
    const root = crateName(module);
    const respelled = ({ name, args }: RustType, isTrait = false): RustType => {
      // rustc prints a parameter's `impl Trait` as it was written.
      const written = isTrait ? this.resolve(name, module) : undefined;
      const isPath = /^\p{L}/u.test(name) && !bindings.has(crateName(name));
      const own = this.at(`${root}::${name}`);
      const known = own && own.kind !== 'type' ? own : this.resolve(name, 'std');
      const isForeign =
        name.includes('::') &&
        !/^(std|core|alloc)::/.test(name) &&
        !this.at(crateName(name)) &&
        !this.at(`${root}::${crateName(name)}`);
      const item = isPath && !isForeign ? (known ?? this.#guess(name, module)) : undefined;
      return named(
        (written ?? item)?.path ?? name,
        ...args.map((arg) => respelled(arg, name === 'impl')),
      );
    };
    return this.qualify(respelled(type), 'std', bindings);
  }

  /** The path by which a `use` in `module` can name the item, if it may. */
  importPath(item: DeclaredItem, module: string): string | undefined {
    const isOpen = (each: DeclaredItem | undefined): boolean =>
      !each || (isSeen(each, module) && isOpen(this.at(each.module)));
    const root = crateName(item.path);
    let path: string | undefined = item.path;
    if (!isOpen(item)) {
      const [name] = this.children(root, module).find(([, each]) => each === item) ?? [];
      path = name && `${root}::${name}`;
    }
    // Every nucleus has these two through the SDK, and not each has them in its manifest.
    return path
      ?.replace(new RegExp(`^${crateName(module)}(?=::)`), 'crate')
      .replace(/^parity_scale_codec(?=::)/, 'vrs_core_sdk::codec')
      .replace(/^scale_info(?=::)/, 'vrs_core_sdk::scale_info');
  }

  /** Also when its `use` leads to a crate that is not known. */
  isTaken(name: string, module: string): boolean {
    const isImported = this.#uses.get(module)?.some((use) => use.name === name) ?? false;
    return isImported || this.resolve(name, module) !== undefined;
  }

  traitsInScope(module: string): Set<string> {
    const own = this.children(module, module).map(([, { path }]) => path);
    return new Set([...PRELUDE.values(), ...own]);
  }
}
