// A host's state as JSON: what the browser saves, and what a scenario can start from.
import { z } from 'zod';
import { validate } from '../../common/schema.ts';
import { HEX_RULE, fromHex, isHex, toHex } from '../bytes.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';
import { ONE_UPLOAD } from './event-log.ts';
import { State } from './state.ts';
import { HTTP_METHODS } from './wire.ts';

export const hexSchema = z.string().refine(isHex, HEX_RULE);
export const secondsSchema = z.int().min(0).max(NUCLEUS_LIMITS.lastSecond);

const eventId = z.int().min(1);

export const savedEventsSchema = z
  .strictObject({
    count: z.int().min(0),
    uploads: z.int().min(0),
    digest: hexSchema.optional(),
    keys: z.array(z.tuple([eventId, eventId])),
    values: z.array(z.tuple([eventId, hexSchema])),
  })
  .refine(
    ({ count, keys }) =>
      keys.every(([first, last], at) => first <= last && last < (keys[at + 1]?.[0] ?? count + 1)),
    'expected keys in order, and none past the count',
  );

export const snapshotSchema = z.strictObject({
  version: z.literal(1, 'expected 1, the only version that this release reads'),
  now: secondsSchema,
  storage: z.array(z.tuple([hexSchema, hexSchema])),
  /** In the order in which they will fire. */
  timers: z.array(z.strictObject({ due: z.int().min(0), handler: z.string(), args: hexSchema })),
  requests: z.array(
    z.strictObject({
      id: z.int().min(0),
      method: z.enum(HTTP_METHODS),
      uri: z.string(),
      headers: z.record(z.string(), z.string()),
      body: hexSchema,
      due: z.int().min(0).optional(),
    }),
  ),
  nextRequestId: z.int().min(0),
  /** The node's own keys. Early releases saved neither these nor a request's `due`. */
  events: savedEventsSchema.optional(),
});

export type Snapshot = z.infer<typeof snapshotSchema>;

export function readSnapshot(data: unknown, file = 'The saved nucleus'): Snapshot {
  return validate(snapshotSchema, data, file);
}

export function toSnapshot(state: State): Snapshot {
  const { now, storage, timers, requests, nextRequestId, events } = state;
  return {
    version: 1,
    now,
    storage: storage.entries().map(([key, value]) => [toHex(key), toHex(value)]),
    timers: timers.items.map((timer) => ({ ...timer, args: toHex(timer.args) })),
    requests: requests.items.map((request) => ({ ...request, body: toHex(request.body) })),
    nextRequestId,
    events: events.save(),
  };
}

/** Throws a `LimitProblem` when the snapshot holds more than a host may. */
export function fromSnapshot(snapshot: Snapshot): State {
  const state = new State(snapshot.now);
  state.nextRequestId = snapshot.nextRequestId;
  state.events.load(snapshot.events ?? ONE_UPLOAD);
  for (const [key, value] of snapshot.storage) state.storage.put(fromHex(key), fromHex(value));
  for (const { due, handler, args } of snapshot.timers) {
    state.addTimer({ due: Math.max(due, state.now), handler, args: fromHex(args) });
  }
  for (const request of snapshot.requests) {
    const due = request.due ?? state.now + NUCLEUS_LIMITS.requestSeconds;
    state.requests.insert({ ...request, due, body: fromHex(request.body) });
    state.nextRequestId = Math.max(state.nextRequestId, request.id + 1);
  }
  return state;
}
