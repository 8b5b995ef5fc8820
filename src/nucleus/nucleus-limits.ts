import { LimitProblem } from '../common/problem.ts';
import { formatSize } from '../common/text.ts';

const MiB = 1024 ** 2;

/** docs/limits.md states each of these. */
export const NUCLEUS_LIMITS = {
  /** The node's own. */
  argumentBytes: 64 * MiB,
  rangeEntries: 1000,
  requestSeconds: 60,
  rpcRequestBytes: 15 * MiB,

  storageBytes: 64 * MiB,
  storageKeys: 500_000,
  pendingTimers: 10_000,
  openRequests: 1000,
  /** For the arguments of all pending timers, and again for all open requests. */
  queuedBytes: 16 * MiB,
  firingsPerAdvance: 10_000,
  /** The last second of the year 9999. */
  lastSecond: 253_402_300_799,
  printsPerCall: 1000,
  printedBytesPerCall: MiB,

  /** The node's events in storage: how many keep their values, and how many gaps they may have. */
  eventValues: 1000,
  eventValueBytes: MiB / 4,
  eventSpans: 1000,

  rpcBatchCalls: 10_000,
  responseBytes: 16 * MiB,
  servedLogBytes: MiB,

  timelineEvents: 2000,
  timelineLogLines: 10_000,
  timelineBytes: 64 * MiB,

  valueDepth: 256,
  valueParts: 1_000_000,
  abiBytes: 4 * MiB,
  scenarioBytes: 16 * MiB,
  scenarioSteps: 100_000,

  wasmBytes: 16 * MiB,
  wasmMemoryBytes: 256 * MiB,
} as const;

/** Refuses `what` when its size is over the limit called `name`. */
export function limitSize(what: string, bytes: number, name: string, limit: number): void {
  if (bytes <= limit) return;
  throw new LimitProblem(
    `${what} is over the ${name} limit of ${formatSize(limit)}.`,
    'Give a smaller one.',
  );
}
