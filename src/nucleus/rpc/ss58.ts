// SS58, the form in which Substrate writes an id: base 58 of a prefix, 32 bytes and a checksum.
import { blake2b } from '@noble/hashes/blake2.js';
import { base58 } from '@scure/base';
import { concat, sameBytes, utf8 } from '../bytes.ts';

const ID_BYTES = 32;
const GENERIC_PREFIX = 42;
const FORM = /^[1-9A-HJ-NP-Za-km-z]{35,50}$/;

const checksum = (body: Uint8Array): Uint8Array =>
  blake2b(concat([utf8('SS58PRE'), body])).subarray(0, 2);

export function toSs58(id: Uint8Array): string {
  const body = concat([Uint8Array.of(GENERIC_PREFIX), id]);
  return base58.encode(concat([body, checksum(body)]));
}

/** A client sends one id again and again, and checking it costs more than the rest of a call. */
const known = new Set<string>();
const MOST_KNOWN = 100;

/** Any prefix will do. Those from 64 on take two bytes. */
export function isSs58(text: string): boolean {
  if (known.has(text)) return true;
  if (!FORM.test(text)) return false;
  const bytes = base58.decode(text);
  const first = bytes[0] ?? 0;
  const body = bytes.subarray(0, (first < 64 ? 1 : 2) + ID_BYTES);
  if (first >= 128 || !sameBytes(bytes.subarray(body.length), checksum(body))) return false;
  if (known.size >= MOST_KNOWN) known.clear();
  known.add(text);
  return true;
}
