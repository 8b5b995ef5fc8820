// From a crate to a WebAssembly module, and from that to a run. docs/linker.md has the whole way.
import type { LinkOptions } from '../../link/link.ts';
import { librariesOf, objectCommand, writtenLibrary } from '../commands.ts';
import { neverCalled } from '../crates/one-thread.ts';
import type { CrateStore } from '../crates/crate-store.ts';
import { STOPPED_JOB } from '../job.ts';
import { LIMITS } from '../limits.ts';
import type { Asset, Manifest } from '../manifest.ts';
import type { Command } from '../protocol.ts';
import type { Crate, Ending, JobOptions, Library, Outcome, Program, RunOptions } from '../types.ts';
import { runCompiled } from './compiled-job.ts';
import { PROGRAM_BOUNDARY } from './imports.ts';
import { Input } from './input.ts';
import { Linkers, type Linker } from './linkers.ts';
import type { ObjectFile } from './messages.ts';
import { HAS_NEW_STACKS } from './new-stacks.ts';

export type RunCompiler = (
  crate: Crate,
  commandFor: (ready: Crate) => Command,
  options: JobOptions,
) => Promise<Outcome>;

export interface Objects extends Outcome {
  /** The crate's own and its libraries'. Absent if any of them did not compile. */
  objects?: ObjectFile[];
  metadata?: Uint8Array;
}

export interface Linked extends Outcome {
  module?: Uint8Array<ArrayBuffer>;
}

export const PROGRAM: LinkOptions = {
  ...PROGRAM_BOUNDARY,
  newStacks: HAS_NEW_STACKS,
  stackBytes: LIMITS.stackBytes,
  memoryBytes: LIMITS.memoryBytes,
};
function refusal({ message, missing }: { message: string; missing?: string }): Ending {
  const reason = missing?.startsWith('pthread_')
    ? 'it uses threads'
    : missing
      ? `it uses the system's function \`${missing}\``
      : message;
  return {
    kind: 'fault',
    cause: 'not-compiled',
    reason,
    message: `This cannot run as compiled code: ${reason}. Run it in the interpreter.`,
  };
}

/** The latest time of each step shows in a browser's profiler, and the benchmark reads it. */
async function timed<Result>(step: string, work: () => Promise<Result>): Promise<Result> {
  const start = performance.now();
  const result = await work();
  performance.clearMeasures(step);
  performance.measure(step, { start });
  return result;
}

/** The translated code of the published crates below `library`, and its own. */
const codeOf = ({ code, dependencies }: Library): Asset[] =>
  [code ?? [], dependencies.flatMap(codeOf)].flat();

export class CompiledEngine {
  readonly #runCompiler: RunCompiler;
  readonly #store: CrateStore;
  readonly #linkers: Linkers;
  readonly #libraries = new WeakMap<Library, Objects>();

  constructor(base: URL, manifest: Manifest, store: CrateStore, runCompiler: RunCompiler) {
    this.#store = store;
    this.#runCompiler = runCompiler;
    this.#linkers = new Linkers(base, manifest);
  }

  close(): void {
    this.#linkers.close();
  }

  /** Compiles a crate to machine code, after the libraries that it depends on. */
  async objects(crate: Crate, kind: 'program' | 'library', options: JobOptions): Promise<Objects> {
    const externs = { ...crate.externs };
    const objects = new Set<ObjectFile>();
    for (const [alias, library] of Object.entries(externs)) {
      if (typeof library === 'string' || !library.source) continue;
      const built =
        this.#libraries.get(library) ?? (await this.objects(library.source, 'library', options));
      if (!built.objects || !built.metadata) return built;
      this.#libraries.set(library, built);
      externs[alias] = this.#compiledLibrary(library);
      for (const object of built.objects) objects.add(object);
    }
    const { written = {}, ...outcome } = await this.#runCompiler(
      { ...crate, externs },
      (ready) => objectCommand(ready, kind),
      options,
    );
    if (outcome.ending.kind !== 'exited' || outcome.ending.status !== 0) return outcome;
    const files = Object.keys(crate.files);
    const own = Object.entries(written).flatMap(([path, bytes]) =>
      path.endsWith('.o') ? [{ bytes, files }] : [],
    );
    return {
      ...outcome,
      objects: [...own, ...objects],
      metadata: writtenLibrary(crate.name ?? 'main', written),
    };
  }

  /** Compiles a crate, and links it into a module. */
  module(crate: Crate, link: LinkOptions, options: JobOptions): Promise<Linked> {
    return this.#linkers.lend((linker) => this.#module(linker, crate, link, options));
  }

  start(crate: Crate, options: RunOptions): Program {
    const stopper = new AbortController();
    const signal = AbortSignal.any([stopper.signal, ...(options.signal ? [options.signal] : [])]);
    const input = new Input();
    if (typeof options.stdin === 'string') input.write(options.stdin);
    if (typeof options.stdin !== 'object') input.close();

    // The linker starts first, so that it loads while the crate compiles.
    const running = this.#linkers.lend(async (linker): Promise<Outcome> => {
      // A compile is left to finish, since killing one can cost a reload of the compiler.
      const { module, ...built } = await this.#module(linker, crate, PROGRAM, {
        seconds: options.seconds,
      });
      if (signal.aborted) return STOPPED_JOB;
      if (!module) return built;
      options.onCompiled?.(built.diagnostics);
      if (signal.aborted) return STOPPED_JOB;
      return {
        ...built,
        ...(await runCompiled(linker, module, crate, input, { ...options, signal })),
      };
    });
    const stopped = new Promise<Outcome>((resolve) => {
      if (signal.aborted) resolve(STOPPED_JOB);
      signal.addEventListener('abort', () => resolve(STOPPED_JOB));
    });
    return {
      done: Promise.race([running, stopped]),
      write: (data) => input.write(data),
      closeInput: () => input.close(),
      stop: () => stopper.abort(),
    };
  }

  #compiledLibrary(library: Library): Library {
    const metadata = this.#libraries.get(library)?.metadata ?? library.metadata;
    return {
      ...library,
      metadata,
      dependencies: library.dependencies.map((inner) => this.#compiledLibrary(inner)),
    };
  }

  async #module(
    linker: Linker,
    crate: Crate,
    link: LinkOptions,
    options: JobOptions,
  ): Promise<Linked> {
    const needed = new Set(librariesOf(await this.#store.supply(crate)).flatMap(codeOf));
    const [{ objects, ending, diagnostics }, ...crates] = await Promise.all([
      timed('compile', () => this.objects(crate, 'program', options)),
      ...[...needed].map(async (asset) => ({ asset, packed: await this.#store.packed(asset) })),
    ]);
    if (!objects) return { ending, diagnostics };
    const linked = await timed('link', () =>
      linker.link({ objects, crates, traps: neverCalled(crate), options: link }),
    );
    return linked.type === 'linked'
      ? { ending, diagnostics, module: linked.module }
      : { ending: refusal(linked), diagnostics };
  }
}
