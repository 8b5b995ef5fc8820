// Expands a project's crates and builds its libraries, ready for the nucleus to be checked or run.
import { LimitProblem, Problem } from '../../common/problem.ts';
import type { Export } from '../../expand/context.ts';
import { expandCrate } from '../../expand/expand.ts';
import { loadParser, type ParserFiles } from '../../expand/parser.ts';
import { sourceLimit } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type {
  Crate,
  Diagnostic,
  Files,
  JobOptions,
  Library,
  Outcome,
} from '../../toolchain/types.ts';
import { BuildError } from '../engine.ts';
import { explain } from './explain.ts';
import { withManifest } from './manifest.ts';
import { planProject, type Package, type Plan } from './project.ts';
import { Sources, compilerPath } from './sources.ts';

/** The last build of each library, so that checking as one types builds only what changed. */
const lastBuilt = new WeakMap<Toolchain, Map<string, { key: string; result: Built }>>();
type Built = Outcome & { library?: Library };

export class Build {
  readonly sources: Sources;
  readonly exports: Export[] = [];
  readonly #plan: Plan;
  readonly #warnings: Diagnostic[] = [];
  readonly #libraries = new Map<Package, { library: Library; key: string; exports: boolean }>();

  /** Throws a `Problem` for a project that cannot be used. */
  constructor(project: Files) {
    const refusal = sourceLimit(project);
    if (refusal?.kind === 'limit') throw new LimitProblem(refusal.message, '');
    const files = withManifest(project);
    this.#plan = planProject(files);
    this.sources = new Sources(files);
  }

  /** The nucleus as a program. Rejects as `NucleusCode.instantiate` does. */
  async prepare(
    toolchain: Toolchain,
    parserFiles: ParserFiles,
    options: JobOptions,
  ): Promise<Crate> {
    const parser = await loadParser(parserFiles);
    const expand = (own: Package): { crate: Crate & { name: string }; texts: string[] } => {
      const expansion = expandCrate(parser, this.sources.project, {
        ...own,
        debugAssertions: this.#plan.debugAssertions,
        exporters: this.#exportersOf(own),
        program: own === this.#plan.nucleus,
      });
      this.sources.add(expansion.files);
      this.exports.push(...expansion.exports);
      const refusals = expansion.refusals.map((each) => this.sources.refusal(each));
      if (refusals.length > 0) throw new BuildError(refusals);
      return {
        crate: this.#crateOf(own),
        texts: [...expansion.files.values()].map(({ text }) => text),
      };
    };

    const cache = lastBuilt.get(toolchain) ?? new Map<string, { key: string; result: Built }>();
    lastBuilt.set(toolchain, cache);
    for (const own of this.#plan.libraries) {
      const before = this.exports.length;
      const { crate, texts } = expand(own);
      const below = [...own.externs].map(([alias, extern]) => [
        alias,
        typeof extern === 'string' ? extern : this.#libraries.get(extern)?.key,
      ]);
      const data = Object.entries(crate.files).filter(([path]) => !path.endsWith('.rs'));
      const key = JSON.stringify([crate.root, crate.edition, crate.flags, texts, data, below]);
      const known = cache.get(own.name);
      const result =
        known?.key === key ? known.result : await toolchain.buildLibrary(crate, options);
      this.#warnings.push(...this.#judge(own, result, options.signal));
      if (!result.library)
        throw new Problem(`The library ${own.name} was not built.`, 'Try again.');
      cache.set(own.name, { key, result });
      this.#libraries.set(own, {
        library: result.library,
        key,
        exports: this.#exportersOf(own).length > 0 || this.exports.length > before,
      });
    }
    return expand(this.#plan.nucleus).crate;
  }

  /** Every warning, given how compiling the nucleus went. Throws if it went badly. */
  warningsAfter(outcome: Outcome, signal?: AbortSignal): Diagnostic[] {
    return [...this.#warnings, ...this.#judge(this.#plan.nucleus, outcome, signal)];
  }

  #judge(own: Package, { ending, diagnostics }: Outcome, signal?: AbortSignal): Diagnostic[] {
    signal?.throwIfAborted();
    if (ending.kind === 'limit') throw new LimitProblem(ending.message, '');
    if (ending.kind === 'fault') throw new Problem(ending.message, '');
    const explained = explain(diagnostics, this.sources, own, this.exports);
    if (ending.kind === 'compile-error') throw new BuildError(explained);
    return explained;
  }

  /** The dependencies that have exports, by the names that `own` knows them by. */
  #exportersOf(own: Package): string[] {
    return [...own.externs]
      .filter(([, extern]) => typeof extern !== 'string' && this.#libraries.get(extern)?.exports)
      .map(([alias]) => alias);
  }

  #crateOf(own: Package): Crate & { name: string } {
    const externs: Record<string, Library | string> = { __process: 'lab_process' };
    for (const [alias, extern] of own.externs) {
      const linked = typeof extern === 'string' ? extern : this.#libraries.get(extern)?.library;
      if (linked) externs[alias] = linked;
    }
    const features = [...own.features].filter((feature) => !/[/:"\\]/.test(feature));
    return {
      name: own.name,
      root: compilerPath(own.root),
      files: this.sources.compilerFiles(),
      edition: own.edition,
      externs,
      flags: [
        `-Cdebug-assertions=${this.#plan.debugAssertions}`,
        `-Coverflow-checks=${this.#plan.overflowChecks}`,
        ...features.map((feature) => `--cfg=feature="${feature}"`),
        `--env-set=CARGO_PKG_NAME=${own.packageName}`,
        `--env-set=CARGO_PKG_VERSION=${own.version}`,
        `--env-set=CARGO_CRATE_NAME=${own.name}`,
      ],
    };
  }
}
