// What earlier steps have shown. The tracer follows a reference only while it is sure to be valid,
// and reads nothing around a destructor, so the picture is completed from here.
import type { Seen, SeenPointer } from './trace-wire.ts';

type Counts = Extract<Seen, { kind: 'record' }>;

export function partsOf(value: Seen): Seen[] {
  if (value.kind === 'record') return value.fields;
  if (value.kind === 'pointer') return value.target ? [value.target] : [];
  return 'items' in value ? value.items : [];
}

const nameOf = ({ to }: SeenPointer): string => `${to.address} ${to.size} ${to.type}`;

export class Recollection {
  readonly #keys = new Map<string, string>();
  readonly #targets = new Map<string, Seen>();
  readonly #counts = new Map<number, Counts>();
  /** What references have pointed into, and whether that has gone since. */
  readonly #found = new Map<string, 'there' | 'ended'>();
  /** What references point to in this step. */
  readonly #now = new Map<number, Seen>();

  /** Takes in all that the tracer has read in a step. */
  begin(values: Seen[]): void {
    this.#now.clear();
    const note = (value: Seen): void => {
      if (value.kind === 'pointer' && value.target) {
        const { how, to, target } = value;
        if (how === 'shares' && target.kind === 'record') this.#counts.set(to.address, target);
        if (how === 'borrows' && target.kind !== 'cut') {
          this.#targets.set(nameOf(value), target);
          this.#found.delete(nameOf(value));
          if (target.kind !== 'opaque') this.#now.set(to.address, target);
        }
      }
      partsOf(value).forEach(note);
    };
    values.forEach(note);
  }

  /** A name for a place that is the same on every run. */
  keyOf(place: string): string {
    const key = this.#keys.get(place) ?? `b${this.#keys.size}`;
    this.#keys.set(place, key);
    return key;
  }

  countsAt(address: number): Counts | undefined {
    return this.#counts.get(address);
  }

  /** Replaces the strong and weak counts of a value that no variable leads to any more. */
  recount(address: number, numbers: [number, number]): void {
    const counts = this.#counts.get(address);
    const fields = counts?.fields.map((field, at) =>
      at < numbers.length ? { ...field, text: String(numbers[at]) } : field,
    );
    if (counts && fields) this.#counts.set(address, { ...counts, fields });
  }

  targetOf(pointer: SeenPointer): Seen | undefined {
    return pointer.target ?? this.#targets.get(nameOf(pointer));
  }

  concrete({ address, size }: Seen): Seen | undefined {
    const seen = this.#now.get(address);
    return seen?.size === size ? seen : undefined;
  }

  noteFound(pointer: SeenPointer): void {
    this.#found.set(nameOf(pointer), 'there');
  }

  noteEnded(pointer: SeenPointer): void {
    this.#found.set(nameOf(pointer), 'ended');
  }

  wasFound(pointer: SeenPointer): boolean {
    return this.#found.has(nameOf(pointer));
  }

  /** Something new at the same address is not what the reference pointed to. */
  hasEnded(pointer: SeenPointer): boolean {
    return (
      this.#found.get(nameOf(pointer)) === 'ended' && pointer.how === 'borrows' && !pointer.target
    );
  }
}
