import { Problem } from '../../common/problem.ts';
import type { Json } from '../abi/abi-types.ts';
import { NO_BYTES, fromHex, fromHexOrText, toHex, utf8 } from '../bytes.ts';
import { BuildError, type CallOptions, type NucleusCode } from '../engine.ts';
import { ERROR_CODES, type CallError } from '../host/errors.ts';
import { Host, type Deployed } from '../host/host.ts';
import type { HostEvent } from '../host/timeline.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { describeCall, describeResult, describeStep, hiddenFailures } from './describe-steps.ts';
import { checkStep, type Failure, type Observed } from './expect.ts';
import { fillIn } from './pattern.ts';
import { SAME, SELF, type Expectations, type Scenario, type Step } from './scenario-format.ts';

export interface PlayOptions extends CallOptions {
  /** The code at a path that `from` or `upgrade` names. */
  load?: (path: string) => NucleusCode | undefined;
  /** Holds a step with no `expect` to the rule for the others: an error is a failure. */
  strict?: boolean;
  onEvent?: (event: HostEvent) => void;
  /** Called for the first deploy, and for each upgrade that takes place. */
  onDeployed?: (deployed: Deployed, code: NucleusCode) => void;
}

/** What `nucleus-lab play` prints for a step. */
export interface Line {
  hex?: string;
  value?: Json;
  now?: number;
  fired?: string[];
  entries?: [string, string][];
  ok?: true;
  error?: { code: number; message: string };
}

export interface StepReport {
  /** Its place in `steps`. A repeated step gives a report for each iteration. */
  index: number;
  step: Step;
  line: Line;
  /** The step in words, or the call written as Rust. */
  action: string;
  /** What came of it, where there is something to say. */
  result?: string;
  /** Failures that did not fail the step: of `#[init]`, timers and callbacks. */
  remarks: string[];
  error?: CallError;
  /** Why the code of an upgrade could not start. The old code is still in place. */
  refusal?: BuildError | Problem;
  failure?: Failure;
}

type Done = Partial<Pick<Observed, 'error' | 'call' | 'fired' | 'entries'>> &
  Pick<StepReport, 'line' | 'refusal'>;

class Player {
  readonly host: Host;
  readonly #self: NucleusCode;
  readonly #options: PlayOptions;
  readonly #saved = new Map<string, Json>();
  #remarks: string[] = [];
  #log = '';

  constructor(scenario: Scenario, self: NucleusCode, options: PlayOptions) {
    this.host = new Host({ start: scenario.start, seconds: options.seconds });
    this.#self = self;
    this.#options = options;
    this.host.subscribe((event) => {
      if (!event) return;
      options.onEvent?.(event);
      if (this.#remarks.length < 3) this.#remarks.push(...hiddenFailures(event));
      for (const { stream, text, onlyHere } of event.log) {
        const fits = this.#log.length < NUCLEUS_LIMITS.timelineBytes;
        if (stream !== 'std' && !onlyHere && fits) this.#log += `${text}\n`;
      }
    });
  }

  #code(path = SELF): NucleusCode {
    const code = path === SELF ? this.#self : this.#options.load?.(path);
    if (code) return code;
    throw new Problem(
      `The scenario names ${path}, which is not at hand.`,
      'Play it from a folder that holds that file.',
    );
  }

