// Runs a linked program to its end, inside its thread, and serves its imports.
import { Pace } from '../../link/pace.ts';
import { placeInTrace } from '../../link/places.ts';
import { LOWEST_ADDRESS } from '../../link/wasm/values.ts';
import { LIMITS } from '../limits.ts';
import { FIRST_FILE, FileSystem, TooMuchWritten } from './file-system.ts';
import { ENDS, type PROGRAM_BOUNDARY } from './imports.ts';
import { Mailbox } from './mailbox.ts';
import type { Finish, Halt, Report, World } from './messages.ts';
import { NewStacks } from './new-stacks.ts';
import { Streams } from './streams.ts';

type Imports = Record<keyof typeof PROGRAM_BOUNDARY.imports, (...values: never[]) => unknown>;

const OUT_OF_RANGE = -34;
const RANDOM_BYTES_AT_ONCE = 65_536;
const DEVICES: Record<string, number> = { '/dev/stdin': 0, '/dev/stdout': 1, '/dev/stderr': 2 };

/** Thrown through the program's frames, which its stack trace then shows. */
class Halted extends Error {
  readonly halt: Halt;

  constructor(halt: Halt) {
    super(halt);
    this.halt = halt;
  }
}

function haltOf(error: Error, memory: WebAssembly.Memory): Halt {
  if (error instanceof Halted) return error.halt;
  if (error instanceof TooMuchWritten) return 'files';
  // The program's own stack runs through the lowest addresses on its way out of the memory.
  const overflowed =
    error instanceof WebAssembly.RuntimeError
      ? new Uint8Array(memory.buffer, 0, LOWEST_ADDRESS).some(Boolean) &&
        /out of bounds/i.test(error.message)
      : /call stack|recursion/.test(error.message);
  if (!overflowed) return 'trap';
  return (error.stack?.split('\n').length ?? 0) > LIMITS.stackFrames ? 'deep' : 'full';
}

export async function execute(
  bytes: Uint8Array<ArrayBuffer>,
  world: World,
  report: (report: Report) => void,
): Promise<Finish> {
  const mailbox = new Mailbox(world.shared);
  const streams = new Streams(mailbox, report);
  const files = new FileSystem(world.files, world.folder);
  const pace = new Pace();
  let [status, panicked, skippedMs] = [0, false, 0];

  const at = (address: number, length: number): Uint8Array<ArrayBuffer> =>
    new Uint8Array(memory.buffer, address, length);
  function text(address: number): string {
    const rest = new Uint8Array(memory.buffer, address);
    return new TextDecoder().decode(rest.subarray(0, rest.indexOf(0)));
  }
  function giveTexts(texts: string[], address: number, room: number): number {
    const joined = new TextEncoder().encode(texts.map((one) => `${one}\0`).join(''));
    if (joined.length <= room) at(address, room).set(joined);
    return joined.length;
  }

  const imports: Imports = {
    lab_check_in: () => (streams.flush(), pace.next()),
    host_end(how: number, given: number) {
      status = given & 0xff;
      throw new Halted(ENDS[how] ?? 'trap');
    },
    host_panicked: () => void (panicked = true),
    host_arguments: (address: number, room: number) => giveTexts(world.args, address, room),
    host_random(address: number, length: number) {
      for (let done = 0; done < length; done += RANDOM_BYTES_AT_ONCE) {
        crypto.getRandomValues(at(address + done, Math.min(RANDOM_BYTES_AT_ONCE, length - done)));
      }
    },
    host_nanoseconds: (since1970: number) =>
      Math.round((performance.now() + skippedMs + (since1970 ? performance.timeOrigin : 0)) * 1e6),
    host_sleep(nanoseconds: bigint) {
      const wanted = Math.max(0, Number(nanoseconds) / 1e6);
      const skipped = Math.min(wanted, world.skipSleepMs - skippedMs);
      skippedMs += skipped;
      streams.flush();
      report({ type: 'sleeping' });
      mailbox.sleep(wanted - skipped);
      report({ type: 'awake' });
    },

    host_open: (path: number, flags: number, from: number) =>
      DEVICES[files.whole(text(path))] ?? files.open(text(path), flags, from),
    host_close: (file: number) => (file < FIRST_FILE ? 0 : files.close(file)),
    host_read: (file: number, address: number, length: number) =>
      file === 0 ? streams.read(at(address, length)) : files.read(file, at(address, length)),
    host_write: (file: number, address: number, length: number) =>
      (file === 1 || file === 2 ? streams : files).write(file, at(address, length)),
    host_seek: (file: number, offset: bigint, from: number) =>
      files.seek(file, Number(offset), from),
    host_resize: (file: number, length: bigint) => files.resize(file, Number(length)),
    host_describe: (file: number) => (file < FIRST_FILE ? 0 : files.describe(file)),
    host_make_folder: (path: number) => files.makeFolder(text(path)),
    host_remove: (path: number, folder: number) => files.remove(text(path), folder !== 0),
    host_rename: (from: number, to: number) => files.rename(text(from), text(to)),
    host_enter: (path: number) => files.enter(text(path)),
    host_resolve(path: number, address: number, room: number) {
      const whole = files.resolve(text(path));
      const length = typeof whole === 'string' ? giveTexts([whole], address, room) : whole;
      return length > room ? OUT_OF_RANGE : length;
    },
  };
  const served = Object.entries(imports).map(([name, serve]) => [
    name,
    (...values: never[]): bigint => {
      const answer = serve(...values);
      if (mailbox.stopped) throw new Halted('stopped');
      return BigInt((answer as number | undefined) ?? 0);
    },
  ]);

  const stacks = new NewStacks();
  const { module, instance } = await WebAssembly.instantiate(bytes, {
    env: {
      ...Object.fromEntries(served),
      ...stacks.imports((): WebAssembly.Exports => instance.exports),
    },
  });
  const { memory, run_program: run } = instance.exports as {
    memory: WebAssembly.Memory;
    run_program(): void;
  };
  Error.stackTraceLimit = LIMITS.stackFrames + 1;
  let error = new Error('The program did not end through the host.');
  try {
    run();
  } catch (thrown) {
    error = await stacks.causeOf(thrown);
  }
  streams.flush();
  const halt = haltOf(error, memory);
  const place = halt === 'exit' ? undefined : placeInTrace(module, error);
  return {
    halt,
    status,
    panicked,
    place: place && { ...place, column: 1 },
    written: halt === 'exit' ? files.written : undefined,
    memoryBytes: memory.buffer.byteLength,
  };
}
