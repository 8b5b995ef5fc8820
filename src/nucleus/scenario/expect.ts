import { typeName } from '../abi/type-names.ts';
import { printValue, shorten } from '../abi/print.ts';
import { BYTES, STRING, isObject, listOf, structOf, tupleOf, unsigned } from '../abi/abi-types.ts';
import type { AbiType, Json } from '../abi/abi-types.ts';
import { pathText } from '../abi/value-error.ts';
import { toHex } from '../bytes.ts';
import { ERROR_CODES, type CallError } from '../host/errors.ts';
import type { Host } from '../host/host.ts';
import type { StorageView } from '../host/storage.ts';
import type { CallEvent } from '../host/timeline.ts';
import { describeChanges, describeResult } from './describe-steps.ts';
import { Matcher } from './match.ts';
import { printPattern } from './pattern.ts';
import type { Expectations } from './scenario-format.ts';

/** What a step brought about. */
export interface Observed {
  host: Host;
  /** Storage as the step found it. */
  before: StorageView;
  /** What would reach a node's log. */
  log: string;
  error?: CallError;
  call?: CallEvent;
  fired?: string[];
  entries?: [string, string][];
}

export interface Failure {
  expected: string;
  actual: string;
}

const TIMER = structOf('Timer', {
  handler: STRING,
  in: unsigned(64),
  due: unsigned(64),
  args: BYTES,
});

const REQUEST = structOf('Request', {
  id: unsigned(64),
  method: STRING,
  uri: STRING,
  headers: { kind: 'map', key: STRING, value: STRING },
  body: BYTES,
});

/** A value this short shows its own difference. */
const SHORT = 80;

function compare(matcher: Matcher, type: AbiType, pattern: Json, value: Json): Failure | undefined {
  const path = matcher.difference(type, pattern, value);
  if (!path) return undefined;
  const [expected, actual] = [printPattern(type, pattern), printValue(type, value)];
  if (expected === actual) return { expected, actual: `${actual}, but as ${typeName(type)}` };
  const where =
    path.length > 0 && actual.length > SHORT ? `, which differs at ${pathText(path)}` : '';
  return { expected, actual: actual + where };
}

function checkError(expect: Expectations, { error, call }: Observed): Failure | undefined {
  const actual = call ? describeResult(call) : (error?.message ?? 'no error');
  if (typeof expect.error === 'number') {
    if (error?.code === expect.error) return undefined;
    return {
      expected: `the error ${expect.error}`,
      actual: error ? `${error.code}: ${actual}` : actual,
    };
  }
  const panicked = error?.code === ERROR_CODES.trap && !error.cause;
  if (expect.refused) {
    const isErr =
      isObject(call?.value) && call.signature?.returns.name === 'Result' && 'Err' in call.value;
    return panicked || isErr ? undefined : { expected: 'Err(_), or a panic', actual };
  }
  if (!error || (expect.error === 'allowed' && !error.cause)) return undefined;
  if (expect.value === undefined) return { expected: expect.hex ?? 'no error', actual };
  return {
    expected: printPattern(call?.signature?.returns ?? { kind: 'opaque' }, expect.value),
    actual,
  };
}

function checkReturn(
  expect: Expectations,
  call: CallEvent,
  saved: Map<string, Json>,
): Failure | undefined {
  const { name, bytes, signature, value } = call;
  if (!bytes) return undefined;
  const hex = toHex(bytes);
  if (expect.hex !== undefined && expect.hex.toLowerCase() !== hex) {
    return { expected: shorten(expect.hex), actual: shorten(hex) };
  }
  if (expect.value === undefined) return undefined;
  if (signature && value !== undefined) {
    return compare(new Matcher(saved), signature.returns, expect.value, value);
  }
  const reason = signature
    ? `it does not decode as ${typeName(signature.returns)}`
    : `${name} is not in a #[nucleus] module, so no ABI gives its type`;
  return {
    expected: printPattern(signature?.returns ?? { kind: 'opaque' }, expect.value),
    actual: `${shorten(hex)}, and ${reason}`,
  };
}

function checkLists(
  expect: Expectations,
  seen: Observed,
  saved: Map<string, Json>,
): Failure | undefined {
  const { host } = seen;
  const timers = (): Json[] =>
    host.timers.map(({ handler, due, args }) => ({
      handler,
      in: due - host.now,
      due,
      args: toHex(args),
    }));
  const requests = (): Json[] =>
    host.requests.map(({ id, method, uri, headers, body }) => ({
      id,
      method,
      uri,
      headers,
      body: toHex(body),
    }));
  const lists: [string, Json | undefined, AbiType, () => Json[]][] = [
    ['timers fired', expect.fired, STRING, () => seen.fired ?? []],
    ['entries', expect.entries, tupleOf(BYTES, BYTES), () => seen.entries ?? []],
    ['pending timers', expect.timers, TIMER, timers],
    ['open requests', expect.requests, REQUEST, requests],
  ];
  for (const [title, pattern, item, read] of lists) {
    if (pattern === undefined) continue;
    const [type, items] = [listOf(item), read()];
    if (typeof pattern === 'number') {
      if (pattern === items.length) continue;
      const listing = items.length > 0 ? `, ${printValue(type, items)}` : '';
      return { expected: `${title}: ${pattern}`, actual: `${title}: ${items.length}${listing}` };
    }
    const failure = compare(new Matcher(saved, true), type, pattern, items);
    if (failure)
      return { expected: `${title}: ${failure.expected}`, actual: `${title}: ${failure.actual}` };
  }
  return undefined;
}

function checkStorage(
  { unchanged }: Expectations,
  { host, before }: Observed,
): Failure | undefined {
  if (unchanged === undefined) return undefined;
  const changes = host.storage.changesSince(before);
  if (unchanged === (changes.length === 0)) return undefined;
  const expected = unchanged ? 'no change to storage' : 'a change to storage';
  return { expected, actual: describeChanges(changes) };
}

function checkLog(expect: Expectations, { log }: Observed): Failure | undefined {
  const missing = [expect.log ?? []]
    .flat()
    .map(String)
    .find((text) => !log.includes(text));
  if (missing === undefined) return undefined;
  return {
    expected: `a log that contains ${JSON.stringify(missing)}`,
    actual: log
      ? JSON.stringify(shorten(log))
      : "an empty log (only the SDK's println! reaches it)",
  };
}

/** The first expectation that does not hold. An error that was not expected is one. */
export function checkStep(
  expect: Expectations,
  seen: Observed,
  saved: Map<string, Json>,
): Failure | undefined {
  return (
    checkError(expect, seen) ??
    (seen.call && checkReturn(expect, seen.call, saved)) ??
    checkLists(expect, seen, saved) ??
    checkStorage(expect, seen) ??
    checkLog(expect, seen)
  );
}
