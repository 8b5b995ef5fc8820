// The end of a program's output, in bounded memory however much it prints.

export interface Chunk {
  stream: 'stdout' | 'stderr' | 'input';
  text: string;
}

/** docs/limits.md states each of these. */
export const CONSOLE_LIMITS = { lines: 10_000, characters: 1024 ** 2 } as const;

/** Each change of stream is an element in the page. */
const MOST_CHUNKS = 10_000;

/** What a program prints to wipe a terminal and go to its top left, as an animation's frame does. */
export const CLEAR_SCREEN = '\x1b[2J\x1b[H';

export interface Tail {
  chunks: Chunk[];
  /** What came before the chunks. */
  dropped: { lines: number; characters: number };
}

export const NO_OUTPUT: Tail = { chunks: [], dropped: { lines: 0, characters: 0 } };

function lineBreaks(text: string): number {
  let found = 0;
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) found += 1;
  return found;
}

/** `tail` cut down to its last `mostLines` lines. */
function shortened({ chunks, dropped }: Tail, mostLines: number): Tail {
  const kept: Chunk[] = [];
  // A final line break opens no line.
  let lines = mostLines + Number(chunks.at(-1)?.text.endsWith('\n') ?? false);
  let room: number = CONSOLE_LIMITS.characters;
  let gone = '';
  for (let index = chunks.length - 1; index >= 0; index -= 1) {
    const { stream, text } = chunks[index] as Chunk;
    let from = kept.length === MOST_CHUNKS ? text.length : Math.max(0, text.length - room);
    for (let at = text.length; at > from;) {
      at = text.lastIndexOf('\n', at - 1);
      if (at >= from && (lines -= 1) === 0) from = at + 1;
    }
    // Not between the two halves of a character.
    if (/[\udc00-\udfff]/.test(text.charAt(from))) from += 1;
    if (from < text.length) kept.push({ stream, text: text.slice(from) });
    room -= text.length;
    if (from === 0) continue;
    gone = chunks.slice(0, index).reduce((all, each) => all + each.text, '') + text.slice(0, from);
    break;
  }
  return {
    chunks: kept.reverse(),
    dropped: {
      lines: dropped.lines + lineBreaks(gone),
      characters: dropped.characters + gone.length,
    },
  };
}

export class OutputTail {
  #tail: Tail = { ...NO_OUTPUT, chunks: [] };
  #sinceCut = 0;
  /** The end of what was printed, since `CLEAR_SCREEN` may arrive in two pieces. */
  #recent = '';

  append(stream: Chunk['stream'], text: string): void {
    if (!text) return;
    const recent = stream === 'input' ? '' : this.#recent + text;
    const cleared = recent.lastIndexOf(CLEAR_SCREEN);
    this.#recent = cleared < 0 ? recent.slice(1 - CLEAR_SCREEN.length) : '';
    if (cleared >= 0) {
      this.#tail = { ...NO_OUTPUT, chunks: [] };
      this.#sinceCut = 0;
      return this.append(stream, recent.slice(cleared + CLEAR_SCREEN.length));
    }
    const { chunks } = this.#tail;
    const last = chunks.at(-1);
    if (last?.stream === stream) last.text += text;
    else chunks.push({ stream, text });
    // Cutting takes time in proportion to what is kept, so it waits for as much again.
    this.#sinceCut += text.length;
    if (this.#sinceCut < CONSOLE_LIMITS.characters && chunks.length < 2 * MOST_CHUNKS) return;
    this.#tail = this.last();
    this.#sinceCut = 0;
  }

  last(lines: number = CONSOLE_LIMITS.lines): Tail {
    return shortened(this.#tail, lines);
  }
}
