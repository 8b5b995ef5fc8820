import fc from 'fast-check';
import { expect, test } from 'vitest';
import { expandCrate } from '../../../src/expand/expand.ts';
import { loadParser } from '../../../src/expand/parser.ts';
import { ACCEPTED } from '../../support/source/accepted.ts';
import { PARSER } from '../../support/source/engine.ts';

const parser = await loadParser(PARSER);
const ROOT = 'src/lib.rs';

const expand = (source: string) =>
  expandCrate(
    parser,
    { [ROOT]: source },
    {
      root: ROOT,
      packages: new Set(['parity-scale-codec', 'scale-info', 'serde']),
      features: new Set(),
      debugAssertions: false,
      epilogue: 'mod __system;',
    },
  );

test('damaged source keeps its lines, and each position leads back into it', () => {
  const sources = Object.values(ACCEPTED).flatMap((files) =>
    Object.entries(files).flatMap(([path, text]) => (path.endsWith('lib.rs') ? [text] : [])),
  );
  const pieces = fc.constantFrom(
    '',
    '{',
    '}',
    '(',
    ')',
    '"',
    '/*',
    '#[',
    '#[get]',
    '#[derive(Encode)]',
    '<',
    ',',
    '$',
    '\n',
    '😀',
    'r#',
    "'",
  );
  const cuts = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.nat(30), pieces), { maxLength: 5 });
  fc.assert(
    fc.property(fc.constantFrom(...sources), cuts, (whole, damage) => {
      const source = damage.reduce((text, [where, length, piece]) => {
        const at = where % (text.length + 1);
        return text.slice(0, at) + piece + text.slice(at + length);
      }, whole);
      const file = expand(source).files.get(ROOT)!;
      const lines = (text: string) => text.split('\nmod __system')[0]!.split('\n').length;
      expect(lines(file.text)).toBe(lines(source));
      for (let start = 0; start < file.text.length; start += 41) {
        const origin = file.originOf({ start, end: start + 9 });
        if (origin.start <= origin.end && origin.end <= source.length) continue;
        expect.fail(`${start} leads to ${origin.start}..${origin.end}`);
      }
    }),
    { seed: 7, numRuns: 200 },
  );
});

test('text that only looks like an attribute is left alone', () => {
  const source =
    '// #[get] fn a() {}\nconst A: &str = r#"#[derive(Encode)] struct B; cfg!(unix)"#;';
  const { files, exports } = expand(source);
  expect(exports).toEqual([]);
  expect(files.get(ROOT)!.text.startsWith(source)).toBe(true);
});

test('a very long expression and thousands of items are expanded', () => {
  const items = Array.from(
    { length: 2000 },
    (_, n) => `#[derive(Encode)] struct S${n}(u8); #[get] fn f${n}() {}`,
  );
  const { exports } = expand(`${items.join('\n')}\nconst A: u8 = ${'1 + '.repeat(20_000)}1;`);
  expect(exports).toHaveLength(2000);
});
