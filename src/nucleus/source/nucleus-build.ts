// Expands a project's crates and builds its libraries, ready for the nucleus to be checked or run.
import { crateOf } from '../../build/crate.ts';
import { buildLibrary } from '../../build/libraries.ts';
import type { Package } from '../../cargo/package.ts';
import { planProject, type Plan } from '../../cargo/plan.ts';
import { sourceFilesOf, type Project } from '../../cargo/project.ts';
import type { Unit } from '../../cargo/selection.ts';
import { LimitProblem, Problem } from '../../common/problem.ts';
import type { Export } from '../../expand/context.ts';
import { expandCrate } from '../../expand/expand.ts';
import { loadParser, type ParserFiles } from '../../expand/parser.ts';
import { sourceLimit } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Crate, Diagnostic, JobOptions, Library, Outcome } from '../../toolchain/types.ts';
import { BuildError } from '../engine.ts';
import { explain } from './explain.ts';
import { SourceMap } from './source-map.ts';

export class NucleusBuild {
  readonly sources: SourceMap;
  readonly exports: Export[] = [];
  readonly #plan: Plan;
  readonly #warnings: Diagnostic[];
  readonly #libraries = new Map<Package, Library>();
  /** The libraries that have exports, of their own or from below. */
  readonly #exporters = new Set<Package>();

  /** Throws a `Problem` for a project that cannot be used. */
  constructor(project: Project, warnings: readonly Diagnostic[]) {
    const refusal = sourceLimit(sourceFilesOf(project.files));
    if (refusal?.kind === 'limit') throw new LimitProblem(refusal.message, '');
    this.#plan = planProject(project, 'nucleus');
    this.#warnings = [...warnings, ...this.#plan.warnings];
    this.sources = new SourceMap(this.#plan.files);
  }

  /** The nucleus as a program. Rejects as `NucleusCode.instantiate` does. */
  async prepare(
    toolchain: Toolchain,
    parserFiles: ParserFiles,
    options: JobOptions,
  ): Promise<Crate> {
    const parser = await loadParser(parserFiles);
    const [nucleus] = this.#plan.units;
    const expand = (unit: Unit): Crate => {
      const expansion = expandCrate(parser, this.sources.project, {
        ...unit.own,
        root: unit.target.root,
        exporters: this.#exportersOf(unit.own),
        program: unit === nucleus,
      });
      this.sources.add(expansion.files);
      this.exports.push(...expansion.exports);
      const refusals = expansion.refusals.map((each) => this.sources.refusal(each));
      if (refusals.length > 0) throw new BuildError(refusals);
      const crate = crateOf(this.#plan, unit, this.#libraries, this.sources.rewritten);
      return { ...crate, externs: { __process: 'lab_process', ...crate.externs } };
    };

    for (const unit of this.#plan.libraries) {
      const { own } = unit;
      const before = this.exports.length;
      const built = await buildLibrary(toolchain, expand(unit), this.#plan, options);
      this.#warnings.push(...this.#judge(own, built, options.signal));
      if (!built.library) throw new Problem(`The library ${own.name} was not built.`, 'Try again.');
      this.#libraries.set(own, built.library);
      if (this.#exportersOf(own).length > 0 || this.exports.length > before) {
        this.#exporters.add(own);
      }
    }
    return expand(nucleus);
  }

  /** Every warning, given how compiling the nucleus went. Throws if it went badly. */
  warningsAfter(outcome: Outcome, signal?: AbortSignal): Diagnostic[] {
    return [...this.#warnings, ...this.#judge(this.#plan.units[0].own, outcome, signal)];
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
      .filter(([, extern]) => typeof extern !== 'string' && this.#exporters.has(extern))
      .map(([alias]) => alias);
  }
}
