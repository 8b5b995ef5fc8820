// The fields, methods and associated items of a type, in the order in which rustc looks for them.
import { isWithin, lastName, type DeclaredItem, type DeclaredMember } from './declared.ts';
import type { Knowledge } from './knowledge.ts';
import type { TypeBindings } from './name-table.ts';
import { named, readHeader, type RustType } from './rust-type.ts';

export interface FoundMember extends DeclaredMember {
  /** The type or trait that declares it. A tuple's field has none. */
  owner?: DeclaredItem;
  bindings: TypeBindings;
  /** How many times the receiver is dereferenced to reach it. */
  steps: number;
  /** Set when its trait is not in scope. */
  needsUse?: boolean;
}

const MOST_STEPS = 10;
/** The names that the documentation has for the types that have none. */
const PRIMITIVES: Record<string, string> = {
  '[]': 'slice',
  '[;]': 'array',
  '*const': 'pointer',
  '*mut': 'pointer',
};
/** Operators and formatting call these. Nobody wants them imported for a call by name. */
const NOT_IMPORTED = /^std::(ops|borrow|any|fmt(?!::Write))::/;

const ownerOf = ({ names }: Knowledge, { name, args }: RustType): DeclaredItem | undefined =>
  names.at(name === 'dyn' ? (args[0]?.name ?? '') : (PRIMITIVES[name] ?? name));

/** As it would be written, without lifetimes or the lengths of arrays. */
export function typeText({ name, args }: RustType): string {
  const [parts, inner] = [args.map(typeText), args[0] ? typeText(args[0]) : ''];
  if (name === '()') return `(${parts.join(', ')}${parts.length === 1 ? ',' : ''})`;
  if (name === '[]' || name === '[;]') return name === '[]' ? `[${inner}]` : `[${inner}; _]`;
  if (/^(&|\*|dyn$|impl$)/.test(name))
    return `${name}${name === '&' ? '' : ' '}${parts.join(' + ')}`;
  if (name.startsWith('::')) return inner + name;
  if (name.startsWith('=')) return `${name.slice(1)} = ${inner}`;
  return lastName(name).replace('#', '') + (parts.length > 0 ? `<${parts.join(', ')}>` : '');
}

function fieldsOf(known: Knowledge, type: RustType, steps: number): FoundMember[] {
  if (type.name === '()') {
    return type.args.map((arg, at) => {
      const signature = `${at}: ${typeText(arg)}`;
      return {
        kind: 'field',
        name: `${at}`,
        signature,
        isPublic: true,
        bindings: new Map(),
        steps,
      };
    });
  }
  const owner = known.names.at(type.name);
  if (!owner) return [];
  const { parameters } = readHeader(owner.signature);
  const bindings = new Map(type.args.map((arg, at) => [parameters[at] ?? '', arg]));
  return owner.members
    .filter(
      ({ kind, isPublic }) =>
        kind === 'field' && (isPublic || isWithin(known.module, owner.module)),
    )
    .map((field) => ({ ...field, owner, bindings, steps }));
}

function inherentOf(known: Knowledge, type: RustType, steps: number): FoundMember[] {
  const owner = ownerOf(known, type);
  return known.impls.matches(type, '').flatMap(({ impl, bindings }) =>
    impl.members
      .filter(({ isPublic }) => isPublic || isWithin(known.module, impl.module))
      .filter((member) => known.impls.allows(member, impl.module, bindings))
      .map((member) => ({ ...member, owner, bindings, steps })),
  );
}

