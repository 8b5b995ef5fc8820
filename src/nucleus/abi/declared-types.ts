// Turns what declarations.ts found into types that bytes can be decoded by.
import type { Files } from '../../toolchain/types.ts';
import {
  nameOf,
  partOf,
  readDeclarations,
  type Declaration,
  type TypePiece,
} from './declarations.ts';
import { shapeOfFields } from './read-abi.ts';
import {
  STRING,
  listOf,
  tupleOf,
  type AbiFunction,
  type AbiType,
  type AbiField,
  type AbiShape,
} from './abi-types.ts';

export interface DeclaredTypes {
  /** The parameters of each `#[timer]`. A type that cannot be read from the source is opaque. */
  timers: ReadonlyMap<string, AbiField[]>;
  /** The structs and enums that have no type parameters. */
  types: AbiType[];
}

interface Scope {
  module: string;
  /** What each type parameter stands for. */
  given: ReadonlyMap<string, AbiType>;
  depth: number;
}

/** A generic type can name ever larger ones of its kind. */
const MOST_DEPTH = 32;
const MOST_TYPES = 20_000;
const OPAQUE: AbiType = { kind: 'opaque' };

const isType = ({ kind }: TypePiece): boolean => /Type(Identifier)?$/.test(kind);
const codecSays = ({ attributes }: TypePiece, word: string): boolean =>
  new RegExp(`\\bcodec\\s*\\(\\s*${word}\\b`).test(attributes);
const numberIn = (text = ''): number => Number(text.replace(/_|[iu](\d+|size)$/g, '') || NaN);

const sequence = (item: AbiType, length?: number): AbiType =>
  item.kind === 'integer' && item.bits === 8 && !item.signed && !item.compact
    ? { kind: 'bytes', length }
    : { kind: 'list', item, length };

const compact = (type: AbiType): AbiType =>
  type.kind === 'integer' ? { ...type, compact: true } : OPAQUE;

function standardType(name: string, params: AbiType[]): AbiType {
  const [first = OPAQUE, second = OPAQUE] = params;
  const [, sign, bits] = /^([iu])(8|16|32|64|128)$/.exec(name) ?? [];
  if (bits) return { kind: 'integer', bits: Number(bits), signed: sign === 'i' };
  switch (name) {
    case 'bool':
    case 'char':
      return { kind: name };
    case 'String':
      return STRING;
    case 'Box':
    case 'Rc':
    case 'Arc':
      return first;
    case 'Vec':
    case 'VecDeque':
      return sequence(first);
    case 'BTreeSet':
      return { ...listOf(first), name, params };
    case 'BTreeMap':
      return { kind: 'map', key: first, value: second };
    case 'Option':
      return { kind: 'option', some: first };
    case 'Compact':
      return compact(first);
    case 'AccountId':
      return { kind: 'wrapper', name, inner: { kind: 'bytes', length: 32 } };
    case 'Result': {
      const variants = Object.entries({ Ok: first, Err: second }).map(([name, inner], index) => ({
        name,
        index,
        payload: { kind: 'wrapper', name, inner } as const,
      }));
      return { kind: 'enum', name, params, variants };
    }
    default:
      return { ...OPAQUE, name };
  }
}

class TypeResolver {
  readonly #declared: Declaration[];
  readonly #plain = new Map<Declaration, AbiType>();
  #left = MOST_TYPES;

  constructor(declared: Declaration[]) {
    this.#declared = declared;
  }

  /** The type that `item` declares, with `params` for its type parameters. */
  declared(declaration: Declaration, params: AbiType[] = [], depth = 0): AbiType {
    const { name, module, item } = declaration;
    const known = this.#plain.get(declaration);
    if (known) return known;
    const names = (partOf(item, /^TypeParamList$/)?.parts() ?? [])
      .filter(({ kind }) => kind.includes('Type'))
      .map(({ text }) => /^\w+/.exec(text)?.[0] ?? '');
    const given = new Map(names.map((name, at) => [name, params[at] ?? OPAQUE]));
    const scope = { module, given, depth: depth + 1 };
    if (item.kind === 'TypeItem') return this.#type(item.parts().findLast(isType), scope);
    // Known before it is filled, since it may hold itself.
    const type: AbiType = { ...OPAQUE, name, params };
    if (names.length === 0) this.#plain.set(declaration, type);
    return Object.assign(
      type,
      item.kind === 'EnumItem' ? this.#enum(item, scope) : shapeOfFields(this.#fields(item, scope)),
    );
  }

