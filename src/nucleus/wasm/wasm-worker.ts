// The thread that runs a .wasm. It blocks while the host's thread answers each import.
import { parentPort } from '../../common/threads.ts';
import { Reader } from '../abi/reader.ts';
import { ValueError } from '../abi/value-error.ts';
import { NO_BYTES } from '../bytes.ts';
import { STOPPED, type CallOutcome } from '../engine.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { Handoff } from './handoff.ts';
import { Outbox } from './outbox.ts';
import {
  IMPORTS,
  IMPORT_NAMES,
  ImportMailbox,
  PAGE_BYTES,
  STACK_POINTER,
} from './thread-protocol.ts';
import { WATCH_EXPORT, packetOf } from './thread-protocol.ts';
import type { FromWorker, ImportCall, ImportName, ToWorker } from './thread-protocol.ts';
import { outcomeOfTrap } from './traps.ts';
import { Watcher } from './watcher.ts';

/** Less than any linker gives a stack, and more than the frame that overflows one usually needs. */
const SMALL_STACK_BYTES = 4096;

/** How the host answers a write that succeeds: `Ok(())` in the buffer, and zero. */
const DONE = { result: 0, bytes: Uint8Array.of(0) };

type EntryPoint = (pointer: number, length: number) => number;

class OutsideMemory extends Error {}

const port = parentPort<FromWorker, ToWorker>();
// The learner's innermost line may lie below many frames of a library.
Error.stackTraceLimit = 500;

let mailbox: ImportMailbox;
let calls: Handoff;
let reports: Handoff;
let outbox: Outbox;
let entries: EntryPoint[] = [];
let memory: WebAssembly.Memory | undefined;
let stack: { pointer: WebAssembly.Global; top: number } | undefined;
let watcher: Watcher | undefined;
let argumentsAt = 0;

function view(pointer: number, length: number): Uint8Array {
  const [start, size] = [pointer >>> 0, length >>> 0];
  if (!memory || start + size > memory.buffer.byteLength) {
    throw new OutsideMemory('it gave the host an address outside its memory');
  }
  return new Uint8Array(memory.buffer, start, size);
}

function send(report: FromWorker): void {
  if (!reports.offer(packetOf(report))) port.post(report);
}

/** Thrown through the module's frames, which the error's stack trace then shows. */
function haltIfTold(): void {
  if (mailbox.halted) throw new Error('The host has ended the call.');
}

function ask(report: FromWorker): ReturnType<ImportMailbox['take']> {
  haltIfTold();
  send(report);
  const answer = mailbox.take();
  haltIfTold();
  return answer;
}

function callHost(name: ImportName, args: number[]): number | bigint {
  const noted = name === 'now_timestamp' ? watcher?.read() : undefined;
  if (noted !== undefined) return (haltIfTold(), BigInt(noted));
  const call: ImportCall = { type: 'import', name, bytes: [], numbers: [], offset: 0 };
  const next = (): number => Number(args.shift() ?? 0);
  let replyAt: number | undefined;
  for (const parameter of IMPORTS[name]) {
    if (parameter === 'bytes') call.bytes.push(view(next(), next()).slice());
    else if (parameter === 'number') call.numbers.push(next() >>> 0);
    else if (parameter === 'offset') call.offset = next() >>> 0;
    else replyAt = next();
  }
  haltIfTold();
  const { result, bytes } = outbox.leave(call) ? DONE : ask(call);
  if (replyAt !== undefined) view(replyAt, bytes.length).set(bytes);
  return name === 'now_timestamp' ? BigInt(result) : result;
}

function start({
  module,
  entryPoints,
  tracing,
  shared,
}: ToWorker & { type: 'start' }): CallOutcome {
  [mailbox, calls, reports, outbox] = [
    new ImportMailbox(shared[0]),
    new Handoff(shared[1]),
    new Handoff(shared[2]),
    new Outbox(shared[3]),
  ];
  memory = stack = watcher = undefined;
  const env = Object.fromEntries(
    IMPORT_NAMES.map((name) => [name, (...args: number[]) => callHost(name, args)]),
  );
  const { exports } = new WebAssembly.Instance(module, { env });
  entries = entryPoints.map((name) => exports[name] as EntryPoint);
  if (exports.memory instanceof WebAssembly.Memory) memory = exports.memory;
  // As a node does: pages that the module's allocator knows nothing of.
  argumentsAt = (memory?.grow(NUCLEUS_LIMITS.argumentBytes / PAGE_BYTES) ?? 0) * PAGE_BYTES;
  const { [STACK_POINTER]: pointer, [WATCH_EXPORT]: watch } = exports;
  if (pointer instanceof WebAssembly.Global && pointer.value > SMALL_STACK_BYTES) {
    stack = { pointer, top: pointer.value };
  }
  if (tracing && memory && typeof watch === 'function') {
    const print = (text: string): void => void ask({ type: 'print', text });
    watcher = new Watcher({ module, memory, noteAt: watch() >>> 0, tracing, print });
  }
  return { kind: 'returned', bytes: NO_BYTES };
}

function resultAt(pointer: number): CallOutcome {
  try {
    const head = view(pointer, 4);
    const length = new DataView(head.buffer, head.byteOffset).getUint32(0, true);
    const reader = new Reader(view(pointer + 4, length));
    const bytes = reader.option(() => reader.bytes().slice());
    return bytes ? { kind: 'returned', bytes } : { kind: 'bad-arguments' };
  } catch (error) {
    if (error instanceof OutsideMemory) return { kind: 'result-outside-memory' };
    // A node has one error for arguments and results that do not decode.
    if (error instanceof ValueError) return { kind: 'bad-arguments' };
    throw error;
  }
}

function call({ entry, payload }: ToWorker & { type: 'call' }): CallOutcome {
  if (!memory) return { kind: 'no-memory' };
  view(argumentsAt, payload.length).set(payload);
  return resultAt((entries[entry] as EntryPoint)(argumentsAt, payload.length));
}

function attempt(order: ToWorker): CallOutcome {
  const memoryBefore = memory?.buffer.byteLength ?? 0;
  try {
    return order.type === 'call' ? call(order) : start(order);
  } catch (error) {
    if (mailbox.halted) return { ...STOPPED, place: watcher?.placeOf(error) };
    if (watcher) return watcher.outcomeOf(error);
    const stackSpent = stack !== undefined && stack.pointer.value < SMALL_STACK_BYTES;
    if (stack) stack.pointer.value = stack.top;
    const grownBytes = (memory?.buffer.byteLength ?? 0) - memoryBefore;
    return outcomeOfTrap(error, { stackSpent, grownBytes });
  }
}

function carryOut(order: ToWorker): CallOutcome {
  const outcome = attempt(order);
  try {
    watcher?.finish();
  } catch (error) {
    // The last of the output may pass a limit, which the host then reports.
    if (!mailbox.halted) throw error;
  }
  return outcome;
}

port.listen((first) => {
  for (let order: ToWorker | undefined = first; order;) {
    const outcome = carryOut(order);
    const next = calls.after(() => send({ type: 'done', outcome }));
    order = next && {
      type: 'call',
      entry: next.numbers[0] ?? 0,
      payload: next.bytes[0] ?? NO_BYTES,
    };
  }
});
