import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readNetpbm } from '../../src/ui/console/netpbm.ts';
import { OutputTail } from '../../src/ui/console/output-tail.ts';
import { splitArguments } from '../../src/ui/console/split-arguments.ts';

const textOf = ({ chunks }) => chunks.map(({ text }) => text).join('');

test('the console keeps the last lines, and counts the others', () => {
  const piece = fc.tuple(fc.constantFrom('stdout', 'stderr'), fc.stringMatching(/^[ab\n]{0,6}$/));
  fc.assert(
    fc.property(fc.array(piece), fc.integer({ min: 1, max: 5 }), (pieces, most) => {
      const tail = new OutputTail();
      for (const [stream, text] of pieces) tail.append(stream, text);
      const lines =
        pieces
          .map(([, text]) => text)
          .join('')
          .match(/.*\n|.+/g) ?? [];
      expect(textOf(tail.last(most))).toBe(lines.slice(-most).join(''));
      expect(tail.last(most).dropped.lines).toBe(Math.max(0, lines.length - most));
    }),
    { seed: 2026, numRuns: 500 },
  );
});

test('clearing the screen leaves only what comes after, even when it arrives in pieces', () => {
  const tail = new OutputTail();
  for (const text of ['a\n\x1b[', '2J', '\x1b[Hb\n', 'c\n']) tail.append('stdout', text);
  expect(textOf(tail.last())).toBe('b\nc\n');
  expect(tail.last().dropped).toEqual({ lines: 0, characters: 0 });
});

test('what it keeps is bounded in lines, characters and changes of stream', () => {
  const [lines, long, mixed] = [new OutputTail(), new OutputTail(), new OutputTail()];
  for (let n = 1; n <= 300_000; n += 1) lines.append('stdout', `${n}\n`);
  expect(textOf(lines.last())).toMatch(/^290001\n[^]*\n300000\n$/);
  expect(lines.last().dropped.lines).toBe(290_000);

  long.append('stdout', `${'😀'.repeat(2 ** 20)}!`);
  expect(textOf(long.last()) === `${'😀'.repeat(2 ** 19 - 1)}!`).toBe(true);

  for (let n = 0; n < 50_000; n += 1) mixed.append(n % 2 ? 'stdout' : 'stderr', '.');
  expect(mixed.last().chunks).toHaveLength(10_000);
  expect(mixed.last().dropped.characters).toBe(40_000);
});

test('arguments are split as a shell splits them', () => {
  expect(splitArguments(String.raw`  a "b \"c\" \n" 'd\ e'f "" g\ h $x `)).toEqual([
    'a',
    String.raw`b "c" \n`,
    String.raw`d\ ef`,
    '',
    'g h',
    '$x',
  ]);
  expect(() => splitArguments("it's")).toThrow(/open a quote with '/);
});

const picture = (text: string) => readNetpbm(Buffer.from(text, 'latin1'));
const [BLACK, WHITE] = [
  [0, 0, 0, 255],
  [255, 255, 255, 255],
];

test.each([
  ['P1\n# by hand\n2 1\n10', [BLACK, WHITE]],
  ['P2 2 1 4\n0 4\n', [BLACK, WHITE]],
  ['P3\r\n2 1\r\n255\r\n1 2 3\r\n0 0 0', [[1, 2, 3, 255], BLACK]],
  ['P4 1 2\n\x80\x7f', [BLACK, WHITE]],
  ['P5 2 1 65535\n\0\0\xff\xff', [BLACK, WHITE]],
  ['P6 1 1 255\n\n #', [[10, 32, 35, 255]]],
  [
    'P7\nWIDTH 1\nHEIGHT 1\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n\x01\x02\x03\x04',
    [[1, 2, 3, 4]],
  ],
])('the picture %j is read', (text, pixels) =>
  expect([...picture(text).rgba]).toEqual(pixels.flat()),
);

test.each([
  ['P3 2 1 255 1 2 3', /Pixel 2 of 2 × 1 is missing/],
  ['P6 wide 1 255 ', /header/],
  ['P6 99999 99999 255 ', /more pixels than the limit/],
])('the picture %j is refused', (text, words) => expect(picture(text)).toMatch(words));
