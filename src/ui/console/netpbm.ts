// Reads PBM, PGM, PPM and PAM, the pictures that a program can write with no library. No browser does.

export interface Pixels {
  width: number;
  height: number;
  rgba: Uint8ClampedArray<ArrayBuffer>;
}

const MOST_PIXELS = 4096 ** 2;
const [HASH, NEWLINE, RETURN, SPACE] = [0x23, 0x0a, 0x0d, 0x20];

export const isNetpbm = (bytes: Uint8Array): boolean =>
  /^P[1-7][\s#]/.test(String.fromCharCode(...bytes.subarray(0, 3)));

class Scanner {
  at = 2;
  readonly #bytes: Uint8Array;

  constructor(bytes: Uint8Array) {
    this.#bytes = bytes;
  }

  /** The next word, past white space and comments. It is empty at the end. */
  word(longest = 20): string {
    const bytes = this.#bytes;
    for (let comment = false; this.at < bytes.length; this.at += 1) {
      const byte = bytes[this.at] ?? 0;
      comment = byte === HASH || (comment && byte !== NEWLINE && byte !== RETURN);
      if (!comment && byte > SPACE) break;
    }
    let word = '';
    for (; word.length < longest; this.at += 1) {
      const byte = bytes[this.at] ?? 0;
      if (byte <= SPACE || byte === HASH) break;
      word += String.fromCharCode(byte);
    }
    return word;
  }

  number(longest?: number): number {
    const word = this.word(longest);
    return /^\d+$/.test(word) ? Number(word) : NaN;
  }
}

type Header = Record<'width' | 'height' | 'depth' | 'maxval', number>;

function headerOf(format: number, scanner: Scanner): Header {
  if (format < 7) {
    const [width, height] = [scanner.number(), scanner.number()];
    const maxval = format % 3 === 1 ? 1 : scanner.number();
    return { width, height, depth: format % 3 === 0 ? 3 : 1, maxval };
  }
  const header = { width: NaN, height: NaN, depth: NaN, maxval: NaN };
  for (let word = scanner.word(); word && word !== 'ENDHDR'; word = scanner.word()) {
    const key = word.toLowerCase();
    if (Object.hasOwn(header, key)) header[key as keyof Header] = scanner.number();
  }
  return header;
}

/** Gives a sentence on what is wrong, where the bytes are no picture. */
export function readNetpbm(bytes: Uint8Array): Pixels | string {
  const format = (bytes[1] ?? 0) - 0x30;
  const scanner = new Scanner(bytes);
  const { width, height, depth, maxval } = headerOf(format, scanner);
  if (!(width > 0 && height > 0 && depth > 0 && depth <= 4 && maxval > 0 && maxval < 2 ** 16)) {
    return 'Its header does not give a width, a height and a greatest value from 1 to 65535.';
  }
  if (width * height > MOST_PIXELS) return 'It has more pixels than the limit of 4096 × 4096.';

  // One byte of white space ends the header of a binary picture.
  let at = scanner.at + 1;
  const start = at;
  const byte = (): number => bytes[at++] ?? NaN;
  const sample = (pixel: number): number => {
    // In a bitmap, 1 is black.
    if (format === 1) return 1 - scanner.number(1);
    if (format < 4) return scanner.number();
    if (format > 4) return maxval < 256 ? byte() : byte() * 256 + byte();
    const [row, column] = [Math.floor(pixel / width), pixel % width];
    const bits = bytes[start + row * Math.ceil(width / 8) + (column >> 3)];
    return bits === undefined ? NaN : 1 - ((bits >> (7 - (column % 8))) & 1);
  };

  const rgba = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let pixel = 0; pixel < width * height; pixel += 1) {
    for (let channel = 0; channel < depth; channel += 1) {
      const value = (sample(pixel) * 255) / maxval;
      if (Number.isNaN(value)) {
        return `Pixel ${pixel + 1} of ${width} × ${height} is missing, or is not made of whole numbers.`;
      }
      if (depth > 2) rgba[4 * pixel + channel] = value;
      else if (channel === 0) rgba.fill(value, 4 * pixel, 4 * pixel + 3);
      else rgba[4 * pixel + 3] = value;
    }
  }
  return { width, height, rgba };
}
