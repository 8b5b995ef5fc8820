// From what the tracer saw to the steps of a trace.
import { capturedOf } from './captures.ts';
import { findLeaks } from './leaks.ts';
import { MemoryPicture } from './memory-picture.ts';
import type { Probes } from './probes.ts';
import type { ReadPlan } from './read-plan.ts';
import { Recollection, partsOf } from './recollection.ts';
import type { TraceFrame, TraceStep, ValueBlock, ValueState } from './trace.ts';
import type { Seen, SeenCall, SeenPointer, SeenVariable } from './trace-wire.ts';

type Memory = Pick<TraceStep, 'frames' | 'heap' | 'elsewhere' | 'shortened'>;
type Shown = SeenVariable & { dropping?: true };
type ShownCall = Omit<SeenCall, 'variables'> & { variables: Shown[] };

const isAt = ({ address, size }: Seen, wanted: number): boolean =>
  address <= wanted && wanted < address + Math.max(1, size);

/** Whether an address is in a value, or in what it owns. */
function owns(value: Seen, address: number): boolean {
  if (value.kind === 'pointer' && value.how === 'shares' && value.to.address === address)
    return true;
  if (value.kind === 'pointer' && value.how === 'borrows') return false;
  return isAt(value, address) || partsOf(value).some((part) => owns(part, address));
}

const hasMovedPart = (value: Seen): boolean =>
  value.kind === 'moved' || (value.kind === 'record' && value.fields.some(hasMovedPart));

const valuesIn = (calls: SeenCall[]): Seen[] =>
  calls.flatMap(({ variables }) => variables.flatMap(({ value }) => value ?? []));

export class TraceBuilder {
  readonly blocks: ValueBlock[] = [];
  readonly #probes: Probes;
  readonly #plan: ReadPlan;
  readonly #past = new Recollection();
  readonly #indexes = new Map<string, number>();
  /** Each variable as it was last read, by its call's serial number and its id. */
  readonly #lastRead = new Map<string, SeenVariable>();
  /** The values that closures hold, by the closure's address and the variable's name. */
  readonly #captured = new Map<string, Seen | undefined>();
  /** The keys of the references that are never used again. */
  readonly #unused = new Set<string>();
  readonly #leaked: SeenPointer[] = [];
  #previous: ShownCall[] = [];
  /** The last step outside any destructor, which has all the variables that go one after another. */
  #recent: ShownCall[] = [];
  /** The step before each destructor that is running, by the serial number of its call. */
  readonly #beforeDrop = new Map<number, ShownCall[]>();

  constructor(probes: Probes, plan: ReadPlan) {
    this.#probes = probes;
    this.#plan = plan;
  }

