// Finds what a module needs, starting from its exports. All else is left out.
import { LinkError, type SymbolLink, type Piece, type Unit } from './unit.ts';

export interface Reached {
  piece: Piece;
  /** For each of the piece's references, what it leads to. A missing weak symbol leads nowhere. */
  targets: ({ to: Reached; offset: number } | undefined)[];
}

export interface ReachOptions {
  /** Leaves symbols that nothing defines to a later link, where they would be an error. */
  partial?: boolean;
}

/** Of two units that define a symbol, the earlier one wins. */
export function reach(
  units: Unit[],
  roots: Iterable<string>,
  { partial }: ReachOptions = {},
): { all: Reached[]; roots: Map<string, Reached['targets'][0]> } {
  const found = new Map<Piece, Reached & { unit: Unit }>();

  function visit(unit: Unit, index: number): Reached {
    const piece = unit.piece(index);
    const reached = found.get(piece) ?? { piece, targets: [], unit };
    found.set(piece, reached);
    return reached;
  }

  function follow(
    { target, weak }: Omit<SymbolLink, 'addend'>,
    from?: { piece: Piece; unit: Unit },
  ): Reached['targets'][0] {
    if (typeof target === 'number') return { to: visit(from?.unit as Unit, target), offset: 0 };
    for (const unit of units) {
      const place = unit.symbols.get(target);
      if (place) return { to: visit(unit, place[0]), offset: place[1] };
    }
    if (weak || partial) return undefined;
    throw new LinkError(
      `nothing defines ${target}${from ? `, which ${from.piece.name} uses` : ''}`,
      target,
    );
  }

  const starts = new Map([...roots].map((target) => [target, follow({ target })]));
  for (const reached of found.values()) {
    reached.targets = reached.piece.references.map((reference) => follow(reference, reached));
  }
  return { all: [...found.values()], roots: starts };
}