function fromTraits(known: Knowledge, type: RustType, steps: number): FoundMember[] {
  const { names, impls, module } = known;
  const inScope = names.traitsInScope(module);
  // A bound brings its methods along, imported or not. `impl Trait` in a result does not.
  const declared = impls.declaredTraits(type).map(({ name }) => name);
  const isResult =
    type.name === 'impl' && !known.headers.some((each) => /: (&|mut )*impl /.test(each));
  const bindings = new Map([['Self', type]]);
  return names.everyItem().flatMap((owner) => {
    const { kind, path, members } = owner;
    if (kind !== 'trait' || members.length === 0 || /::(Drop|\w*Fn(Mut|Once)?)$/.test(path))
      return [];
    const needsUse = !inScope.has(path) && (isResult || !declared.includes(path));
    if (needsUse && (NOT_IMPORTED.test(path) || !names.importPath(owner, module))) return [];
    if (!impls.implements(type, path)) return [];
    // Or every value would be offered the traits of the codec.
    const isBlanket = (): boolean =>
      !declared.includes(path) && impls.matches(type, path).every(({ blanket }) => blanket);
    if (needsUse && !known.isOwn(path) && isBlanket()) return [];
    return members
      .filter((member) => member.kind !== 'type' && impls.allows(member, owner.module, bindings))
      .map((member) => ({ ...member, owner, bindings, steps, needsUse }));
  });
}

/** A member that needs a `use` never hides one that does not. */
function firstOfEachName(members: FoundMember[]): FoundMember[] {
  const first = new Map<string, FoundMember>();
  for (const member of members.toSorted((a, b) => Number(!!a.needsUse) - Number(!!b.needsUse))) {
    const key = `${member.kind === 'field'} ${member.name}`;
    if (!first.has(key)) first.set(key, member);
  }
  return [...first.values()];
}

/** What may follow a value of this type and a dot. */
export function membersAfterDot(known: Knowledge, receiver: RustType): FoundMember[] {
  const found: FoundMember[] = [];
  const passed: string[] = [];
  const ofReferences: FoundMember[] = [];
  let type: RustType | undefined = receiver;
  for (let steps = 0; type && type.name !== '_' && passed.length < MOST_STEPS;) {
    const isCallable = ({ kind, signature }: FoundMember): boolean => {
      if (signature.includes('(self: &mut &')) return passed.at(-1)?.startsWith('&') ?? false;
      const wrapper = /\((?:mut )?self: (?:&(?:mut )?)?(\w+)</.exec(signature)?.[1];
      return (
        kind === 'method' && (!wrapper || [...passed, lastName(type?.name ?? '')].includes(wrapper))
      );
    };
    if (type.name === '&' || type.name === '&mut') {
      // Last, so that `clone` of a `&String` is the String's own.
      ofReferences.push(...fromTraits(known, type, steps).filter(isCallable));
    } else {
      const byReference = fromTraits(known, named('&', type), steps).filter(({ signature }) =>
        /\((mut )?self[,)]/.test(signature),
      );
      const methods = [...inherentOf(known, type, steps), ...fromTraits(known, type, steps)];
      found.push(...fieldsOf(known, type, steps), ...methods.filter(isCallable));
      ofReferences.push(...byReference.filter(({ name }) => name === 'into_iter'));
      steps += 1;
    }
    passed.push(lastName(type.name));
    type = known.impls.dereferenced(type);
  }
  return firstOfEachName([...found, ...ofReferences]);
}

/** What may follow this type and `::`, apart from an enum's variants. */
export function associatedMembers(known: Knowledge, type: RustType): FoundMember[] {
  const owner = known.names.at(type.name);
  if (owner?.kind === 'trait') {
    return owner.members
      .filter(({ kind }) => kind !== 'type')
      .map((member) => ({ ...member, owner, bindings: new Map(), steps: 0 }));
  }
  const types = known.impls.declaredTraits(type).flatMap(({ name }) => {
    const trait = known.names.at(name);
    const own = trait?.members.filter(({ kind }) => kind === 'type') ?? [];
    return own.map((member) => ({ ...member, owner: trait, bindings: new Map(), steps: 0 }));
  });
  return firstOfEachName([...types, ...inherentOf(known, type, 0), ...fromTraits(known, type, 0)]);
}
