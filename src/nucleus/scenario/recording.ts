import { LimitProblem } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import type { Json, Method } from '../abi/abi-types.ts';
import { readableText, toHex, utf8 } from '../bytes.ts';
import type { NucleusCode } from '../engine.ts';
import type { Snapshot } from '../host/snapshot.ts';
import type { HttpAnswer } from '../host/wire.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { SAME, SELF, type Step } from './scenario-format.ts';

export interface Recorded {
  /** The scenario as a file, to be played on the code that was deployed last. */
  text: string;
  /** The earlier code, by the path that the scenario gives it: a crate's folder or a .wasm. */
  others: Map<string, NucleusCode>;
}

/** What is done on a host, written down as a scenario. */
export class Recording {
  readonly #origin: number | Snapshot;
  readonly #first?: NucleusCode;
  readonly #steps: (Step | { code: NucleusCode; isSame: boolean })[] = [];
  #bytes = 0;

  /** `origin` is the time at which an empty host started, or the state that it was restored to. */
  constructor(origin: number | Snapshot, first?: NucleusCode) {
    this.#origin = origin;
    this.#first = first;
  }

  get #isFull(): boolean {
    const { scenarioBytes, scenarioSteps } = NUCLEUS_LIMITS;
    return this.#bytes > scenarioBytes || this.#steps.length > scenarioSteps;
  }

  #add(step: Step): void {
    if (this.#isFull) return;
    const text = JSON.stringify(step);
    this.#bytes += text.length;
    // A copy, since a form goes on changing the value that it passed.
    this.#steps.push(JSON.parse(text) as Step);
  }

  call(method: Method, name: string, input: readonly Json[] | Uint8Array): void {
    if (input.length === 0) this.#add({ [method]: name });
    else if (!(input instanceof Uint8Array)) this.#add({ [method]: name, args: [...input] });
    else if (input.length > NUCLEUS_LIMITS.scenarioBytes) this.#bytes = Infinity;
    else this.#add({ [method]: name, payload: toHex(input) });
  }

  advance(seconds: number, firings: number): void {
    const last = this.#steps.at(-1);
    // A running clock ticks often. Ticks that fire nothing are joined, which changes no result.
    if (last && 'advance' in last && firings === 0) last.advance = (last.advance ?? 0) + seconds;
    else if (seconds > 0 || firings > 0) this.#add({ advance: seconds });
  }

  respond(answer: HttpAnswer, id?: number): void {
    if ('fail' in answer) return this.#add({ respond: { id, fail: answer.fail } });
    const { status, headers } = answer;
    const body = readableText(answer.body);
    const bodyHex = body === undefined ? toHex(answer.body) : undefined;
    this.#add({ respond: { id, status, headers, body, bodyHex } });
  }

  restart(): void {
    this.#add({ restart: true });
  }

  upgrade(code: NucleusCode, isSame: boolean): void {
    if (!this.#isFull) this.#steps.push({ code, isSame });
  }

  finish(): Recorded {
    const upgrades = this.#steps.flatMap((step) => ('code' in step ? [step.code] : []));
    const self = upgrades.at(-1) ?? this.#first;
    const paths = new Map<NucleusCode, string>();
    const pathOf = (code: NucleusCode): string => {
      if (code === self) return SELF;
      const path = paths.get(code) ?? `v${paths.size + 1}${code.engine === 'wasm' ? '.wasm' : ''}`;
      paths.set(code, path);
      return path;
    };
    const head = {
      ...(this.#first && this.#first !== self && { from: pathOf(this.#first) }),
      ...(typeof this.#origin === 'number' ? { start: this.#origin } : { state: this.#origin }),
    };
    const steps = this.#steps.map((step) =>
      'code' in step
        ? { upgrade: step.isSame && step.code !== self ? SAME : pathOf(step.code) }
        : step,
    );
    const lines = steps.map((step) => `\n  ${JSON.stringify(step)}`);
    const text = `${JSON.stringify(head).slice(0, -1)},"steps":[${lines.join(',')}\n]}\n`;
    const { scenarioBytes, scenarioSteps } = NUCLEUS_LIMITS;
    if (this.#isFull || utf8(text).length > scenarioBytes) {
      throw new LimitProblem(
        `What was done is over the scenario limit of ${count(scenarioSteps)} steps or ${formatSize(scenarioBytes)}.`,
        'Reset the nucleus and record a shorter run.',
      );
    }
    const others = new Map([...paths].map(([code, path]) => [path, code]));
    return { text, others };
  }
}
