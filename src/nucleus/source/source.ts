// From a Cargo project to a nucleus's .wasm. docs/expander.md has the whole way.
import { compilerPath } from '../../build/compiler-paths.ts';
import { fallbacksFor } from '../../build/fallbacks.ts';
import type { Project } from '../../cargo/project.ts';
import { LimitProblem, Problem } from '../../common/problem.ts';
import type { ParserFiles } from '../../expand/parser.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Diagnostic, Files, JobOptions } from '../../toolchain/types.ts';
import { BuildError, type Instance, type NucleusCode } from '../engine.ts';
import { WasmInstance } from '../wasm/instance.ts';
import { prepare, type Prepared } from '../wasm/prepare-module.ts';
import { withSourceInfo } from '../wasm/source-info.ts';
import { linkOptionsFor } from './boundary.ts';
import { withAbi } from './embed-abi.ts';
import { UnusableCrate } from './explain.ts';
import { NucleusBuild } from './nucleus-build.ts';
import type { SourceMap } from './source-map.ts';
import { abiFromGraph } from './type-graph.ts';

const TITLE = 'The nucleus';
/** Where the thread's script is in a checkout. A bundle has to give the address of its own. */
const WORKER_SOURCE = '../wasm/wasm-worker.ts';

export interface BuiltNucleus {
  /** The module that is deployed here, and that a node can load. */
  wasm: Uint8Array;
  /** What Cargo would call it. */
  fileName: string;
  warnings: Diagnostic[];
}

export interface SourceCode extends NucleusCode {
  /** Compiles it, unless that has been done. Rejects as `instantiate` does. */
  build(options?: JobOptions): Promise<BuiltNucleus>;
}

export const isSourceCode = (code: NucleusCode): code is SourceCode => 'build' in code;

interface Compiled extends BuiltNucleus {
  sources: SourceMap;
}

/** Uses a build of the project. If that does not compile, an earlier edition may be tried. */
export async function withBuild<Result>(
  project: Project,
  use: (build: NucleusBuild) => Promise<Result>,
): Promise<Result> {
  try {
    return await use(new NucleusBuild(project, []));
  } catch (first) {
    if (!(first instanceof BuildError)) throw first;
    for (const fallback of fallbacksFor(project, 'nucleus', first.diagnostics)) {
      try {
        return await use(new NucleusBuild(fallback.project, fallback.warnings));
      } catch (error) {
        if (!(error instanceof BuildError)) throw error;
      }
    }
    throw first;
  }
}

/** Its `__nucleus_abi` still gives the graph of the types. */
async function compile(
  toolchain: Toolchain,
  build: NucleusBuild,
  parserFiles: ParserFiles,
  options: JobOptions,
): Promise<Compiled> {
  const { exports, sources, fileName } = build;
  const crate = await build.prepare(toolchain, parserFiles, 'link', options);
  const link = linkOptionsFor(exports.map(({ name }) => name));
  const { module, ...outcome } = await toolchain.buildModule(crate, link, options);
  const warnings = build.warningsAfter(outcome, options.signal);
  if (!module) throw new Problem('The nucleus was not built.', 'Deploy it again.');
  const functions = exports.flatMap(({ name, function: own, parameters, file, start }) =>
    own ? [{ export: name, name: own, parameters, place: sources.placeOf(file, start) }] : [],
  );
  const files = Object.keys(sources.rewritten).map(compilerPath);
  return { wasm: withSourceInfo(module, { files, functions }), fileName, warnings, sources };
}

/** A `TypeInfo` can be any code, so the module is run once to list its types. */
async function completed(
  draft: Uint8Array,
  instance: WasmInstance,
  options: JobOptions,
): Promise<Uint8Array> {
  const failure = await instance.load(await prepare(draft, TITLE), options);
  if (!failure) return instance.abi ? withAbi(draft, abiFromGraph(instance.abi)) : draft;
  options.signal?.throwIfAborted();
  const reason = 'message' in failure ? failure.message : '';
  if (failure.kind === 'died' && failure.cause === 'fault') throw new Problem(reason, '');
  throw new (failure.kind === 'died' ? LimitProblem : Problem)(
    `Listing the types for the ABI failed: ${reason}`,
    'Look at any `TypeInfo` that is written by hand.',
  );
}

/** The module knows the expanded source, in which a line is the same but a column may not be. */
function withLearnersColumns(instance: WasmInstance, sources: SourceMap): Instance {
  const { exports, abi, digest, parameterNames } = instance;
  return {
    exports,
    abi,
    digest,
    parameterNames,
    async call(...call) {
      const outcome = await instance.call(...call);
      if (outcome.kind !== 'panicked' || !outcome.place) return outcome;
      return { ...outcome, place: sources.tracePlace(outcome.place) };
    },
    close: () => instance.close(),
  };
}

/** `files` are a project's, and `rest` is whatever else is known of it. It is compiled once. */
export function sourceCode(
  toolchain: Toolchain,
  files: Files,
  parserFiles: ParserFiles,
  rest: Omit<Project, 'files'> = {},
  worker = new URL(WORKER_SOURCE, import.meta.url),
): SourceCode {
  let known: (Compiled & { prepared: Prepared }) | undefined;

  async function start(options: JobOptions): Promise<Compiled & { instance: WasmInstance }> {
    const instance = new WasmInstance(worker);
    try {
      if (!known) {
        const draft = await withBuild({ ...rest, files }, (build) =>
          compile(toolchain, build, parserFiles, options),
        );
        const wasm = await completed(draft.wasm, instance, options);
        known = { ...draft, wasm, prepared: await prepare(wasm, TITLE) };
      }
      await instance.start(known.prepared, TITLE, options);
      return { ...known, instance };
    } catch (error) {
      instance.close();
      throw error;
    }
  }

  return {
    engine: 'source',
    files,
    async instantiate(options = {}) {
      const { instance, sources, warnings } = await start(options);
      return { instance: withLearnersColumns(instance, sources), warnings };
    },
    async build(options = {}) {
      if (known) return known;
      const { instance, ...built } = await start(options);
      instance.close();
      return built;
    },
  };
}

/**
 * The errors and warnings that a deploy would give, without running anything. What is wrong with
 * the project is a diagnostic, with no span where it has no place in the source. Rejects with the
 * signal's reason, and with a `Problem` when the compiler cannot be loaded or passes a limit.
 */
export async function checkSource(
  toolchain: Toolchain,
  files: Files,
  parserFiles: ParserFiles,
  options: JobOptions = {},
): Promise<Diagnostic[]> {
  let planned = false;
  try {
    return await withBuild({ files }, async (build) => {
      planned = true;
      const crate = await build.prepare(toolchain, parserFiles, 'check', options);
      return build.warningsAfter(await toolchain.check(crate, options), options.signal);
    });
  } catch (error) {
    if (error instanceof BuildError) return error.diagnostics;
    const spans = error instanceof UnusableCrate ? [error.span] : [];
    if (!(error instanceof Problem) || (planned && spans.length === 0)) throw error;
    const { message } = error;
    return [{ level: 'error', message, spans, children: [], rendered: `error: ${message}\n\n` }];
  }
}
