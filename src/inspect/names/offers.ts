// What the editor offers at a cursor: after a dot, after `::`, and for a name that needs a `use`.
import { isName, tokenBefore } from './balanced.ts';
import type { Cursor } from './crate-items.ts';
import {
  isWithin,
  lastName,
  type DeclaredItem,
  type ItemKind,
  type MemberKind,
} from './declared.ts';
import { knowledgeAt, type Knowledge, type KnownCrates } from './knowledge.ts';
import { receiverType, type ProbeCheck } from './type-probes.ts';
import { readType, type RustType } from './rust-type.ts';
import { associatedMembers, membersAfterDot, typeText, type FoundMember } from './type-members.ts';
import { qualifierAt, readQualifier } from './written-path.ts';

export interface Offer {
  label: string;
  kind: ItemKind | MemberKind | 'keyword';
  /** The signature from after the name, without its bounds. */
  detail: string;
  /** The lower, the nearer to the top. */
  rank: number;
  /** What to write after `use`. */
  use?: string;
}

/** The ranks below this one are for a type's own members, by how far they are dereferenced. */
const OF_A_TRAIT = 10;
const NEEDS_USE = 30;
/** Nearly every type has these, and they are seldom what is looked for. */
const COMMONPLACE = /^std::(cmp|convert|borrow)::/;

/** Of std's hundreds of methods, a learner is usually after one of these. */
const EVERYDAY = new Set(
  `new from with_capacity len is_empty push push_str pop insert remove get get_mut contains
  contains_key entry or_insert keys values iter iter_mut into_iter chars lines split trim parse
  to_string clone next map filter collect sum count enumerate unwrap unwrap_or expect is_some is_ok
  and_then sort first last borrow_mut lock`.split(/\s+/),
);

