import { Problem } from '../../common/problem.ts';
import { startThread, type Thread } from '../../common/threads.ts';
import type { Manifest } from '../manifest.ts';
import type { Order, Report } from './messages.ts';

/** Enough for as many calls as fit on the program's own stack. */
const STACK_MB = 128;

/** One of the threads of thread.ts, while somebody has it. */
export class Linker {
  readonly #thread: Thread<Order, Report>;
  #listener?: (report: Report) => void;
  /** Why it can no longer be used. */
  ended?: string;

  constructor(base: URL, { linker, decoder }: Manifest, onlyRuns: boolean) {
    this.#thread = startThread(new URL(linker.script, base), STACK_MB);
    this.#thread.listen((report) => this.#listener?.(report));
    this.#thread.onCrash((reason) => this.end(reason));
    if (onlyRuns) return;
    this.#thread.post({ type: 'load', base: base.href, decoder, library: linker.library });
  }

  /** Gives the thread an order. `listener` hears all that it reports until the next. */
  order(order: Order, listener: (report: Report) => void): void {
    this.#listener = listener;
    if (this.ended) listener({ type: 'failed', message: this.ended });
    else this.#thread.post(order);
  }

  /** Rejects with a `Problem` if the linker itself cannot be had. */
  link(
    order: Omit<Order & { type: 'link' }, 'type'>,
  ): Promise<Report & { type: 'linked' | 'refused' }> {
    return new Promise((resolve, reject) =>
      this.order({ type: 'link', ...order }, (report) => {
        if (report.type === 'linked' || report.type === 'refused') resolve(report);
        if (report.type !== 'failed') return;
        reject(new Problem('The linker could not be used:', report.message));
        this.end();
      }),
    );
  }

  end(reason = 'it was closed'): void {
    if (this.ended) return;
    this.ended = reason;
    this.#thread.terminate();
    this.#listener?.({ type: 'failed', message: reason });
  }
}

/** Lends linkers, and keeps one for the next job, since starting one takes longer than most links. */
export class Linkers {
  readonly #make: () => Linker;
  readonly #lent = new Set<Linker>();
  #idle?: Linker;

  /** A thread that `onlyRuns` modules does not fetch the library. */
  constructor(base: URL, manifest: Manifest, { onlyRuns = false } = {}) {
    this.#make = () => new Linker(base, manifest, onlyRuns);
  }

  async lend<Result>(use: (linker: Linker) => Promise<Result>): Promise<Result> {
    const linker = this.#idle && !this.#idle.ended ? this.#idle : this.#make();
    this.#idle = undefined;
    this.#lent.add(linker);
    try {
      return await use(linker);
    } finally {
      this.#lent.delete(linker);
      if (this.#idle) linker.end();
      else this.#idle = linker;
    }
  }

  close(): void {
    for (const linker of [this.#idle, ...this.#lent]) linker?.end();
  }
}
