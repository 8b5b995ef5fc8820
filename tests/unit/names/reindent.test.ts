import { expect, test } from 'vitest';
import { readFolder } from '../../../src/common/disk.ts';
import { reindented } from '../../../src/inspect/names/reindent.ts';
import { Tokens } from '../../../src/toolchain/today/tokens.ts';

const reindent = (source: string) =>
  reindented(source).reduceRight(
    (text, { from, to, insert }) => text.slice(0, from) + insert + text.slice(to),
    source,
  );
const words = (source: string) => new Tokens(source).all.map(({ text }) => text).join(' ');
const formatted = [...new Set(Object.values(readFolder('labs', /\.rs$/)))];

test('it agrees with rustfmt on 95% of the labs, and never changes a token', () => {
  const kept = formatted.filter((source) => reindent(source) === source);
  expect(kept.length / formatted.length).toBeGreaterThan(0.95);
  for (const source of kept) {
    const flat = source.replace(/^ +/gm, '');
    expect(words(reindent(flat))).toBe(words(flat));
    // A string of several lines has lost its spaces, and must not get them back.
    if (words(flat) === words(source) && !source.includes('/*'))
      expect(reindent(flat)).toBe(source);
  }
});

test('it leaves strings and block comments alone, and takes unfinished code', () => {
  const source = 'fn f() {\nlet s = "a\n  b";\n\t/* c\n d */\n// e\n      g(\n1,\n);\n}';
  expect(reindent(source)).toBe(
    'fn f() {\n    let s = "a\n  b";\n\t/* c\n d */\n    // e\n    g(\n        1,\n    );\n}',
  );
  expect(reindent('fn f() {\nif a {\nb(\n')).toBe('fn f() {\n    if a {\n        b(\n');
  expect(reindent('}\n  a')).toBe('}\na');
  expect(reindent('')).toBe('');
});
