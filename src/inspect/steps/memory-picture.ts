// One step's memory as blocks of rows: the variables, what they own, and where each pointer points.
import { MORE, inlineText, pointerIn, textCells, type Follow } from './inline.ts';
import type { Recollection } from './recollection.ts';
import type { ArrowTarget, ValueBlock, ValueRow } from './trace.ts';
import type { Seen, SeenPointer } from './trace-wire.ts';

type SeenRecord = Extract<Seen, { kind: 'record' }>;
type SeenItems = Extract<Seen, { kind: 'sequence' | 'map' }>;

/** Where a value has been drawn. */
interface Drawn {
  value: Seen;
  key: string;
  rows: [number, number];
  /** How many of the row's cells are its elements, or stand for more of them. */
  cells?: number;
}

interface Slot {
  block: ValueBlock;
  depth: number;
  name?: string;
  /** The variants and wrappers around it that share its row, as `Some` does. */
  wrappers?: string[];
  /** It is all that its block holds. */
  whole?: boolean;
  /** For the buffer of a `Vec` or a `String`. */
  spare?: number;
}

const WIDEST_INLINE = 22;
const WIDEST_CELL = 9;
const MOST_SPARE_CELLS = 12;
const COLLECTIONS = /^(Vec|String|VecDeque|LinkedList|BinaryHeap|(Hash|BTree)(Map|Set))$/;

const fits = (text: string | undefined, most: number): text is string =>
  text !== undefined && text.length <= most;
const isSlice = ({ to }: SeenPointer): boolean => /^(str|\[[^;]*\]|\[\[.*\]\])$/.test(to.type);
const isCollection = ({ name, fields }: SeenRecord): boolean =>
  COLLECTIONS.test(name) && fields.length > 0 && fields.every(({ address }) => address === 0);
const wrap = (wrappers: string[] = [], text = ''): string =>
  wrappers.reduceRight((inner, name) => (inner ? `${name}(${inner})` : name), text);

/** The order of a hash table differs on every run, so its entries are drawn sorted. */
function sorted(entries: SeenItems, follow: Follow): SeenItems {
  const width = entries.kind === 'map' ? 2 : 1;
  const groups = entries.items.flatMap((_, at) =>
    at % width ? [] : [entries.items.slice(at, at + width)],
  );
  const textOf = (group: Seen[]): string => group.map((each) => inlineText(each, follow)).join(' ');
  groups.sort((a, b) => textOf(a).localeCompare(textOf(b), 'en', { numeric: true }));
  return { ...entries, items: groups.flat() };
}

export class MemoryPicture {
  readonly heap: ValueBlock[] = [];
  readonly elsewhere: ValueBlock[] = [];
  shortened = false;
  readonly #past: Recollection;
  readonly #drawn: Drawn[] = [];
  readonly #references: [SeenPointer, ValueRow, Slot][] = [];
  /** The blocks that `Rc`s point to, by the address of the value. */
  readonly #shared = new Map<number, ValueBlock>();
  readonly #follow: Follow = (pointer) => this.#past.targetOf(pointer);

  constructor(past: Recollection) {
    this.#past = past;
  }

  /** Fills a variable's block, and adds what it owns to the heap. */
  draw(block: ValueBlock, value: Seen): void {
    this.#add(value, { block, depth: 0, whole: true });
  }

  drawLeaked(pointer: SeenPointer): void {
    this.#counted(pointer);
    const block = this.#shared.get(pointer.to.address);
    if (block) block.state = 'leaked';
  }

  /** Once every variable is drawn. `complete` says that no call has been left out. */
  drawArrows(complete: boolean): void {
    // A block for one reference may hold more, which join the list.
    for (const [pointer, row, slot] of this.#references) this.#aim(pointer, row, slot, complete);
  }

  #row({ block, depth, name }: Slot, content: ValueRow): ValueRow {
    const { text, ...rest } = content;
    const row = {
      ...(depth > 0 && { depth }),
      ...(name && { name }),
      ...(text && { text }),
      ...rest,
    };
    block.rows.push(row);
    return row;
  }

