// From bytes to instructions, with each relocation worked into the operand that it belongs to.
import iced from 'iced-x86';
import { RELOCATION, type Relocation } from '../elf/object.ts';
import { XMM } from '../translate/variables.ts';
import { LinkError } from '../unit.ts';
import type { Size } from '../wasm/values.ts';
import type { Instruction, MachineCode, Memory, Operand } from './instruction.ts';
import { holdsTablesOf } from './jump-tables.ts';

const { Decoder, MemorySizeExt, Mnemonic, OpKind, Register } = iced;

const current = new iced.Instruction();
const names: string[] = [];

function registerOperand(number: iced.Register): Operand {
  const general = (size: Size, register: number): Operand => ({ kind: 'register', size, register });
  if (number < Register.AH) return general(1, number - Register.AL);
  if (number < Register.SPL)
    return { kind: 'register', size: 1, register: number - Register.AH, high: true };
  if (number < Register.AX) return general(1, number - Register.AH);
  if (number < Register.EAX) return general(2, number - Register.AX);
  if (number < Register.RAX) return general(4, number - Register.EAX);
  if (number <= Register.R15) return general(8, number - Register.RAX);
  if (number >= Register.XMM0 && number <= Register.XMM15) {
    return { kind: 'vector', size: 8, register: XMM + number - Register.XMM0 };
  }
  throw new LinkError(`it uses the register ${Register[number]}`);
}

function addressRegister(number: iced.Register): number | undefined {
  if (number === Register.None) return undefined;
  if (number >= Register.RAX && number <= Register.R15) return number - Register.RAX;
  throw new LinkError(`it has ${Register[number]} in an address`);
}

/** An operand that is given by its distance from the next instruction. */
function relative(code: MachineCode, size: Size, next: number, relocation: Relocation): Operand {
  const { at, type, symbol } = relocation;
  const addend = relocation.addend + next - at;
  const memory: Memory = { kind: 'memory', size, scale: 1, displacement: 0 };
  if (holdsTablesOf(code, symbol.section))
    return { kind: 'table', size, offset: symbol.offset + addend };
  switch (type) {
    case RELOCATION.got:
      return { kind: 'symbol', size, link: code.linkTo(symbol, addend) };
    // With one thread, a thread-local is an ordinary static, and its block starts at address 0.
    case RELOCATION.tlsLd:
      return memory;
    case RELOCATION.tlsGd:
    case RELOCATION.pc32:
    case RELOCATION.plt32:
      return { ...memory, link: code.linkTo(symbol, addend) };
    default:
      throw new LinkError(`it has a relocation of the unknown type ${type}`);
  }
}

function memoryOperand(code: MachineCode, next: number, relocation?: Relocation): Operand {
  if (current.segmentPrefix >= Register.FS) throw new LinkError('it uses a segment register');
  const size = Math.min(8, MemorySizeExt.size(current.memorySize) || 8) as Size;
  const displacement = Number(BigInt.asIntN(32, current.memoryDisplacement));
  if (current.isIpRelMemoryOperand) {
    return relocation
      ? relative(code, size, next, relocation)
      : { kind: 'here', size, offset: displacement };
  }
  if (relocation && relocation.type !== RELOCATION.tlsOffset) {
    throw new LinkError(`it has a relocation of the type ${relocation.type} in an address`);
  }
  return {
    kind: 'memory',
    size,
    base: addressRegister(current.memoryBase),
    index: addressRegister(current.memoryIndex),
    scale: current.memoryIndexScale,
    displacement,
    link: relocation && code.linkTo(relocation.symbol, relocation.addend),
  };
}

function branchOperand(code: MachineCode, next: number, relocation?: Relocation): Operand {
  const offset = current.nearBranch32;
  if (!relocation && offset > code.start && offset <= code.end)
    return { kind: 'here', size: 8, offset };
  const link = relocation
    ? code.linkTo(relocation.symbol, relocation.addend + next - relocation.at)
    : code.linkTo({ section: code.section, offset }, 0);
  const loopsToStart = !relocation && offset === code.start && current.mnemonic !== Mnemonic.Call;
  return loopsToStart ? { kind: 'here', size: 8, offset } : { kind: 'symbol', size: 8, link };
}

/** Decodes the instructions of one function, wherever it is asked to. */
export class FunctionDecoder {
  readonly #code: MachineCode;
  readonly #decoder: iced.Decoder;
  readonly #relocations: Map<number, Relocation>;
  #position = -1;

  constructor(code: MachineCode) {
    this.#code = code;
    this.#decoder = new Decoder(64, code.section.bytes.subarray(code.start, code.end), 0);
    this.#relocations = new Map(code.relocations.map((relocation) => [relocation.at, relocation]));
  }

  decode(at: number): Instruction {
    const code = this.#code;
    if (at !== this.#position) {
      this.#decoder.position = at - code.start;
      this.#decoder.ip = BigInt(at);
    }
    this.#decoder.decodeOut(current);
    const next = (this.#position = at + current.length);
    const { mnemonic, opCount } = current;
    const name = (names[mnemonic] ??= (Mnemonic[mnemonic] ?? '').toLowerCase());
    let relocation: Relocation | undefined;
    for (let place = at + 1; place <= next - 4; place += 1)
      relocation ??= this.#relocations.get(place);

    const operands: Operand[] = [];
    for (let position = 0; position < opCount; position += 1) {
      const kind = current.opKind(position);
      if (kind === OpKind.Register) {
        operands.push(registerOperand(current.opRegister(position)));
      } else if (kind >= OpKind.Immediate8 && kind <= OpKind.Immediate32to64) {
        operands.push({
          kind: 'immediate',
          size: operands[0]?.size ?? 8,
          value: current.immediate(position),
        });
      } else if (kind === OpKind.Memory || kind === OpKind.NearBranch64) {
        operands.push(
          (kind === OpKind.Memory ? memoryOperand : branchOperand)(code, next, relocation),
        );
        relocation = undefined;
      } else {
        throw new LinkError(`it has the string instruction ${name}`);
      }
    }
    if (relocation) throw new LinkError(`it has a relocation in an operand of ${name}`);
    return { at, next, name, operands };
  }

  /** The decoder lives outside JavaScript's heap. */
  free(): void {
    this.#decoder.free();
  }
}
