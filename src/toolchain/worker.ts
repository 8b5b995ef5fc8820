// The thread that owns Wasmer. Ending it is the one sure way to free a core, so it holds no state
// that cannot be loaded again, and knows nothing of Rust.
import type * as Sdk from '@wasmer/sdk';
import { Problem, messageOf } from '../common/problem.ts';
import { inNode, parentPort } from '../common/threads.ts';
import { loadCompiler, type NewSandbox } from './load.ts';
import type { Command, Contents, Event, Exit, ProcessRequest, Request } from './protocol.ts';
import { SWEEP_DELAY_MS, adoptThreads } from './sweep.ts';
import { writtenFiles } from './written.ts';

interface Running {
  sandbox: Sdk.Sandbox;
  process: Sdk.Process;
  /** The files that were put there for it. */
  given: Contents;
}

const port = parentPort<Event, Request>();
/** Each process's requests are chained, so that they are carried out in order. */
const queues = new Map<number, Promise<Running>>();
const spawned = new Map<number, Promise<Running>>();
let sweep: (() => void) | undefined;
let newSandbox: NewSandbox;

function finish(id: number, exit: Exit): void {
  queues.delete(id);
  spawned.delete(id);
  port.post({ type: 'exit', id, exit });
}

async function watch(id: number, { sandbox, process, given }: Running): Promise<void> {
  const forward = async (type: 'stdout' | 'stderr'): Promise<void> => {
    for await (const bytes of process[type] ?? []) port.post({ type, id, bytes });
  };
  const [exit] = await Promise.all([
    process.wait().then(
      (output): Exit => ({ status: output.exitCode }),
      (error: unknown): Exit => ({ trap: messageOf(error) }),
    ),
    Promise.allSettled([forward('stdout'), forward('stderr')]),
  ]);
  if (exit.status !== undefined) exit.written = await writtenFiles(sandbox.fs, given);
  finish(id, exit);
  // Now, for the thread that the next process will block; and later, for what this one held.
  sweep?.();
  await sandbox.close().catch(() => undefined);
  setTimeout(() => sweep?.(), SWEEP_DELAY_MS);
}

async function spawn(id: number, command: Command): Promise<Running> {
  const { args, env, files } = command;
  const sandbox = await newSandbox(files);
  const process = await sandbox.command('rustc', args, { env }).spawn({ stdin: 'pipe' });
  const running = { sandbox, process, given: files };
  watch(id, running).catch((error) => finish(id, { trap: messageOf(error) }));
  return running;
}

async function carryOut(running: Running, request: ProcessRequest): Promise<void> {
  const { sandbox, process, given } = running;
  if (request.type === 'input') await process.stdin?.write(request.data);
  if (request.type === 'close-input') await process.stdin?.close();
  if (request.type === 'files') {
    for (const [path, contents] of Object.entries(request.files)) {
      const folder = path.slice(0, Math.max(0, path.lastIndexOf('/')));
      if (folder) await sandbox.fs.mkdir(folder, { recursive: true });
      await sandbox.fs.writeFile(path, contents);
      given[path] = contents;
    }
  }
}

const ignore = (): void => undefined;

port.listen((request) => {
  if (request.type === 'load') {
    const { base, manifest } = request;
    if (!inNode) sweep = adoptThreads(new URL(manifest.thread, base));
    loadCompiler(base, manifest, (state) => port.post({ type: 'state', state })).then(
      (maker) => {
        newSandbox = maker;
        port.post({ type: 'state', state: { phase: 'ready' } });
      },
      (error: unknown) => {
        const message =
          error instanceof Problem
            ? error.message
            : `The compiler could not start: ${messageOf(error)}. Try again.`;
        port.post({ type: 'state', state: { phase: 'failed', message } });
      },
    );
  } else if (request.type === 'spawn') {
    const running = spawn(request.id, request.command);
    running.catch((error) => finish(request.id, { trap: messageOf(error) }));
    queues.set(request.id, running);
    spawned.set(request.id, running);
  } else if (request.type === 'kill') {
    // Not queued: the queue may be stuck behind input that the process never reads.
    spawned
      .get(request.id)
      ?.then(({ process }) => process.kill())
      .catch(ignore);
  } else {
    const next = queues.get(request.id)?.then(async (running) => {
      // A process may end before it has read its input; its exit tells the story.
      await carryOut(running, request).catch(ignore);
      return running;
    });
    next?.catch(ignore);
    if (next) queues.set(request.id, next);
  }
});
