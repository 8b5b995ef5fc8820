// The text of a data folder's one file. docs/node.md describes it.
import { createHash } from 'node:crypto';
import { z } from 'zod';
import { EventLog } from '../host/event-log.ts';
import { hexSchema, savedEventsSchema, type Snapshot } from '../host/snapshot.ts';

const VERSION = 1;
const NEW_LINE = 0x0a;
const SUM_DIGITS = 16;

/** What changed since the line before. A value of `null` is a key that was deleted. */
const changeSchema = z.strictObject({
  storage: z.array(z.tuple([hexSchema, hexSchema.nullable()])),
  events: savedEventsSchema,
  nextRequestId: z.int().min(0),
});

export type JournalChange = z.infer<typeof changeSchema>;

/** Its message completes "The data folder cannot be used:". */
export class JournalFault extends Error {}

/** It has a fixed width, so that it can be written again in place. */
export const headerFor = (length: number): Buffer =>
  Buffer.from(`nucleus-lab journal ${VERSION} ${String(length).padStart(12, '0')}\n`);

export const HEADER_BYTES = headerFor(0).length;

const sumOf = (json: Buffer | string): string =>
  createHash('sha256').update(json).digest('hex').slice(0, SUM_DIGITS);

export function lineFor(change: JournalChange): Buffer {
  const json = JSON.stringify(change);
  return Buffer.from(`${sumOf(json)} ${json}\n`);
}

function changeIn(line: Buffer): JournalChange | undefined {
  const json = line.subarray(SUM_DIGITS + 1);
  if (line.toString('latin1', 0, SUM_DIGITS + 1) !== `${sumOf(json)} `) return undefined;
  try {
    return changeSchema.parse(JSON.parse(json.toString()));
  } catch {
    return undefined;
  }
}

function promisedLength(bytes: Buffer): number {
  const head = bytes.toString('latin1', 0, HEADER_BYTES);
  const version = /^nucleus-lab journal (\d+)\s/.exec(head)?.[1];
  if (version && Number(version) !== VERSION) {
    throw new JournalFault(`its format is version ${version}, and this release reads ${VERSION}`);
  }
  const length = Number(head.split(' ').at(-1));
  if (!(length > HEADER_BYTES) || headerFor(length).toString() !== head) {
    throw new JournalFault('its journal is damaged in line 1');
  }
  if (bytes.length >= length) return length;
  throw new JournalFault(
    `its journal is damaged: it is cut short, at ${bytes.length} of ${length} bytes`,
  );
}

/** Throws a `JournalFault`. */
export function readJournal(bytes: Buffer): Snapshot {
  const promised = promisedLength(bytes);
  const storage = new Map<string, string>();
  const events = new EventLog();
  let nextRequestId = 0;
  for (let [start, line] = [HEADER_BYTES, 2]; start < bytes.length; line += 1) {
    const end = bytes.indexOf(NEW_LINE, start);
    const change = end < 0 ? undefined : changeIn(bytes.subarray(start, end));
    // Past the promised length lies at most one line, which was being written at the kill.
    if (!change && start >= promised && (end < 0 || end === bytes.length - 1)) break;
    if (!change) throw new JournalFault(`its journal is damaged in line ${line}`);
    for (const [key, value] of change.storage) {
      if (value === null) storage.delete(key);
      else storage.set(key, value);
    }
    events.load(change.events);
    nextRequestId = change.nextRequestId;
    start = end + 1;
  }
  const lost = { now: 0, timers: [], requests: [] };
  return { version: 1, ...lost, storage: [...storage], events: events.save(), nextRequestId };
}