  #add(given: Seen, slot: Slot): void {
    // Inside a method, `self` tells what a trait object is.
    const value = given.kind === 'opaque' ? (this.#past.concrete(given) ?? given) : given;
    const { rows, key } = slot.block;
    const drawn: Drawn = { value, key, rows: [rows.length, 0] };
    if (value.address !== 0) this.#drawn.push(drawn);
    const remark = (text: string): unknown =>
      this.#row(slot, { text: wrap(slot.wrappers, text), remark: true });
    if (value.kind === 'record') this.#record(value, slot);
    else if (value.kind === 'pointer') this.#pointer(value, slot);
    else if (value.kind === 'sequence' || value.kind === 'map') this.#items(value, slot, drawn);
    else if (value.kind === 'text') {
      this.shortened ||= value.bytes.length < value.length;
      if (slot.spare === undefined && !slot.whole) this.#row(slot, { text: inlineText(value) });
      else drawn.cells = this.#cells(textCells(value), slot);
    } else if (value.kind === 'scalar') this.#row(slot, { text: wrap(slot.wrappers, value.text) });
    else if (value.kind === 'opaque') remark(value.type);
    else remark(value.kind === 'cut' ? MORE : 'moved');
    this.shortened ||= value.kind === 'cut';
    drawn.rows[1] = rows.length;
  }

