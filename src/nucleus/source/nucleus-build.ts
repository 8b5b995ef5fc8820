// Expands a project's crates and builds its libraries, ready for the nucleus to be checked or linked.
import { crateOf } from '../../build/crate.ts';
import { buildLibrary } from '../../build/libraries.ts';
import type { Package } from '../../cargo/package.ts';
import { planProject, type Plan } from '../../cargo/plan.ts';
import { sourceFilesOf, type Project } from '../../cargo/project.ts';
import type { CargoUnit } from '../../cargo/selection.ts';
import { WASM_ROUTE } from '../../cargo/site-crates.ts';
import { rustName } from '../../cargo/targets.ts';
import { LimitProblem, Problem } from '../../common/problem.ts';
import type { Export } from '../../expand/expansion.ts';
import { expandCrate } from '../../expand/expand.ts';
import { loadParser, type ParserFiles } from '../../expand/parser.ts';
import { WORKSPACE } from '../../toolchain/commands.ts';
import { sourceLimit } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Crate, Diagnostic, JobOptions, Library, Outcome } from '../../toolchain/types.ts';
import { utf8 } from '../bytes.ts';
import { BuildError } from '../engine.ts';
import { explain } from './explain.ts';
import { SourceMap } from './source-map.ts';

/** What the C library needs of a nucleus. It has a file apart, whose lines are not the learner's. */
const SYSTEM_FILE = '.system.rs';
const SYSTEM_MODULE = `#[path = "${WORKSPACE}${SYSTEM_FILE}"] mod __system;`;

export class NucleusBuild {
  readonly sources: SourceMap;
  readonly exports: Export[] = [];
  readonly #plan: Plan;
  readonly #warnings: Diagnostic[];
  readonly #libraries = new Map<Package, Library>();

  /** Throws a `Problem` for a project that cannot be used. */
  constructor(project: Project, warnings: readonly Diagnostic[]) {
    const refusal = sourceLimit(sourceFilesOf(project.files));
    if (refusal?.kind === 'limit') throw new LimitProblem(refusal.message, '');
    this.#plan = planProject(project, 'nucleus');
    this.#warnings = [...warnings, ...this.#plan.warnings];
    this.sources = new SourceMap(this.#plan.files);
  }

  get fileName(): string {
    return `${rustName(this.#plan.units[0].target.name)}.wasm`;
  }

  /** The nucleus as a program without a `main`. Rejects as `NucleusCode.instantiate` does. */
  async prepare(
    toolchain: Toolchain,
    parserFiles: ParserFiles,
    goal: 'check' | 'link',
    options: JobOptions,
  ): Promise<Crate> {
    const parser = await loadParser(parserFiles);
    const [nucleus] = this.#plan.units;
    const expand = (unit: CargoUnit): Crate => {
      const expansion = expandCrate(parser, this.sources.project, {
        ...unit.own,
        root: unit.target.root,
        epilogue: unit === nucleus && goal === 'link' ? SYSTEM_MODULE : undefined,
      });
      this.sources.add(expansion.files);
      this.exports.push(...expansion.exports);
      const refusals = expansion.refusals.map((each) => this.sources.refusal(each));
      if (refusals.length > 0) throw new BuildError(refusals);
      const crate = crateOf(this.#plan, unit, this.#libraries, this.sources.rewritten);
      return { ...crate, externs: { __runtime: 'lab_nucleus', ...crate.externs } };
    };

    for (const unit of this.#plan.libraries) {
      const { own } = unit;
      const built = await buildLibrary(toolchain, expand(unit), this.#plan, options);
      this.#warnings.push(...this.#judge(own, built, options.signal));
      if (!built.library) throw new Problem(`The library ${own.name} was not built.`, 'Try again.');
      this.#libraries.set(own, built.library);
    }
    const crate = expand(nucleus);
    return {
      ...crate,
      data: { ...crate.data, [SYSTEM_FILE]: utf8('__runtime::__system!{}') },
      flags: ['-Zcrate-attr=no_main', ...(crate.flags ?? [])],
    };
  }

  /** Every warning, given how compiling the nucleus went. Throws if it went badly. */
  warningsAfter(outcome: Outcome, signal?: AbortSignal): Diagnostic[] {
    return [...this.#warnings, ...this.#judge(this.#plan.units[0].own, outcome, signal)];
  }

  #judge(own: Package, { ending, diagnostics }: Outcome, signal?: AbortSignal): Diagnostic[] {
    signal?.throwIfAborted();
    if (ending.kind === 'limit') throw new LimitProblem(ending.message, '');
    if (ending.kind === 'fault' && ending.cause === 'not-compiled') {
      throw new Problem(`The nucleus cannot be built here: ${ending.reason}.`, WASM_ROUTE);
    }
    if (ending.kind === 'fault') throw new Problem(ending.message, '');
    const explained = explain(diagnostics, this.sources, own, this.exports);
    if (ending.kind === 'compile-error') throw new BuildError(explained);
    return explained;
  }
}
