const encoder = new TextEncoder();
// A leading byte-order mark is data like any other, and must not be dropped.
const strictDecoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
const DIGITS = encoder.encode('0123456789abcdef');
/** In a browser, one call of a decoder costs more than spelling out a key of this length. */
const SHORT_BYTES = 64;

export const NO_BYTES: Uint8Array = new Uint8Array(0);

export const utf8 = (text: string): Uint8Array => encoder.encode(text);

export function fromUtf8(bytes: Uint8Array): string | undefined {
  try {
    return strictDecoder.decode(bytes);
  } catch {
    return undefined;
  }
}

/** The bytes as text, when they are UTF-8 with no control characters but tabs and line ends. */
export function readableText(bytes: Uint8Array): string | undefined {
  const text = fromUtf8(bytes);
  return text === undefined || /[^\P{Cc}\t\n\r]/u.test(text) ? undefined : text;
}

/** Lower case after `0x`. Such strings sort as their bytes do. */
export function toHex(bytes: Uint8Array): string {
  if (bytes.length <= SHORT_BYTES) {
    const codes = [0x30, 0x78];
    for (const byte of bytes) codes.push(DIGITS[byte >> 4] as number, DIGITS[byte & 15] as number);
    return String.fromCharCode(...codes);
  }
  const ascii = new Uint8Array(2 + 2 * bytes.length);
  ascii.set([0x30, 0x78]);
  bytes.forEach((byte, index) => {
    ascii[2 * index + 2] = DIGITS[byte >> 4] as number;
    ascii[2 * index + 3] = DIGITS[byte & 15] as number;
  });
  return strictDecoder.decode(ascii);
}

export const isHex = (text: string): boolean =>
  text.length % 2 === 0 && /^0x[\da-fA-F]*$/.test(text);

export const HEX_RULE = 'expected 0x and then two hex digits for each byte';

const nibble = (code: number): number => (code & 15) + (code > 0x39 ? 9 : 0);

/** `hex` has passed `isHex`. */
export function fromHex(hex: string): Uint8Array {
  return new Uint8Array(hex.length / 2 - 1).map(
    (_, at) => 16 * nibble(hex.charCodeAt(2 * at + 2)) + nibble(hex.charCodeAt(2 * at + 3)),
  );
}

/** Bytes as people type them: hex after `0x`, and otherwise text. Undefined for broken hex. */
export function fromHexOrText(text: string): Uint8Array | undefined {
  if (!text.startsWith('0x')) return utf8(text);
  return isHex(text) ? fromHex(text) : undefined;
}

export function concat(parts: readonly Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    whole.set(part, offset);
    offset += part.length;
  }
  return whole;
}

export function sameBytes(left: Uint8Array, right: Uint8Array): boolean {
  return left.length === right.length && left.every((byte, index) => byte === right[index]);
}