  parameters({ item, module }: Declaration): AbiField[] {
    return (partOf(item, /^ParamList$/)?.parts() ?? [])
      .filter(({ kind }) => kind === 'Parameter')
      .map((parameter) => ({
        name: partOf(parameter, /^BoundIdentifier$/)?.text ?? '',
        type: this.#type(parameter.parts().at(-1), { module, given: new Map(), depth: 0 }),
      }));
  }

  #fields(owner: TypePiece, scope: Scope): AbiField[] {
    return (partOf(owner, /FieldDeclarationList$/)?.parts() ?? [])
      .filter((field) => field.kind === 'FieldDeclaration' || isType(field))
      .filter((field) => !codecSays(field, 'skip'))
      .map((field) => {
        const named = !isType(field);
        const type = this.#type(named ? field.parts().at(-1) : field, scope);
        const name = named ? nameOf(field) : '';
        if (codecSays(field, 'encoded_as')) return { name, type: OPAQUE };
        return { name, type: codecSays(field, 'compact') ? compact(type) : type };
      });
  }

  #enum(item: TypePiece, scope: Scope): AbiShape {
    const variants = (partOf(item, /^EnumVariantList$/)?.parts() ?? [])
      .filter((variant) => variant.kind === 'EnumVariant' && !codecSays(variant, 'skip'))
      .map((variant, at) => {
        const [name, fields] = [nameOf(variant), this.#fields(variant, scope)];
        const stated =
          /\bindex\s*=\s*(\w+)/.exec(variant.attributes)?.[1] ??
          (partOf(variant, /^=$/) && variant.parts().at(-1)?.text);
        return {
          name,
          index: stated ? numberIn(stated) : at,
          ...(fields.length > 0 && { payload: { name, ...shapeOfFields(fields) } }),
        };
      });
    return { kind: 'enum', variants };
  }

  #type(piece: TypePiece | undefined, outer: Scope): AbiType {
    if (!piece || outer.depth > MOST_DEPTH || (this.#left -= 1) < 0) return OPAQUE;
    const scope = { ...outer, depth: outer.depth + 1 };
    const typesIn = (list?: TypePiece): AbiType[] =>
      (list?.parts() ?? []).filter(isType).map((part) => this.#type(part, scope));
    switch (piece.kind) {
      case 'UnitType':
      case 'TupleType':
        return tupleOf(...typesIn(piece));
      case 'ArrayType': {
        const length = numberIn(partOf(piece, /^Integer$/)?.text);
        return Number.isNaN(length) ? OPAQUE : sequence(typesIn(piece)[0] ?? OPAQUE, length);
      }
      case 'GenericType': {
        const [path, list] = piece.parts();
        return this.#named(path?.text ?? '', typesIn(list), outer);
      }
      default:
        return this.#named(piece.text, [], outer);
    }
  }

  #named(path: string, params: AbiType[], { module, given, depth }: Scope): AbiType {
    const parameter = given.get(path);
    if (parameter) return parameter;
    const [name = '', within = module] = path.split(/\s*::\s*/).reverse();
    const namesakes = this.#declared.filter((each) => each.name === name);
    const nearest = namesakes.filter((each) => each.module === within);
    const [only, rival] = nearest.length > 0 ? nearest : namesakes;
    if (!only || /^(std|core|alloc)::/.test(path)) return standardType(name, params);
    return rival ? OPAQUE : this.declared(only, params, depth);
  }
}

/** Each `#[get]` and `#[post]`, for encoding its arguments. One that is declared twice is left out. */
export function declaredEndpoints(files: Files): AbiFunction[] {
  const { types, endpoints } = readDeclarations(files);
  const resolver = new TypeResolver(types);
  const isAlone = ({ method, name }: (typeof endpoints)[0]): boolean =>
    endpoints.filter((other) => other.method === method && other.name === name).length === 1;
  return endpoints.filter(isAlone).map((endpoint) => ({
    method: endpoint.method,
    name: endpoint.name,
    params: resolver.parameters(endpoint),
    returns: OPAQUE,
  }));
}

export function declaredTypes(files: Files): DeclaredTypes {
  const { types, timers } = readDeclarations(files);
  const resolver = new TypeResolver(types);
  return {
    timers: new Map(timers.map((timer) => [timer.name, resolver.parameters(timer)])),
    types: types
      .filter(({ item }) => item.kind !== 'TypeItem' && !partOf(item, /^TypeParamList$/))
      .map((declaration) => resolver.declared(declaration)),
  };
}
