// Values as one line of text, and as cells.
import { escaped, type Seen, type SeenPointer } from './trace-wire.ts';

type SeenText = Extract<Seen, { kind: 'text' }>;

export const MORE = '…';

/** A character that the limit cut in two is left out. */
const decoded = ({ bytes }: SeenText): string =>
  new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes, { stream: true });

/** One cell for each byte. A character stands in its first, and a dot in the others. */
export function textCells(text: SeenText): string[] {
  const cells = [...decoded(text)].flatMap((character) => {
    const { length } = new TextEncoder().encode(character);
    return [escaped(character), ...Array<string>(length - 1).fill('·')];
  });
  return cells.length < text.length ? [...cells, MORE] : cells;
}

/** The pointer that a value is, or that a `String` has. */
export function pointerIn(value: Seen): SeenPointer | undefined {
  const [first] = value.kind === 'record' && value.name === 'String' ? value.fields : [value];
  return first?.kind === 'pointer' ? first : undefined;
}

export type Follow = (pointer: SeenPointer) => Seen | undefined;

/**
 * A value as Rust would write it. Nothing if it holds a pointer, which needs a row for its arrow,
 * unless there is a way to `follow` it.
 */
export function inlineText(value: Seen, follow?: Follow): string | undefined {
  const all = (values: Seen[]): string[] | undefined => {
    const texts = values.flatMap((each) => inlineText(each, follow) ?? []);
    return texts.length === values.length ? texts : undefined;
  };
  const pointer = pointerIn(value);
  const contents = pointer && follow?.(pointer);
  if (contents) return inlineText(contents, follow);
  switch (value.kind) {
    case 'scalar':
      return value.text;
    case 'opaque':
      return value.type;
    case 'cut':
      return MORE;
    case 'text': {
      const more = value.bytes.length < value.length ? MORE : '';
      return `"${escaped(decoded(value).replace(/["\\]/g, '\\$&'))}${more}"`;
    }
    case 'sequence': {
      const items = all(value.items);
      return items && `[${[...items, ...(items.length < value.length ? [MORE] : [])].join(', ')}]`;
    }
    case 'record': {
      const { name, names } = value;
      const fields = all(value.fields);
      if (!fields) return undefined;
      if (fields.length === 0) return name || '()';
      if (names.length === 0) return `${name}(${fields.join(', ')})`;
      return `${name} { ${fields.map((text, at) => `${names[at]}: ${text}`).join(', ')} }`;
    }
    default:
      return undefined;
  }
}