function detailOf(name: string, signature: string): string {
  const rest = signature.slice(
    signature.search(new RegExp(`(?<!\\w)${name.replace('!', '')}(?!\\w)`)) + name.length,
  );
  // No stable Rust can name an allocator.
  return rest.replace(/ where .*|, A(?=>)/g, '').replace(/^<.*?>(?=\()/, '');
}

function useOf({ names, module }: Knowledge, item: DeclaredItem): string | undefined {
  const path = names.importPath(item, module);
  return path && (names.isTaken(item.name, module) ? `${path} as _` : path);
}

function offerOfMember(known: Knowledge, member: FoundMember): Offer {
  const { name, kind, signature, owner, bindings, steps, needsUse } = member;
  const detail = detailOf(name, signature).replace(/(?<![\w:])[A-Z]\w*(?!\w|::| as )/g, (word) => {
    const text = word === 'Self' ? '_' : typeText(bindings.get(word) ?? { name: '_', args: [] });
    return text === '_' || text.length > 24 ? word : text;
  });
  let rank = kind === 'field' ? 0 : 1 + steps;
  if (owner?.kind === 'trait' && !known.isOwn(owner.path)) {
    rank += COMMONPLACE.test(owner.path) ? 2 * OF_A_TRAIT : OF_A_TRAIT;
  }
  if (/\bunsafe fn|\*(const|mut) /.test(signature)) rank += 2 * OF_A_TRAIT;
  else if (kind !== 'field' && EVERYDAY.has(name) && !needsUse) rank = Math.min(rank, 1.5);
  else if (owner && kind !== 'field' && !known.isOwn(owner.path)) rank += 1;
  if (!needsUse || !owner) return { label: name, kind, detail, rank };
  return { label: name, kind, detail, rank: rank + NEEDS_USE, use: useOf(known, owner) };
}

function offerOfItem(label: string, { kind, name, signature }: DeclaredItem): Offer {
  const detail = /^(fn|constant|variant)$/.test(kind) ? detailOf(name, signature) : ` ${kind}`;
  return { label, kind, detail, rank: 0 };
}

/** The type before the dot at the cursor, unless rustc gives none or it is of a crate that is not known. */
export async function receiverAt(
  known: Knowledge,
  dot: Cursor,
  check: ProbeCheck,
): Promise<RustType | undefined> {
  const printed = await receiverType(dot, check);
  if (!printed) return undefined;
  const type = known.names.qualifyPrinted(readType(printed), known.module, known.generics);
  let core = type;
  while (core.name.startsWith('&') && core.args[0]) [core] = core.args as [RustType];
  return /^\w+::/.test(core.name) && !known.names.at(core.name) ? undefined : type;
}

function afterSeparator(known: Knowledge, text: string, inUse: boolean): Offer[] | undefined {
  const { names, module } = known;
  const qualifier = readQualifier(known, text);
  if (!qualifier) return undefined;
  const { item, type, missing } = qualifier;
  if (missing && inUse) return undefined;
  const children = (item ? names.children(item.path, module) : []).map(([name, each]) =>
    offerOfItem(inUse ? name.replace('!', '') : name, each),
  );
  const members = item?.kind === 'mod' || inUse ? [] : associatedMembers(known, type);
  // After `Type::`, a function that makes a value is likelier than a method.
  const associated = members
    .map((member) => offerOfMember(known, member))
    .map((offer) => (offer.kind === 'method' ? { ...offer, rank: offer.rank + 15 } : offer));
  const use = missing && names.importPath(missing, module);
  const offers = [...children, ...associated].filter((offer) => !(use && offer.use));
  return use ? offers.map((offer) => ({ ...offer, use })) : offers;
}

/** Items in scope, and those that a `use` would bring into it. */
function unqualified(known: Knowledge): Offer[] {
  const { names, module } = known;
  const inScope = names.children(module, module).map(([name, item]) => offerOfItem(name, item));
  const others = names.everyItem().flatMap((item): Offer[] => {
    const isType = /^(struct|enum|union|trait|type)$/.test(item.kind);
    const isWanted = isWithin(item.path, 'std')
      ? isType
      : item.kind !== 'variant' && item.module !== '';
    if (!isWanted || item.name.startsWith('_')) return [];
    const meaning = names.resolve(item.name, module);
    if (names.isTaken(item.name, module))
      return meaning === item && item.module.startsWith('std')
        ? [offerOfItem(item.name, item)]
        : [];
    const use = names.importPath(item, module)?.replace('!', '');
    return use ? [{ ...offerOfItem(item.name, item), rank: NEEDS_USE, use }] : [];
  });
  return [...inScope, ...others];
}

export interface Offers {
  /** Whether these are all that can stand there. Otherwise so can keywords and variables. */
  complete: boolean;
  offers: Offer[];
}

/** The cursor is where the name begins. Gives nothing where the type or path before it is not known. */
export async function offersAt(
  cursor: Cursor,
  crates: KnownCrates,
  check: ProbeCheck,
): Promise<Offers | undefined> {
  const known = knowledgeAt(cursor, crates);
  const { tokens } = known;
  const before = tokenBefore(tokens, cursor.offset);
  let offers: Offer[] | undefined;
  const qualifier = qualifierAt(tokens, before);
  if (tokens.text(before) === '.') {
    const type = await receiverAt(known, { ...cursor, offset: tokens.at(before).start }, check);
    offers = type && membersAfterDot(known, type).map((member) => offerOfMember(known, member));
    if (type && type.name !== '_' && known.impls.implements(type, 'std::future::IntoFuture')) {
      offers?.push({ label: 'await', kind: 'keyword', detail: '', rank: 0 });
    }
  } else if (qualifier) {
    const start = tokens.all.findLastIndex(
      ({ text }, at) =>
        at <= before && (text === 'use' || !(isName(text) || /^(::|[{},*])$/.test(text))),
    );
    offers = afterSeparator(known, qualifier, tokens.text(start) === 'use');
  } else if (tokens.text(before) !== '::') {
    // After these, a name is being made up or is the start of a path.
    const isNew =
      /^(let|mut|fn|struct|enum|trait|mod|type|const|static|use)$/.test(tokens.text(before)) &&
      tokens.text(before - 1) !== '&';
    offers = isNew ? [] : unqualified(known);
  }
  const distinct = new Map(
    offers?.map((offer) => [`${offer.label} ${offer.detail} ${offer.use}`, offer]),
  );
  const shown = [...distinct.values()].filter(
    ({ label, use }) => !label.startsWith('_') && !lastName(use ?? '').startsWith('_'),
  );
  return (
    offers && { complete: qualifier !== undefined || tokens.text(before) === '.', offers: shown }
  );
}

/** The change that adds `use path;` to the module of the cursor. */
export function useInsertion(
  cursor: Cursor,
  crates: KnownCrates,
  path: string,
): { from: number; insert: string } {
  const { usePlace, tokens } = knowledgeAt(cursor, crates);
  const { offset, afterUse } = usePlace;
  const { source } = tokens;
  if (offset === 0) return { from: 0, insert: `use ${path};\n\n` };
  // A comment at the end of the line stays with it.
  const from = offset + (/^[ \t]*\/\/.*/.exec(source.slice(offset))?.[0].length ?? 0);
  const model = afterUse
    ? source.slice(source.lastIndexOf('\n', offset - 1) + 1)
    : source.slice(from).replace(/^\s*\n/, '');
  const indent = /^[ \t]*/.exec(model)?.[0] ?? '';
  const gap = afterUse || source.startsWith('\n\n', from) ? '' : '\n';
  return { from, insert: `\n${indent}use ${path};${gap}` };
}
