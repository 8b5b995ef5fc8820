// The step of every job that gives a crate its published crates, and runs their macros.
import type { Manifest } from '../manifest.ts';
import { mirTracedBack } from '../mir-dump.ts';
import type { Compile } from '../today/prepare.ts';
import type { Crate, Diagnostic, Files, JobOptions, Outcome, RunOptions } from '../types.ts';
import { leftOutOf, publishedName } from './crate-list.ts';
import { expandMacros, hasMacros, textsOf, tracedBack } from './macros.ts';
import { MacroRunner } from './macro-runner.ts';
import { CrateStore } from './crate-store.ts';
import { namesIn } from './uses.ts';

export class PublishedCrates {
  readonly store: CrateStore;
  readonly #runner: MacroRunner;
  readonly #leftOut?: string;

  constructor(base: URL, manifest: Manifest) {
    this.store = new CrateStore(base, manifest);
    this.#runner = new MacroRunner(base, manifest, this.store);
    this.#leftOut = leftOutOf(manifest.crates);
  }

  close(): void {
    this.#runner.close();
  }

  /** The files in which a macro wrote code, laid out for a reader. */
  async expanded(crate: Crate, options: JobOptions): Promise<Files> {
    const supplied = await this.store.supply(crate);
    return textsOf(await expandMacros(supplied, this.#runner, { ...options, readable: true }));
  }

  /** Calls `compile` with a crate that rustc can take, and gives its result for the one that was typed. */
  async compile(crate: Crate, options: RunOptions, compile: Compile<Outcome>): Promise<Outcome> {
    const supplied = await this.store.supply(crate);
    if (!hasMacros(supplied)) return this.#explained(crate, await compile(supplied, options));
    const expanded = await expandMacros(supplied, this.#runner, options);
    const back = (all: Diagnostic[]): Diagnostic[] => tracedBack(all, expanded, crate.files);
    const outcome = await compile(
      { ...supplied, files: { ...crate.files, ...textsOf(expanded) } },
      { ...options, onCompiled: (warnings) => options.onCompiled?.(back(warnings)) },
    );
    const mir = mirTracedBack(outcome, (range) => {
      const origin = expanded.get(range.file)?.originOf(range);
      if (!origin) return range;
      return origin.exact ? { ...range, start: origin.start, end: origin.end } : undefined;
    });
    return { ...outcome, ...mir, diagnostics: back(outcome.diagnostics) };
  }

  /** Where this build lacks a crate that the code uses, that is the one error. */
  #explained(crate: Crate, outcome: Outcome): Outcome {
    if (!this.#leftOut || outcome.ending.kind !== 'compile-error') return outcome;
    const { paths } = namesIn(crate.files);
    const [used] =
      Object.entries(crate.externs ?? {}).findLast(
        ([alias, extern]) => publishedName(extern) && paths.has(alias),
      ) ?? [];
    if (!used) return outcome;
    const message = `this code needs the crate \`${used}\`. ${this.#leftOut}`;
    const rendered = `error: ${message}\n\n`;
    return {
      ...outcome,
      diagnostics: [{ level: 'error', message, spans: [], children: [], rendered }],
    };
  }
}