  #intern(block: ValueBlock): number {
    const text = JSON.stringify(block);
    const index = this.#indexes.get(text) ?? this.blocks.push(block) - 1;
    this.#indexes.set(text, index);
    return index;
  }

  /** A variable's value, with the captures of a closure as its fields. */
  #closure(call: SeenCall, { id, value }: SeenVariable, calls: SeenCall[]): Seen | undefined {
    const captures = this.#plan.captures.get(id);
    if (!captures?.length || value?.kind !== 'opaque') return value;
    const isNew = !this.#previous.some(
      ({ serial, variables }) => serial === call.serial && variables.some((each) => each.id === id),
    );
    const fields = captures.map((capture): Seen => {
      const { name } = capture;
      const key = `${value.address} ${name}`;
      const inside = calls
        .flatMap(({ variables }) => variables)
        .find((each) => {
          const probe = this.#probes.variables[each.id];
          return (
            probe?.captured && probe.name === name && each.value && isAt(value, each.value.address)
          );
        });
      if (isNew) {
        const outer = this.#previous
          .find(({ serial }) => serial === call.serial)
          ?.variables.find((each) => each.id === capture.variable);
        this.#captured.set(key, capturedOf(capture, outer?.value));
      }
      if (inside?.value) this.#captured.set(key, inside.value);
      return this.#captured.get(key) ?? { address: 0, size: 0, kind: 'opaque', type: 'captured' };
    });
    return {
      ...value,
      kind: 'record',
      name: 'closure',
      names: captures.map(({ name }) => name),
      fields,
    };
  }

  #completed(call: SeenCall, calls: SeenCall[]): ShownCall {
    const variables = call.variables.map((variable): SeenVariable => {
      const key = `${call.serial} ${variable.id}`;
      if (variable.state === 'read') {
        const read = { ...variable, value: this.#closure(call, variable, calls) };
        this.#lastRead.set(key, read);
        return read;
      }
      const { type, value } = this.#lastRead.get(key) ?? {};
      const isHidden = variable.state === 'unread' && calls.some((each) => this.#hides(each, call));
      return { ...variable, type, value: isHidden ? value : undefined };
    });
    return { ...call, variables };
  }

  #hides(inner: SeenCall, outer: SeenCall): boolean {
    return inner.index > outer.index && (this.#plan.wary || this.#isDestructor(inner));
  }

  #isDestructor(call: SeenCall): boolean {
    return this.#probes.functions[call.function]?.isDestructor ?? false;
  }

  /** A variable has left its scope by the time of its destructor. It is put back for that time. */
  #withDropped(calls: ShownCall[]): ShownCall[] {
    const shown = [...calls];
    for (const destructor of calls.filter((call) => this.#isDestructor(call))) {
      const before = this.#beforeDrop.get(destructor.serial) ?? this.#previous;
      this.#beforeDrop.set(destructor.serial, before);
      const self = destructor.variables[0]?.value;
      if (self?.kind !== 'pointer') continue;
      const isOwner = ({ value }: SeenVariable): boolean => !!value && owns(value, self.to.address);
      if (shown.some((call) => call.variables.some(isOwner))) continue;
      for (const old of [...before, ...this.#recent]) {
        const variable = old.variables.find(isOwner);
        if (!variable) continue;
        const isSelf =
          variable.value?.address === self.to.address && variable.value.size === self.to.size;
        const value = (isSelf && self.target) || variable.value;
        const at = shown.findIndex(({ serial }) => serial === old.serial);
        const others = shown[at]?.variables.filter(({ id }) => id !== variable.id) ?? [];
        const variables = [...others, { ...variable, value, dropping: true } as const];
        const call = {
          ...(shown[at] ?? old),
          variables: variables.toSorted((a, b) => a.id - b.id),
        };
        if (at >= 0) shown[at] = call;
        else shown.splice(shown.indexOf(destructor), 0, call);
        break;
      }
    }
    return shown;
  }

  #stateOf(
    { moved, unsure }: SeenCall,
    { id, state, value, dropping }: Shown,
  ): ValueState | undefined {
    if (dropping) return 'being dropped';
    if (state === 'unset') return 'no value yet';
    if (state !== 'moved') return value && hasMovedPart(value) ? 'partly moved' : undefined;
    const whole = moved & (this.#plan.wholeMoves.get(id) ?? 0n);
    if (whole === 0n) return 'partly moved';
    return whole & ~unsure ? 'moved' : 'perhaps moved';
  }

  /** In the innermost call, the tracer follows just those references that may be used again. */
  #markEnded(innermost: SeenCall | undefined, blocks: ValueBlock[]): void {
    for (const { id, type, value } of innermost?.variables ?? []) {
      if (!type?.startsWith('&') || value?.kind !== 'pointer') continue;
      this.#unused[value.target ? 'delete' : 'add'](`v${innermost?.serial}.${id}`);
    }
    for (const { key, rows } of blocks) {
      if (this.#unused.has(key) && rows[0]?.to) rows[0].to.ended = true;
    }
  }

  /** Between the end of a block and the next step, no code but destructors can break a cycle. */
  #noteLeaks(calls: ShownCall[]): void {
    const isAfterClose = this.#probes.sites[this.#previous.at(-1)?.site ?? -1]?.kind === 'close';
    const both = [...this.#previous, ...calls];
    const isUnseen = (call: ShownCall): boolean =>
      this.#isDestructor(call) || call.variables.some(({ state }) => state === 'unread');
    const isWhole = calls.length === (calls.at(-1)?.index ?? -1) + 1;
    if (!isAfterClose || !isWhole || both.some(isUnseen)) return;
    this.#leaked.push(...findLeaks(valuesIn(this.#previous), valuesIn(calls), this.#past));
  }

  memoryOf(seen: SeenCall[]): Memory {
    this.#past.begin(valuesIn(seen));
    const calls = this.#withDropped(seen.map((call) => this.#completed(call, seen)));
    this.#noteLeaks(calls);
    this.#previous = calls;
    if (!seen.some((call) => this.#isDestructor(call))) this.#recent = calls;

    const picture = new MemoryPicture(this.#past);
    const blocks = calls.map((call) =>
      call.variables.map((variable, at) => {
        const { name = '', type: written } = this.#probes.variables[variable.id] ?? {};
        const [type, state] = [variable.type ?? written, this.#stateOf(call, variable)];
        const later = call.variables.slice(at + 1);
        const block: ValueBlock = {
          key: `v${call.serial}.${variable.id}`,
          name: name.replace('r#', ''),
          ...(type && { type }),
          ...(state && { state }),
          ...(later.some(({ id }) => this.#probes.variables[id]?.name === name) && {
            shadowed: true,
          }),
          rows: [],
        };
        if (variable.value) picture.draw(block, variable.value);
        else block.rows.push({ text: state ?? 'not shown', remark: true });
        picture.shortened ||= !variable.value && !state;
        return block;
      }),
    );
    for (const pointer of this.#leaked) picture.drawLeaked(pointer);
    const frames = calls.map((call, at) => {
      const omitted = call.index - (calls[at - 1]?.index ?? -1) - 1;
      return {
        name: this.#probes.functions[call.function]?.title ?? '',
        line: this.#probes.sites[call.site]?.line ?? 0,
        ...(omitted > 0 && { omitted }),
      };
    });
    picture.drawArrows(frames.every(({ omitted }) => !omitted));
    this.#markEnded(seen.at(-1), blocks.flat());
    const interned = (list: ValueBlock[] = []): number[] =>
      list.map((block) => this.#intern(block));
    return {
      frames: frames.map((frame, at): TraceFrame => ({
        ...frame,
        variables: interned(blocks[at]),
      })),
      heap: interned(picture.heap),
      elsewhere: interned(picture.elsewhere),
      ...(picture.shortened && { shortened: true }),
    };
  }
}
