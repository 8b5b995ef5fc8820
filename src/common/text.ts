import { Problem } from './problem.ts';

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

function encodingOf([first, second]: Uint8Array): Encoding {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Code and JSON open with an ASCII character, which UTF-16 pairs with a zero byte.
  if (first && second === 0) return 'utf-16le';
  if (first === 0 && second) return 'utf-16be';
  return 'utf-8';
}

function isValid(bytes: Uint8Array, encoding: Encoding): boolean {
  try {
    new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return true;
  } catch {
    return false;
  }
}

/** The one place where a file's bytes become text: any byte-order mark, UTF-16, any line ending. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  const text = new TextDecoder(encoding).decode(bytes);
  if (text.includes('\0')) {
    throw new Problem(`${file} is not text, or is in UTF-32.`, 'Give a text file, saved as UTF-8.');
  }
  if (text.includes('\ufffd') && !isValid(bytes, encoding)) {
    const line = text.slice(0, text.indexOf('\ufffd')).split('\n').length;
    const guess = encoding === 'utf-8' ? ' It may be in a code page such as Windows-1252.' : '';
    throw new Problem(
      `${file} is not valid ${encoding.toUpperCase()} at line ${line}.${guess}`,
      'Save it as UTF-8 and try again.',
    );
  }
  return text.replace(/\r\n?/g, '\n');
}

/** A number as people read it, with commas between thousands. */
export const count = (value: number): string => value.toLocaleString('en');

export const counted = (amount: number, noun: string): string =>
  `${count(amount)} ${noun}${amount === 1 ? '' : 's'}`;

/** A size as people read it, in the binary units that the limits are stated in. */
export function formatSize(bytes: number): string {
  if (bytes < 1024) return `${bytes} bytes`;
  const [unit, size] = bytes < 1024 ** 2 ? ['KiB', 1024] : ['MiB', 1024 ** 2];
  return `${Number((bytes / size).toFixed(1))} ${unit}`;
}

/** A download's size, in the decimal units that browsers show. */
export const megabytes = (bytes: number): string => (bytes / 1e6).toFixed(1);
