// Runs the programs of src/crates/run_macros.rs, each in a thread that can be ended.
import { Input } from '../compiled/input.ts';
import { runCompiled } from '../compiled/compiled-job.ts';
import { Linkers } from '../compiled/linkers.ts';
import type { Asset, Manifest } from '../manifest.ts';
import type { Ending, JobOptions } from '../types.ts';
import type { MacroAnswer, AnsweredToken } from './call.ts';
import type { CrateStore } from './crate-store.ts';

const KEPT_ANSWERS = 500;

export interface MacroCall {
  program: Asset;
  name: string;
  text: string;
}

const keyOf = ({ program, name, text }: MacroCall): string => `${program.file} ${name} ${text}`;

function tokenOf(printed: string): AnsweredToken {
  const [, start, end, text = ''] = /^(\d+) (\d+) ([^]*)$/.exec(printed) ?? [];
  return { start: Number(start), end: Number(end), text };
}

function failureOf(ending: Ending, stderr: string): string {
  if (ending.kind === 'limit') {
    return ending.cause === 'time' ? 'did not finish in time' : `met the ${ending.cause} limit`;
  }
  const said = /panicked at .*\n(.*)/.exec(stderr)?.[1];
  return said === undefined ? 'crashed' : `panicked: ${said}`;
}

export class MacroRunner {
  readonly #threads: Linkers;
  readonly #store: Pick<CrateStore, 'unpacked'>;
  readonly #answers = new Map<string, MacroAnswer>();

  constructor(base: URL, manifest: Manifest, store: Pick<CrateStore, 'unpacked'>) {
    this.#threads = new Linkers(base, manifest, { onlyRuns: true });
    this.#store = store;
  }

  close(): void {
    this.#threads.close();
  }

  /** Gives a way to look up each call's answer. Those after one that failed have none. */
  async answer(
    calls: readonly MacroCall[],
    options: JobOptions,
  ): Promise<(call: MacroCall) => MacroAnswer> {
    const answers = new Map(calls.map((call) => [keyOf(call), this.#answers.get(keyOf(call))]));
    if (this.#answers.size > KEPT_ANSWERS) this.#answers.clear();
    for (const program of new Set(calls.map((call) => call.program))) {
      const fresh = calls.filter((call) => call.program === program && !answers.get(keyOf(call)));
      if (fresh.length === 0) continue;
      (await this.#run(program, fresh, options)).forEach((answer, at) => {
        const call = fresh[at];
        if (call) answers.set(keyOf(call), answer);
        if (call && Array.isArray(answer)) this.#answers.set(keyOf(call), answer);
      });
    }
    return (call) => answers.get(keyOf(call)) ?? [];
  }

  #run(
    program: Asset,
    calls: MacroCall[],
    { signal, seconds }: JobOptions,
  ): Promise<MacroAnswer[]> {
    // A NUL can only be in a literal, where its escape means the same.
    const input = calls.map(({ name, text }) => `${name}\0${text.replaceAll('\0', '\\0')}\0`);
    const crate = { root: 'input', files: { input: input.join('') } };
    return this.#threads.lend(async (thread) => {
      const module = await this.#store.unpacked(program);
      const decoder = new TextDecoder();
      let [stdout, stderr] = ['', ''];
      const { ending } = await runCompiled(thread, module, crate, new Input(), {
        signal,
        seconds,
        onStdout: (bytes) => (stdout += decoder.decode(bytes, { stream: true })),
        onStderr: (text) => (stderr += text),
      });
      const whole = stdout.split('\0\0\n').slice(0, -1);
      const answers: MacroAnswer[] = whole.map((printed) => printed.split('\0').map(tokenOf));
      return whole.length < calls.length
        ? [...answers, { failure: failureOf(ending, stderr) }]
        : answers;
    });
  }
}
