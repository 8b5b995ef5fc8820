// A file's bytes as a string, which is what drafts, exports and share links can hold.
import { decodeText } from '../common/text.ts';
import { isSource } from './project.ts';

/** Opens the base64 of a file that is not text. Text never holds a zero byte. */
const BINARY = '\0base64,';

export const isBinary = (contents: string): boolean => contents.startsWith(BINARY);

export function toBase64(bytes: Uint8Array): string {
  const step = 8192;
  let characters = '';
  for (let at = 0; at < bytes.length; at += step) {
    characters += String.fromCharCode(...bytes.subarray(at, at + step));
  }
  return btoa(characters);
}

export function fromBase64(base64: string): Uint8Array<ArrayBuffer> {
  const characters = atob(base64);
  const bytes = new Uint8Array(characters.length);
  for (let at = 0; at < bytes.length; at += 1) bytes[at] = characters.charCodeAt(at);
  return bytes;
}

/** The text that is exactly these bytes in UTF-8, if there is one. */
export function exactText(bytes: Uint8Array): string | undefined {
  if (bytes.includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Source is decoded however it was saved. Data keeps every byte, as a program would read it. */
export function contentsOf(path: string, bytes: Uint8Array, shownAs = path): string {
  if (isSource(path)) return decodeText(bytes, shownAs);
  return exactText(bytes) ?? BINARY + toBase64(bytes);
}

export function bytesOf(contents: string): Uint8Array<ArrayBuffer> {
  try {
    if (isBinary(contents)) return fromBase64(contents.slice(BINARY.length));
  } catch {
    // Not base64 after all: someone typed it.
  }
  return new TextEncoder().encode(contents);
}
