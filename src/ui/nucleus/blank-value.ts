import { needsSome, type AbiType, type Json } from '../../nucleus/abi/abi-types.ts';

/** An array longer than this would be a form that nobody could fill in. */
const LONGEST_ARRAY = 256;

function allOf(types: AbiType[], within: AbiType[]): Json[] | undefined {
  const values = types.map((type) => blankValue(type, within));
  return values.includes(undefined) ? undefined : (values as Json[]);
}

/**
 * What a form starts with, or nothing where no form can be made. Integers are kept as the text that
 * was typed, so none is rounded, and maps as lists of pairs, so that a key can be half typed.
 */
export function blankValue(type: AbiType, outer: AbiType[] = []): Json | undefined {
  if (outer.includes(type)) return undefined;
  const within = [...outer, type];
  switch (type.kind) {
    case 'bool':
      return false;
    case 'char':
    case 'string':
      return '';
    case 'integer':
      return '0';
    case 'bytes':
      return type.length && type.length <= LONGEST_ARRAY ? `0x${'00'.repeat(type.length)}` : '';
    case 'list':
      return (type.length ?? 0) > LONGEST_ARRAY
        ? undefined
        : allOf(Array(type.length ?? 0).fill(type.item), within);
    case 'map':
      return [];
    case 'option':
      return null;
    case 'wrapper':
      return blankValue(type.inner, within);
    case 'tuple':
      return type.items.length > 0 ? allOf(type.items, within) : null;
    case 'struct': {
      const values = allOf(
        type.fields.map((field) => field.type),
        within,
      );
      return (
        values && Object.fromEntries(type.fields.map(({ name }, at) => [name, values[at] ?? null]))
      );
    }
    case 'enum':
      // The first variant that does not hold the enum itself.
      for (const { name, payload } of type.variants) {
        const inner = payload ? blankValue(payload, within) : null;
        if (inner !== undefined) return payload ? { [name]: inner } : name;
      }
      return undefined;
    case 'opaque':
      return undefined;
  }
}

export function blankSome(option: { some: AbiType }): Json {
  const inner = blankValue(option.some) ?? null;
  return needsSome(option) ? { Some: inner } : inner;
}
