// The source engine: a Cargo project, expanded and run by the interpreter.
import { fallbacksFor } from '../../build/fallbacks.ts';
import type { Project } from '../../cargo/project.ts';
import { LimitProblem, Problem } from '../../common/problem.ts';
import { ABI_EXPORT } from '../../expand/export-names.ts';
import type { ParserFiles } from '../../expand/parser.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Diagnostic, Files, JobOptions } from '../../toolchain/types.ts';
import { BuildError, type CallOutcome, type Instance, type NucleusCode } from '../engine.ts';
import { UnusableCrate } from './explain.ts';
import { NucleusBuild } from './nucleus-build.ts';
import { Resident } from './resident.ts';
import { abiFromGraph } from './type-graph.ts';

async function abiOf(
  resident: Resident,
  names: string[],
  options: JobOptions,
): Promise<Uint8Array | undefined> {
  if (!names.includes(ABI_EXPORT)) return undefined;
  const outcome = await resident.call(
    names.indexOf(ABI_EXPORT),
    new Uint8Array(),
    undefined,
    options,
  );
  if (outcome.kind === 'returned') return abiFromGraph(outcome.bytes);
  options.signal?.throwIfAborted();
  const Failure = outcome.kind === 'died' && outcome.cause === 'limit' ? LimitProblem : Problem;
  const reason = 'message' in outcome ? outcome.message : '';
  throw new Failure(
    `Listing the types for the ABI failed: ${reason}`,
    'Look at any `TypeInfo` that is written by hand.',
  );
}

/** Where the interpreter could not say where a limit was met, names the function that was called. */
function withPlace(
  outcome: CallOutcome,
  name: string,
  { exports, sources }: NucleusBuild,
): CallOutcome {
  if (outcome.kind !== 'died' || outcome.cause !== 'limit' || outcome.place) return outcome;
  const called = exports.find((entry) => entry.name === name);
  if (!called) return outcome;
  const place = sources.placeOf(called.file, called.start);
  const where = `It was in ${called.function}, which starts at ${place.file}, line ${place.line}.`;
  return { ...outcome, message: `${outcome.message} ${where}`, place };
}

/** Uses a build of the project. If that does not compile, an earlier edition may be tried. */
async function withBuild<Result>(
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

async function instantiate(
  toolchain: Toolchain,
  build: NucleusBuild,
  parserFiles: ParserFiles,
  options: JobOptions,
): ReturnType<NucleusCode['instantiate']> {
  const { signal } = options;
  const crate = await build.prepare(toolchain, parserFiles, options);
  signal?.throwIfAborted();
  const resident = new Resident(toolchain, crate, build.sources, options.seconds);
  signal?.addEventListener('abort', resident.close);
  try {
    const started = await resident.started;
    if ('ending' in started) {
      build.warningsAfter(started, signal);
      throw new Problem('The nucleus ended before it could take a call.', 'Deploy it again.');
    }
    const { names } = started;
    const warnings = build.warningsAfter(
      { ending: { kind: 'exited', status: 0 }, diagnostics: started.warnings },
      signal,
    );
    const instance: Instance = {
      exports: new Set(names.filter((name) => name !== ABI_EXPORT)),
      abi: await abiOf(resident, names, options),
      parameterNames: Object.fromEntries(
        build.exports.map(({ name, parameters }) => [name, parameters]),
      ),
      async call(name, payload, host, callOptions) {
        if (!instance.exports.has(name)) throw new Error(`The nucleus has no export ${name}.`);
        const outcome = await resident.call(names.indexOf(name), payload, host, callOptions);
        return withPlace(outcome, name, build);
      },
      close: resident.close,
    };
    return { instance, warnings };
  } catch (error) {
    resident.close();
    throw error;
  } finally {
    signal?.removeEventListener('abort', resident.close);
  }
}

/** `files` are a project's, and `rest` is whatever else is known of it. */
export function sourceCode(
  toolchain: Toolchain,
  files: Files,
  parserFiles: ParserFiles,
  rest: Omit<Project, 'files'> = {},
): NucleusCode {
  return {
    engine: 'source',
    instantiate: (options = {}) =>
      withBuild({ ...rest, files }, (build) => instantiate(toolchain, build, parserFiles, options)),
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
      const crate = await build.prepare(toolchain, parserFiles, options);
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
