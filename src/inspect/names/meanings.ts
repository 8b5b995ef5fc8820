// What the name under the pointer means, and the types that are shown beside variables.
import type { Files } from '../../toolchain/types.ts';
import { balancedTokens, bracketsAround, isName, tokenBefore } from './balanced.ts';
import { bindingFor, bindingsOf } from './bindings.ts';
import type { Cursor } from './crate-items.ts';
import { crateName, type DeclaredItem, type DeclaredMember } from './declared.ts';
import { knowledgeAt, type Knowledge, type KnownCrates } from './knowledge.ts';
import { receiverAt } from './offers.ts';
import { variableTypes, type ProbeCheck } from './type-probes.ts';
import { shortened } from './rust-type.ts';
import { associatedMembers, membersAfterDot, type FoundMember } from './type-members.ts';
import { qualifierAt, readQualifier } from './written-path.ts';

export interface NameMeaning {
  from: number;
  to: number;
  /** A variable with its type, or a signature. */
  code: string;
  /** The module, type or trait that it belongs to. */
  home?: string;
  /** The address of its documentation. */
  link?: string;
}

type Said = Omit<NameMeaning, 'from' | 'to'>;

const DOCUMENTATION = new Map([
  ['std', 'https://doc.rust-lang.org/std/'],
  ['vrs_core_sdk', 'https://docs.rs/vrs-core-sdk/0.2/vrs_core_sdk/'],
  ['parity_scale_codec', 'https://docs.rs/parity-scale-codec/3/parity_scale_codec/'],
  ['scale_info', 'https://docs.rs/scale-info/2/scale_info/'],
]);

function anchorOf({ kind, name, required }: DeclaredMember): string {
  if (kind === 'method' || kind === 'function') return `#${required ? 'ty' : ''}method.${name}`;
  return `#${kind === 'field' ? 'structfield' : kind === 'variant' ? kind : `associated${kind}`}.${name}`;
}

function linkOf(known: Knowledge, item: DeclaredItem, member?: DeclaredMember): string | undefined {
  const parent = known.names.at(item.module);
  if (item.kind === 'variant' && parent) return linkOf(known, parent, { ...item, kind: 'variant' });
  const root = item.kind === 'primitive' ? 'std' : crateName(item.path);
  const base = DOCUMENTATION.get(root);
  const name = item.name.replace('!', '');
  if (!base || item.path === root) return base;
  // The other crates are ours with the same interface, so their items may have other pages.
  if (root !== 'std') return `${base}?search=${member?.name ?? name}`;
  const page = item.kind === 'mod' ? `${name}/index` : `${item.kind}.${name}`;
  const folders = item.module.split('::').slice(1);
  return `${base}${[...folders, page].join('/')}.html${member ? anchorOf(member) : ''}`;
}

function ofItem(known: Knowledge, item: DeclaredItem | undefined): Said | undefined {
  if (!item) return undefined;
  const home = known.isOwn(item.path) ? item.module.replace(/^\w+/, 'crate') : item.module;
  const code = known.isOwn(item.path) ? item.signature : shortened(item.signature);
  return { code, ...(home && { home }), link: linkOf(known, item) };
}

function ofMember(known: Knowledge, member: FoundMember | undefined): Said | undefined {
  if (!member?.owner) return member && { code: member.signature };
  const { owner, signature } = member;
  const home = known.isOwn(owner.path) ? owner.name : owner.path;
  return { code: signature, home, link: linkOf(known, owner, member) };
}

async function ofVariable(
  known: Knowledge,
  { files, path }: Cursor,
  index: number,
  name: string,
  check: ProbeCheck,
): Promise<Said | undefined> {
  const binding = bindingFor(known.tokens, index, name);
  const type =
    binding && (await variableTypes(files, path, check)).get(known.tokens.at(binding.at).start);
  return type ? { code: `${name}: ${shortened(type)}` } : undefined;
}

async function ofName(
  known: Knowledge,
  cursor: Cursor,
  index: number,
  check: ProbeCheck,
): Promise<Said | undefined> {
  const { tokens, names, module } = known;
  const [previous, text, next] = [
    tokens.text(index - 1),
    tokens.text(index),
    tokens.text(index + 1),
  ];
  if (previous === '.') {
    const type = await receiverAt(known, { ...cursor, offset: tokens.at(index - 1).start }, check);
    const members = type ? membersAfterDot(known, type).filter(({ name }) => name === text) : [];
    const isCall = next === '(' || next === '::';
    return ofMember(
      known,
      members.find(({ kind }) => (kind === 'method') === isCall) ?? members[0],
    );
  }
  const name = next === '!' ? `${text}!` : text;
  const written = qualifierAt(tokens, index - 1);
  if (written) {
    const qualifier = readQualifier(known, written);
    const child = qualifier?.item && names.resolve(`${qualifier.item.path}::${name}`, 'std');
    if (child || !qualifier) return ofItem(known, child);
    return ofMember(
      known,
      associatedMembers(known, qualifier.type).find((member) => member.name === name),
    );
  }
  const around = tokens.text(bracketsAround(tokens, index).at(-1) ?? -1);
  const isLabel = next === ':' && around === '{' && /^([{,]|pub)$/.test(previous);
  if (isLabel) return undefined;
  if (previous === 'fn') return { code: known.headers.at(-1) ?? text };
  if (next !== '::' && next !== '!' && bindingFor(tokens, index, text))
    return ofVariable(known, cursor, index, text, check);
  const generic = known.generics.get(text);
  return ofItem(known, generic ? names.at(generic.name) : names.resolve(name, module));
}

export async function meaningAt(
  cursor: Cursor,
  crates: KnownCrates,
  check: ProbeCheck,
): Promise<NameMeaning | undefined> {
  const known = knowledgeAt(cursor, crates);
  const index = tokenBefore(known.tokens, cursor.offset + 1);
  const { text, start, end } = known.tokens.at(index);
  if (index < 0 || cursor.offset >= end) return undefined;
  if (isName(text)) {
    const said = await ofName(known, cursor, index, check);
    return said && { from: start, to: end, ...said };
  }
  for (const { 1: name = '', index: at } of text.matchAll(/(?<!\{)\{(\p{XID_Continue}+)[:}]/gu)) {
    const [from, to] = [start + at + 1, start + at + 1 + name.length];
    if (cursor.offset < from || cursor.offset >= to) continue;
    const said = await ofVariable(known, cursor, index, name, check);
    return said && { from, to, ...said };
  }
  return undefined;
}

/** The type of each variable that has none written, and the offset after its name. */
export async function inferredTypes(
  files: Files,
  path: string,
  check: ProbeCheck,
): Promise<{ offset: number; type: string }[]> {
  const tokens = balancedTokens(files[path] ?? '');
  const types = await variableTypes(files, path, check);
  return bindingsOf(tokens).flatMap(({ at, annotated }) => {
    const type = annotated ? undefined : types.get(tokens.at(at).start);
    return type ? [{ offset: tokens.at(at).end, type: shortened(type) }] : [];
  });
}
