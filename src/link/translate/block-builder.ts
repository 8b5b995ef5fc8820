import { LinkError } from '../unit.ts';
import { loadVector, storeVector, vectorOf, type Floats } from '../wasm/lanes.ts';
import {
  type Value,
  ZERO,
  addressOf,
  constant,
  i64,
  load,
  plus,
  signExtend,
  sized,
  store,
  zeroExtend,
} from '../wasm/values.ts';
import type { MachineCode, Operand } from '../x86/instruction.ts';
import { assign, perform, type Conditions, type Statement } from './blocks.ts';
import { RSP, SCRATCH, get } from './variables.ts';

const refuse = ({ kind }: Operand): never => {
  throw new LinkError(`it has an operand of the kind "${kind}" where none is expected`);
};

/**
 * What the instruction families write a block's statements with. A value is computed where its
 * statement stands, so an instruction reads all that it needs before it writes.
 */
export class Builder {
  readonly statements: Statement[] = [];
  readonly #code: MachineCode;
  /** Registers that hold a constant or a place on the stack. Using that directly often frees them. */
  readonly #known = new Map<number, Value>();
  #at = 0;
  #held = 0;

  constructor(code: MachineCode) {
    this.#code = code;
  }

  begin(at: number): void {
    this.#at = at;
    this.#held = 0;
  }

  get(variable: number): Value {
    return this.#known.get(variable) ?? get(variable);
  }

  set(variable: number, value: Value): void {
    this.statements.push(assign(this.#at, variable, value));
    if (variable === RSP) this.#known.clear();
    const isFixed = value.inputs.length === 0 && value.variable === undefined;
    const onStack = (value.addend === undefined ? value : value.inputs[0])?.variable === RSP;
    if (variable < 16 && variable !== RSP && (isFixed || onStack)) this.#known.set(variable, value);
    else this.#known.delete(variable);
  }

  /** Computes an integer now, and keeps it to the end of the instruction. */
  hold(value: Value): Value {
    if (value.constant !== undefined) return value;
    const variable = SCRATCH[this.#held++] as number;
    this.set(variable, value);
    return sized(get(variable), value.size);
  }

  setConditions(conditions: Conditions): void {
    this.statements.push({ kind: 'conditions', at: this.#at, conditions });
  }

  perform(effect: Value): void {
    this.statements.push(perform(this.#at, effect));
  }

  call(callee: Value, tail?: boolean): void {
    this.statements.push({ kind: 'call', at: this.#at, callee, tail });
    this.#known.clear();
  }

  address(operand: Operand): Value {
    // Only a jump through a table takes such an address, and it counts entries from there.
    if (operand.kind === 'table' || operand.kind === 'here') return constant(operand.offset);
    if (operand.kind !== 'memory') return refuse(operand);
    const { base, index, scale, displacement, link } = operand;
    const terms = [];
    if (link) terms.push(addressOf(link));
    if (base !== undefined) terms.push(this.get(base));
    if (index !== undefined)
      terms.push(
        scale > 1 ? i64.shl(this.get(index), constant(Math.log2(scale))) : this.get(index),
      );
    return plus(
      terms.length > 0 ? terms.reduce((sum, term) => i64.add(sum, term)) : ZERO,
      displacement,
    );
  }

  /** An integer. The bytes above the operand's size may hold anything. */
  read(operand: Operand): Value {
    switch (operand.kind) {
      case 'register':
        return operand.high
          ? i64.shrU(this.get(operand.register), constant(8))
          : this.get(operand.register);
      case 'immediate':
        return constant(operand.value);
      case 'symbol':
        return addressOf(operand.link);
      case 'memory':
        return load(operand.size, this.address(operand));
      case 'here':
        return constant(new DataView(this.#constantAt(operand.offset).buffer).getBigInt64(0, true));
      default:
        return refuse(operand);
    }
  }

  unsigned(operand: Operand): Value {
    return zeroExtend(this.read(operand), operand.size);
  }

  signed(operand: Operand): Value {
    return signExtend(this.read(operand), operand.size);
  }

  /** Writing 32 bits of a register clears the rest. Writing fewer leaves the rest as it is. */
  write(operand: Operand, value: Value): void {
    if (operand.kind === 'memory') {
      const saves = operand.size === 8 && (value.variable ?? 16) < 16 ? value.variable : undefined;
      this.statements.push({
        ...perform(this.#at, store(operand.size, this.address(operand), value)),
        saves,
      });
      return;
    }
    if (operand.kind !== 'register') return refuse(operand);
    const { register, size, high } = operand;
    const part = zeroExtend(value, size);
    if (size >= 4) return this.set(register, part);
    const rest = i64.and(this.get(register), constant(high ? ~0xff00 : -(256 ** size)));
    this.set(register, i64.or(rest, high ? i64.shl(part, constant(8)) : part));
  }

  readVector(operand: Operand): Value {
    if (operand.kind === 'vector') return get(operand.register);
    if (operand.kind === 'here') return vectorOf(this.#constantAt(operand.offset));
    return operand.kind === 'memory' ? loadVector(this.address(operand)) : refuse(operand);
  }

  writeVector(operand: Operand, value: Value): void {
    if (operand.kind === 'vector') this.set(operand.register, value);
    else if (operand.kind === 'memory') this.perform(storeVector(this.address(operand), value));
    else refuse(operand);
  }

  readFloat(floats: Floats, operand: Operand): Value {
    return operand.kind === 'memory'
      ? floats.load(this.address(operand))
      : floats.lowest(this.readVector(operand));
  }

  /** Replaces the lowest lane of an xmm register. */
  writeFloat(floats: Floats, operand: Operand, value: Value): void {
    this.writeVector(operand, floats.withLowest(this.readVector(operand), value));
  }

  #constantAt(offset: number): Uint8Array {
    const bytes = new Uint8Array(16);
    bytes.set(this.#code.section.bytes.subarray(offset, offset + bytes.length));
    return bytes;
  }
}
