// The SCALE that passes between the SDK and its host.
import { Bytes, Enum, Option, Result, Struct, Tuple, Vector } from 'scale-ts';
import { _void, str, u16, u32, u64 } from 'scale-ts';
import type { Codec } from 'scale-ts';
import { Reader } from '../abi/reader.ts';
import { ValueError } from '../abi/value-error.ts';
import { concat } from '../bytes.ts';

export const HTTP_METHODS = [
  'OPTIONS',
  'GET',
  'POST',
  'PUT',
  'DELETE',
  'HEAD',
  'TRACE',
  'CONNECT',
  'PATCH',
] as const;

export interface HttpRequest {
  method: (typeof HTTP_METHODS)[number];
  uri: string;
  headers: Record<string, string>;
  body: Uint8Array;
}

/** A response, or the reason why none came. */
export type HttpAnswer =
  { status: number; headers?: Record<string, string>; body: Uint8Array } | { fail: string };

const runtimeError = Enum({
  DecodeReturnValueError: _void,
  ReadOnly: _void,
  MemoryAccessOutOfBounds: _void,
  KvStorageError: str,
  HttpError: str,
  TimerError: str,
  TssError: str,
});

const entry = Tuple(Bytes(), Bytes());
const response = Struct({ status: u16, headers: Vector(Tuple(str, str)), body: Bytes() });
const callbackArguments = Tuple(u64, Result(response, runtimeError));

function ok<Value>(codec: Codec<Value>): (value: Value) => Uint8Array {
  const result = Result(codec, runtimeError);
  return (value) => result.enc({ success: true, value });
}

const failure = Result(_void, runtimeError).enc;

/** Each gives an encoded `CallResult`. */
export const reply = {
  done: (): Uint8Array => Uint8Array.of(0),
  value: ok(Option(Bytes())),
  entry: ok(Option(entry)),
  entries: ok(Vector(entry)),
  id: ok(u64),
  bytes: ok(Bytes()),
  readOnly: (): Uint8Array =>
    failure({ success: false, value: { tag: 'ReadOnly', value: undefined } }),
  error: (tag: 'KvStorageError' | 'HttpError' | 'TssError', value: string): Uint8Array =>
    failure({ success: false, value: { tag, value } }),
};

/** Throws a `ValueError` for bytes that are no `HttpRequest`. */
export function readRequest(bytes: Uint8Array): HttpRequest {
  const reader = new Reader(bytes);
  return {
    method: HTTP_METHODS[reader.byte()] ?? reader.fail('the method is unknown'),
    uri: reader.text(),
    headers: Object.fromEntries(reader.list(() => [reader.text(), reader.text()])),
    body: new Uint8Array(reader.bytes()),
  };
}

const lowerCased = (headers: Record<string, string> = {}): [string, string][] =>
  Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);

/** The payload for `#[callback]`. */
export function callbackPayload(id: number, answer: HttpAnswer): Uint8Array {
  return callbackArguments.enc([
    BigInt(id),
    'fail' in answer
      ? { success: false, value: { tag: 'HttpError', value: answer.fail } }
      : { success: true, value: { ...answer, headers: lowerCased(answer.headers) } },
  ]);
}

const withTag = (tag: number, ...parts: Uint8Array[]): Uint8Array =>
  concat([Uint8Array.of(tag), ...parts]);
const call = Tuple(str, Bytes()).enc;

/** Each gives the value that a node stores for an event: a variant of one enum. */
export const storedEvent = {
  upload: (version: number, digest: Uint8Array): Uint8Array => withTag(0, u32.enc(version), digest),
  post: (endpoint: string, payload: Uint8Array): Uint8Array =>
    withTag(1, call([endpoint, payload])),
  timer: (task: number, endpoint: string, payload: Uint8Array): Uint8Array =>
    withTag(3, u64.enc(BigInt(task)), call([endpoint, payload])),
  callback: (payload: Uint8Array): Uint8Array => withTag(5, payload),
};

export function describeStoredEvent(value: Uint8Array): string {
  const reader = new Reader(value);
  try {
    const tag = reader.byte();
    if (tag === 0) return `upload of version ${reader.unsigned(32)}`;
    if (tag === 1) return `post ${reader.text()}`;
    const id = reader.unsigned(64);
    return tag === 3 ? `timer ${reader.text()}` : `answer to request #${id}`;
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    return 'an event whose value is no longer kept here';
  }
}
