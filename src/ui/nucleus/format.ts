import { counted } from '../../common/text.ts';
import { decodeValue } from '../../nucleus/abi/decode.ts';
import { printValue, shorten } from '../../nucleus/abi/print.ts';
import { tupleOf, type AbiField, type Json } from '../../nucleus/abi/abi-types.ts';
import { toHex } from '../../nucleus/bytes.ts';
import type { Timer } from '../../nucleus/host/state.ts';

const MOST_SHOWN_BYTES = 256;

export const clockTime = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(11, 19);

export const clockDate = (seconds: number): string =>
  new Date(seconds * 1000).toISOString().slice(0, 10);

export function briefHex(bytes: Uint8Array): string {
  const cut = bytes.length > MOST_SHOWN_BYTES;
  return (
    toHex(bytes.subarray(0, MOST_SHOWN_BYTES)) + (cut ? `… (${counted(bytes.length, 'byte')})` : '')
  );
}

/** Arguments are decoded by the handler's parameters, where those are known and they fit. */
export function timerText({ handler, args }: Timer, params?: AbiField[]): string {
  const raw = `${handler}(${args.length > 0 ? briefHex(args) : ''})`;
  if (!params) return raw;
  try {
    const values = decodeValue(tupleOf(...params.map(({ type }) => type)), args) as Json[];
    const printed = params.map(
      ({ name, type }, at) => (name && `${name}: `) + printValue(type, values[at] ?? null),
    );
    return `${handler}(${shorten(printed.join(', '))})`;
  } catch {
    return raw;
  }
}

export const briefText = (bytes: Uint8Array): string =>
  shorten(new TextDecoder().decode(bytes.subarray(0, 4096)));

/** Keys are usually a readable prefix and then a number, which is easiest to read as hex. */
export function splitKey(key: Uint8Array): [text: string, rest: Uint8Array] {
  const end = key.findIndex((byte) => byte < 0x20 || byte > 0x7e);
  if (end < 0) return [briefText(key), key.subarray(key.length)];
  // A number's first byte may happen to be a letter, so a separator is the better place to cut.
  const separator = key.subarray(0, end).findLastIndex((byte) => byte === 0x3a || byte === 0x2f);
  const cut = separator >= 0 ? separator + 1 : end;
  return [briefText(key.subarray(0, cut)), key.subarray(cut)];
}
