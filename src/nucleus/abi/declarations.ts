// An ABI lists no timers, no endpoints outside `#[nucleus]` and no types that are only stored. This
// reads them from the source. It resolves names loosely, so nothing may be graded by it.
import { parser } from '@lezer/rust';
import { withoutRaw } from '../../expand/export-names.ts';
import type { Files } from '../../toolchain/types.ts';
import type { Method } from './abi-types.ts';

type SyntaxNode = ReturnType<typeof parser.parse>['topNode'];

/** A piece of syntax, with the attributes that stand before it. */
export interface TypePiece {
  kind: string;
  text: string;
  attributes: string;
  /** Without comments and attributes. */
  parts(): TypePiece[];
}

export interface Declaration {
  name: string;
  /** The innermost module's name. */
  module: string;
  item: TypePiece;
}

export interface Declarations {
  /** Aliases, and the structs and enums whose encoding is derived. */
  types: Declaration[];
  timers: Declaration[];
  endpoints: (Declaration & { method: Method })[];
}

const DERIVES_CODEC = /\bderive\s*\([^)]*\b(Encode|Decode)\b/;
const MARK = /#\[\s*(?:\w*\s*::\s*)*(timer|get|post)\s*\]/;

function partsOf(node: SyntaxNode, source: string): TypePiece[] {
  const parts: TypePiece[] = [];
  let attributes = '';
  for (let child = node.firstChild; child; child = child.nextSibling) {
    const [part, text] = [child, source.slice(child.from, child.to)];
    if (part.name === 'Attribute') attributes += text;
    else if (part.name === 'AttributeItem') parts.push(...partsOf(part, source));
    else if (!part.name.endsWith('Comment') && part.name !== 'Vis') {
      parts.push({ kind: part.name, text, attributes, parts: () => partsOf(part, source) });
      attributes = '';
    }
  }
  return parts;
}

export const partOf = (piece: TypePiece, kind: RegExp): TypePiece | undefined =>
  piece.parts().find((part) => kind.test(part.kind));

export const nameOf = (piece: TypePiece): string =>
  withoutRaw(partOf(piece, /Identifier$/)?.text ?? '');

export function readDeclarations(files: Files): Declarations {
  const found: Declarations = { types: [], timers: [], endpoints: [] };
  const scopes = Object.entries(files)
    .filter(([path]) => path.endsWith('.rs'))
    .map(([path, source]) => ({
      module: /([^/]*?)(\/mod)?\.rs$/.exec(path)?.[1] ?? '',
      items: partsOf(parser.parse(source).topNode, source),
    }));
  for (const { module, items } of scopes) {
    for (const item of items) {
      const { kind, attributes } = item;
      const declaration = { name: nameOf(item), module, item };
      if (kind === 'ModItem') {
        const items = partOf(item, /^DeclarationList$/)?.parts() ?? [];
        scopes.push({ module: declaration.name, items });
      } else if (kind === 'FunctionItem') {
        const mark = MARK.exec(attributes)?.[1];
        if (mark === 'timer') found.timers.push(declaration);
        else if (mark) found.endpoints.push({ ...declaration, method: mark as Method });
      } else if (kind === 'TypeItem' || DERIVES_CODEC.test(attributes)) {
        found.types.push(declaration);
      }
    }
  }
  return found;
}