  #cells(cells: string[], slot: Slot): number {
    const spare = cells.at(-1) === MORE ? 0 : Math.min(slot.spare ?? 0, MOST_SPARE_CELLS);
    const all = [...cells, ...Array<string>(spare).fill('')];
    this.#row(slot, all.length > 0 ? { cells: all } : { text: 'empty', remark: true });
    return cells.length;
  }

  /** The slot for the parts of a value, under a row with its name unless the block says it. */
  #inside(slot: Slot, name: string): Slot {
    const text = wrap(slot.wrappers, name);
    const isSaid = slot.whole && (!text || slot.block.type?.replace(/<.*/, '') === text);
    if (!isSaid) this.#row(slot, { text });
    return { block: slot.block, depth: slot.depth + Number(!isSaid) };
  }

  #record(record: SeenRecord, slot: Slot): void {
    const { name, names, fields } = record;
    const text = inlineText(record);
    const [only] = fields;
    if (isCollection(record)) return this.#collection(record, slot);
    if (!only || (fits(text, WIDEST_INLINE) && !(slot.whole && names.length > 0))) {
      return void this.#row(slot, { text: wrap(slot.wrappers, text) });
    }
    if (fields.length === 1 && names.length === 0 && name) {
      return this.#add(only, { ...slot, whole: false, wrappers: [...(slot.wrappers ?? []), name] });
    }
    const inside = this.#inside(slot, name);
    fields.forEach((field, at) => this.#add(field, { ...inside, name: names[at] ?? `.${at}` }));
  }

  #collection({ name, names, fields }: SeenRecord, slot: Slot): void {
    const counts = fields.flatMap((field, at) =>
      field.kind === 'scalar' ? [{ name: names[at], text: field.text }] : [],
    );
    const summary = counts.map((each) => `${each.name} ${each.text}`).join(', ');
    const at = fields.findIndex(({ kind }) => kind === 'pointer');
    const row = slot.whole
      ? this.#row({ ...slot, name: names[at] }, {})
      : this.#row(slot, { text: wrap(slot.wrappers, summary) });
    if (slot.whole) slot.block.rows.push(...counts);
    const pointer = fields[at];
    let contents = pointer?.kind === 'pointer' ? pointer.target : undefined;
    if (pointer?.kind !== 'pointer' || !contents) {
      return void (slot.whole && Object.assign(row, { text: 'none yet', remark: true }));
    }
    if (name.startsWith('Hash') && 'items' in contents) contents = sorted(contents, this.#follow);
    const [length, capacity = length] = counts.map(({ text }) => Number(text));
    // The capacity for values of no size is endless.
    const spare = contents.size === 0 && length ? 0 : (capacity ?? 0) - (length ?? 0);
    const place = `${counts.length > 1 ? 'heap' : 'entries'} ${pointer.to.address}`;
    row.to = this.#own(this.heap, place, undefined, contents, Math.max(0, spare));
  }

  /** A block for what a pointer owns. It is drawn once, however many point to it. */
  #own(
    list: ValueBlock[],
    place: string,
    type: string | undefined,
    value: Seen,
    spare?: number,
  ): ArrowTarget {
    const key = this.#past.keyOf(place);
    let block = list.find((each) => each.key === key);
    if (!block) {
      block = { key, ...(type && { type }), rows: [] };
      list.push(block);
      this.#add(value, { block, depth: 0, whole: true, spare });
    }
    return { key, rows: [0, list === this.heap ? 1 : block.rows.length] };
  }

  #items(items: SeenItems, slot: Slot, drawn: Drawn): void {
    const shown = items.items.length / (items.kind === 'map' ? 2 : 1);
    const more = items.length - shown;
    this.shortened ||= more > 0;
    const texts = items.items.map((item) => inlineText(item));
    const inCells = items.kind === 'sequence' && texts.every((text) => fits(text, WIDEST_CELL));
    const whole = inlineText(items);
    if (slot.wrappers && fits(whole, WIDEST_INLINE)) {
      return void this.#row(slot, { text: wrap(slot.wrappers, whole) });
    }
    if (inCells) {
      const inside = slot.wrappers ? this.#inside(slot, '') : slot;
      drawn.rows[0] = slot.block.rows.length;
      drawn.cells = this.#cells([...texts, ...(more > 0 ? [MORE] : [])], inside);
      // The elements of a set are not side by side, so each is found by its own address.
      return void (items.address === 0 && this.#noteCells(items.items, drawn));
    }
    const inside = this.#inside(slot, '');
    items.items.forEach((item, at) => {
      const key = items.items[at - 1];
      if (items.kind === 'sequence') this.#add(item, { ...inside, name: `[${at}]` });
      else if (at % 2 === 1 && key) this.#entry(key, item, inside);
    });
    if (more > 0) this.#row(inside, { text: `${more} more`, remark: true });
    else if (slot.spare) this.#row(inside, { text: `room for ${slot.spare} more`, remark: true });
  }

  #noteCells(items: Seen[], { key, rows }: Drawn): void {
    for (const value of items) this.#drawn.push({ value, key, rows: [rows[0], rows[0] + 1] });
  }

  /** A short key is the name of its value's row, also where it is text on the heap. */
  #entry(key: Seen, value: Seen, slot: Slot): void {
    const name = inlineText(key, this.#follow);
    if (!fits(name, WIDEST_INLINE)) {
      this.#add(key, { ...slot, name: 'key' });
      return this.#add(value, { ...slot, name: 'value' });
    }
    const row = slot.block.rows.length;
    const owned = key.kind === 'record' ? pointerIn(key)?.target : undefined;
    for (const part of owned ? [key, owned] : [key]) {
      this.#drawn.push({ value: part, key: slot.block.key, rows: [row, row + 1] });
    }
    this.#add(value, { ...slot, name });
  }

  #pointer(pointer: SeenPointer, slot: Slot): void {
    const { how, to, target } = pointer;
    const hasLength = slot.whole && isSlice(pointer) && (how === 'owns' || how === 'borrows');
    const row = this.#row(hasLength ? { ...slot, name: 'ptr' } : slot, {
      text: wrap(slot.wrappers),
    });
    if (hasLength) this.#row({ ...slot, name: 'len' }, { text: String(to.length) });
    if (how === 'owns' && target) {
      // A box of something with no size has no memory.
      if (to.size === 0) row.text = wrap(slot.wrappers, `Box(${inlineText(target) ?? to.type})`);
      else row.to = this.#own(this.heap, `heap ${to.address}`, to.type, target);
    } else if (how === 'shares') row.to = this.#counted(pointer);
    else this.#references.push([pointer, row, slot]);
  }

  #counted({ to }: SeenPointer): ArrowTarget {
    const key = this.#past.keyOf(`heap ${to.address}`);
    if (!this.#shared.has(to.address)) {
      const block: ValueBlock = { key, type: to.type, rows: [] };
      this.#shared.set(to.address, block);
      this.heap.push(block);
      const counts = this.#past.countsAt(to.address);
      counts?.fields.forEach((field, at) => {
        // The fields of a struct follow the counts, as they do in memory.
        const whole =
          field.kind === 'record' && field.names.length > 0 && to.type.startsWith(field.name);
        this.#add(field, { block, depth: 0, ...(whole ? { whole } : { name: counts.names[at] }) });
      });
    }
    return { key, rows: [0, 1] };
  }

  /** The smallest thing drawn that holds all that a pointer points to. */
  #find(pointer: SeenPointer): ArrowTarget | undefined {
    const { address, size, type } = pointer.to;
    const end = address + Math.max(size, 1);
    const holders = this.#drawn.filter(
      ({ value }) => value.address <= address && end <= value.address + Math.max(value.size, 1),
    );
    const hasElements = ({ value }: Drawn): boolean => /^(text|sequence)$/.test(value.kind);
    const suits = (each: Drawn): boolean =>
      each.value.kind === 'record'
        ? type.startsWith(each.value.name || '(')
        : hasElements(each) === /^(str|\[)/.test(type);
    const best = holders.toSorted(
      (a, b) => a.value.size - b.value.size || Number(suits(b)) - Number(suits(a)),
    )[0];
    if (!best) return undefined;
    const { value, key, rows, cells } = best;
    if (!('length' in value) || value.length === 0 || value.size === 0) return { key, rows };
    const stride = value.size / value.length;
    const first = Math.floor((address - value.address) / stride);
    const last = Math.ceil((end - value.address) / stride) - 1;
    if (cells) return { key, rows, cells: [Math.min(first, cells - 1), Math.min(last + 1, cells)] };
    const rowsOf = (at: number): ArrowTarget['rows'] =>
      this.#drawn.find((each) => 'items' in value && each.value === value.items[at])?.rows ?? [
        rows[1] - 1,
        rows[1],
      ];
    return { key, rows: value.kind === 'text' ? rows : [rowsOf(first)[0], rowsOf(last)[1]] };
  }

  #aim(pointer: SeenPointer, row: ValueRow, slot: Slot, complete: boolean): void {
    const { how, to } = pointer;
    const say = (text: string, remark?: true): void =>
      void Object.assign(row, { text: wrap(slot.wrappers, text) }, remark && { remark });
    if (how === 'weak') {
      const block = this.#shared.get(to.address);
      if (block) row.to = { key: block.key, rows: [0, 1], dashed: true };
      else say(['Weak, to nothing', 'Weak, value dropped'][to.address] ?? 'Weak', true);
      return;
    }
    const target = this.#past.targetOf(pointer);
    const text = target && inlineText(target);
    if (isSlice(pointer) && to.length === 0 && how !== 'raw')
      return say(to.type === 'str' ? '""' : '[]');
    const found = this.#find(pointer);
    if (found && !this.#past.hasEnded(pointer)) {
      row.to = { ...found, dashed: true };
      if (!this.elsewhere.some(({ key }) => key === found.key)) this.#past.noteFound(pointer);
      if (!slot.whole && to.type === 'str' && fits(text, WIDEST_INLINE)) say(text);
    } else if (how === 'raw') say(to.address === 0 ? 'null' : 'an address', true);
    else if (this.#past.wasFound(pointer) && complete && !this.shortened) {
      this.#past.noteEnded(pointer);
      say('no longer valid', true);
    } else if (!target) say(`&${to.type}`, true);
    else if (!slot.whole && fits(text, 2 * WIDEST_INLINE))
      say(to.type === 'str' ? text : `&${text}`);
    else {
      const place = `elsewhere ${to.address} ${to.size}`;
      row.to = { ...this.#own(this.elsewhere, place, to.type, target), dashed: true };
    }
  }
}
