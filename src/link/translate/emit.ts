// Writes arranged blocks as the body of a WebAssembly function.
import type { LineRow, Piece, Reference } from '../unit.ts';
import { BLANK, ByteWriter, leb } from '../wasm/encoding.ts';
import { OP, TYPE } from '../wasm/opcodes.ts';
import { i32, type Value } from '../wasm/values.ts';
import type { Assignment, BasicBlock } from './blocks.ts';
import { PARAMETERS } from './convention.ts';
import type { FlowShape } from './loops.ts';
import { rowAt } from './source-lines.ts';
import { typeOf } from './variables.ts';

export class Emitter {
  readonly #out = new ByteWriter();
  readonly #references: Reference[] = [];
  readonly #lines: LineRow[] = [];
  readonly #sourceLines: readonly LineRow[];
  /** The variable in each local. Only those in use get one, which keeps the frame small. */
  readonly #locals: number[];
  /** For each block that can be jumped to from here, how deep the construct is that leads to it. */
  readonly #labels = new Map<BasicBlock, number>();
  readonly #parameterCount: number;
  #depth = 0;

  /** `sourceLines` are by the offsets of instructions. */
  constructor(sourceLines: readonly LineRow[] = [], parameters: number[] = PARAMETERS) {
    this.#sourceLines = sourceLines;
    this.#locals = [...parameters];
    this.#parameterCount = parameters.length;
  }

  value({ inputs, code, variable, link }: Value): void {
    if (variable !== undefined) return void this.#out.add([OP.localGet, this.#local(variable)]);
    for (const input of inputs) this.value(input);
    this.#out.add(code);
    if (!link) return;
    this.#references.push({
      kind: code[0] === OP.call ? 'call' : 'address',
      at: this.#out.length,
      ...link,
    });
    this.#out.add(BLANK);
  }

  /** Each shape follows the end of a `block` that holds all those before it. */
  shapes(shapes: FlowShape[]): void {
    for (const { block } of shapes.slice(1).reverse()) this.#open(OP.block, block);
    shapes.forEach(({ block, body }, position) => {
      if (position > 0) this.#close();
      if (!body) return this.#block(block, shapes[position + 1]?.block);
      this.#open(OP.loop, block);
      this.shapes(body);
      this.#close();
    });
    if (this.#depth === 0) this.#out.add([OP.unreachable]);
  }

  finish(name: string): Piece {
    const declared = this.#locals
      .slice(this.#parameterCount)
      .flatMap((variable) => [1, typeOf(variable)]);
    const head = [declared.length / 2, ...declared];
    return {
      name,
      kind: 'code',
      bytes: new ByteWriter().add(head).add(this.#out.bytes).add([OP.end]).bytes.slice(),
      references: this.#references.map((reference) => ({
        ...reference,
        at: reference.at + head.length,
      })),
      // The first row also covers the function's entry, which is where a full stack is noticed.
      lines: this.#lines.map(([at, file, line], row) => [
        row === 0 ? 0 : at + head.length,
        file,
        line,
      ]),
    };
  }

  #local(variable: number): number {
    const index = this.#locals.indexOf(variable);
    return index >= 0 ? index : this.#locals.push(variable) - 1;
  }

  #open(construct: number, target: BasicBlock): void {
    this.#out.add([construct, TYPE.nothing]);
    this.#labels.set(target, (this.#depth += 1));
  }

  #close(): void {
    this.#out.add([OP.end]);
    this.#depth -= 1;
  }

  #label(target: BasicBlock): number[] {
    return leb(this.#depth - (this.#labels.get(target) as number));
  }

  #noteLine(offset: number): void {
    const row = rowAt(this.#sourceLines, offset);
    const last = this.#lines.at(-1);
    if (row && (row[1] !== last?.[1] || row[2] !== last[2]))
      this.#lines.push([this.#out.length, row[1], row[2]]);
  }

  #block(block: BasicBlock, next?: BasicBlock): void {
    this.#noteLine(block.at);
    for (const { at, to, value } of block.statements as Assignment[]) {
      this.#noteLine(at);
      this.value(value);
      for (const variable of to.toReversed()) this.#out.add([OP.localSet, this.#local(variable)]);
    }
    this.#exit(block, next);
  }

  #exit({ exit, value, targets }: BasicBlock, next?: BasicBlock): void {
    const turned = exit === 'branch' && targets[0] === next;
    const [first, second] = (turned ? targets.toReversed() : targets) as [BasicBlock, BasicBlock];
    const jump = (target: BasicBlock): void =>
      void (target !== next && this.#out.add([OP.br, ...this.#label(target)]));
    if (value) this.value(turned ? i32.eqz(value) : value);
    if (exit === 'jump') jump(first);
    if (exit === 'branch') {
      this.#out.add([OP.brIf, ...this.#label(first)]);
      jump(second);
    }
    if (exit === 'table') {
      this.#out.add([OP.brTable, ...leb(targets.length - 1)]);
      for (const target of targets) this.#out.add(this.#label(target));
    }
    if (exit === 'return') this.#out.add([OP.return]);
    if (exit === 'trap') this.#out.add([OP.unreachable]);
  }
}