  async deploy({ from, state }: Scenario): Promise<void> {
    const [code, options] = [this.#code(from), this.#options];
    const deployed = await (state
      ? this.host.restore(code, state, options)
      : this.host.deploy(code, options));
    options.onDeployed?.(deployed, code);
  }

  async #upgrade(path: string): Promise<Done> {
    const code = (path === SAME && this.host.code) || this.#code(path);
    const onlyIfChanged = path !== SELF && path !== SAME;
    try {
      const deployed = await this.host.upgrade(code, { ...this.#options, onlyIfChanged });
      this.#options.onDeployed?.(deployed, code);
      if (!deployed.error) return { line: { ok: true } };
      const message = `The code is deployed, but #[init] failed. ${deployed.error.message}`;
      return { line: {}, error: { ...deployed.error, message } };
    } catch (refusal) {
      if (!(refusal instanceof BuildError || refusal instanceof Problem)) throw refusal;
      const reason = refusal instanceof BuildError ? 'It does not compile.' : refusal.message;
      const message = `The new code was not deployed. ${reason}`;
      return { line: {}, error: { code: ERROR_CODES.other, message }, refusal };
    }
  }

  async #act(step: Step): Promise<Done> {
    const [host, options] = [this.host, this.#options];
    const name = step.post ?? step.get;
    if (name !== undefined) {
      const input = step.args ?? fromHex(step.payload ?? '0x');
      const call = await host.call(step.post ? 'post' : 'get', name, input, options);
      const { bytes, value, error } = call;
      return { line: bytes ? { hex: toHex(bytes), value } : {}, call, error };
    }
    if (step.advance !== undefined) {
      const { now, fired, error } = await host.advance(step.advance, options);
      return { line: { now, fired }, fired, error };
    }
    if (step.respond) {
      const { id, fail, status = 200, headers, body = '', bodyHex } = step.respond;
      const response = { status, headers, body: bodyHex ? fromHex(bodyHex) : utf8(body) };
      const { error } = await host.respond(fail === undefined ? response : { fail }, {
        ...options,
        id,
      });
      return { line: error ? {} : { ok: true }, error };
    }
    if (step.upgrade) return this.#upgrade(step.upgrade);
    if (step.restart) {
      const { error } = await host.restart(options);
      if (!error) return { line: { ok: true } };
      const message = `The node restarted, but #[init] failed. ${error.message}`;
      return { line: {}, error: { ...error, message } };
    }
    const entries = host.storage
      .entries(fromHexOrText(step.storage ?? '') ?? NO_BYTES)
      .map(([key, value]): [string, string] => [toHex(key), toHex(value)]);
    return { line: { entries }, entries };
  }

  async play(written: Step, index: number, iteration?: number): Promise<StepReport> {
    const step = { ...written };
    if (step.args) step.args = fillIn(step.args, this.#saved, iteration) as Json[];
    if (step.expect)
      step.expect = fillIn(step.expect as Json, this.#saved, iteration) as Expectations;
    const { host } = this;
    const before = host.storage;
    const { line, refusal, ...done } = await this.#act(step);
    this.#options.signal?.throwIfAborted();
    const { error, call, fired } = done;
    const expect = step.expect ?? (this.#options.strict ? {} : undefined);
    const failure =
      expect && checkStep(expect, { host, before, log: this.#log, ...done }, this.#saved);
    const remarks = [...new Set(this.#remarks)];
    this.#remarks = [];
    this.#log = '';
    return {
      index,
      step,
      line: error ? { ...line, error: { code: error.code, message: error.message } } : line,
      action: call ? describeCall(call, step.args) : describeStep(step),
      result: call ? describeResult(call) : (error?.message ?? firings(fired)),
      remarks,
      error,
      refusal,
      failure,
    };
  }
}

function firings(fired: string[] = []): string | undefined {
  if (fired.length === 0) return undefined;
  const times = fired.length > 1 ? `, ${fired.length} firings in all` : '';
  return `${[...new Set(fired)].slice(0, 5).join(' and ')} fired${times}`;
}

/**
 * Deploys `code` on a host of its own, and reports each step as it ends. It throws as
 * `NucleusCode.instantiate` does when the first deploy fails, and when it is aborted.
 */
export async function* playScenario(
  scenario: Scenario,
  code: NucleusCode,
  options: PlayOptions = {},
): AsyncGenerator<StepReport> {
  const player = new Player(scenario, code, options);
  try {
    await player.deploy(scenario);
    for (const [index, step] of scenario.steps.entries()) {
      for (let iteration = 1; iteration <= (step.repeat ?? 1); iteration += 1) {
        const report = await player.play(step, index, step.repeat ? iteration : undefined);
        yield report;
        // Every further iteration could take a whole time limit to fail in the same way.
        if (report.error?.cause || report.refusal) break;
      }
    }
  } finally {
    await player.host.close();
  }
}
