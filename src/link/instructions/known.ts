import { arithmetic } from './arithmetic.ts';
import { bits } from './bits.ts';
import { conditional } from './conditions.ts';
import type { Translation } from './family.ts';
import { floats } from './floats.ts';
import { moves } from './moves.ts';
import { products } from './products.ts';
import { shifts } from './shifts.ts';
import { shuffles } from './shuffles.ts';
import { vectors } from './vectors.ts';

/** Every instruction that can be translated, apart from the jumps and calls of translate/lift.ts. */
export const KNOWN = new Map<string, Translation>(
  [moves, arithmetic, products, bits, shifts, conditional, floats, vectors, shuffles].flatMap(
    Object.entries,
  ),
);
