import type { Builder } from '../translate/block-builder.ts';
import type { Size } from '../wasm/values.ts';
import type { Operand } from '../x86/instruction.ts';

/** Writes the statements of one instruction. Operands come in Intel's order, the target first. */
export type Translation = (to: Builder, first: Operand, second: Operand, third: Operand) => void;

/** Translations by mnemonic. */
export type Family = Record<string, Translation>;

/** A register that an instruction uses without naming it. */
export const implied = (register: number, size: Size): Operand => ({
  kind: 'register',
  size,
  register,
});

export const immediateOf = (operand: Operand): number =>
  operand.kind === 'immediate' ? Number(operand.value & 0xffn) : NaN;

export function isSameRegister(first: Operand, second: Operand): boolean {
  const bothHigh = 'high' in first === 'high' in second;
  return (
    'register' in first && 'register' in second && first.register === second.register && bothHigh
  );
}
