import type { AbiFunction, AbiType } from './abi-types.ts';

/** A name mentions no more types than this, since a damaged ABI can make one endless. */
const MOST_TYPES = 40;

/** The type as Rust spells it, such as `Result<Vec<User>, String>`. */
export function typeName(root: AbiType): string {
  let left = MOST_TYPES;
  const names = (types: AbiType[]): string => types.slice(0, MOST_TYPES).map(name).join(', ');
  const sequence = (item: string, length?: number): string =>
    length === undefined ? `Vec<${item}>` : `[${item}; ${length}]`;

  function name(type: AbiType): string {
    if ((left -= 1) < 0) return '…';
    if (type.name) return type.params?.length ? `${type.name}<${names(type.params)}>` : type.name;
    switch (type.kind) {
      case 'bool':
      case 'char':
        return type.kind;
      case 'string':
        return 'String';
      case 'integer': {
        const plain = `${type.signed ? 'i' : 'u'}${type.bits}`;
        return type.compact ? `Compact<${plain}>` : plain;
      }
      case 'bytes':
        return sequence('u8', type.length);
      case 'list':
        return sequence(name(type.item), type.length);
      case 'map':
        return `BTreeMap<${names([type.key, type.value])}>`;
      case 'option':
        return `Option<${name(type.some)}>`;
      case 'tuple':
        return `(${names(type.items)}${type.items.length === 1 ? ',' : ''})`;
      default:
        return '_';
    }
  }
  return name(root);
}

/** Such as `get_user(id: u64) -> Option<User>`. */
export function signatureText({ name, params, returns }: AbiFunction): string {
  const list = params.map((param) => `${param.name}: ${typeName(param.type)}`).join(', ');
  const result = typeName(returns);
  return `${name}(${list})${result === '()' ? '' : ` -> ${result}`}`;
}
