import { expect, test } from 'vitest';
import { mutantsOf, sampleOf } from '../../scripts/mutation/mutants.ts';
import { installedParserFiles } from '../../src/expand/parser-files.ts';
import { loadParser } from '../../src/expand/parser.ts';
import { readLabFolder } from '../../src/labs/read.ts';

const parser = await loadParser(installedParserFiles());
const { lab } = readLabFolder('labs/ownership-two-copies');
const mutantsIn = (solution: string, starter = '') =>
  mutantsOf(parser, {
    ...lab,
    starter: { 'src/main.rs': starter },
    solution: { 'src/main.rs': solution },
  });

test.each([
  ['a <= 1_0u8', ['a < 1_0u8', 'a <= 11u8', 'a <= 9u8']],
  ['a && b', ['a || b', 'a', 'b']],
  ['pair.0 * b', ['pair.0 / b']],
  ['(a..=b, a..)', ['(a..b, a..)']],
  ['a.min(b)', ['a.max(b)']],
  ['a.checked_add(b)', ['Some(a.wrapping_add(b))']],
  ["b'a'", ["b'\\x62'", "b'\\x60'"]],
  ['if a { return }', ['']],
  ['go();', ['']],
])('the mutants of %s', (code, expected) => {
  const mutants = mutantsIn(`// é\nfn f() {\n${code}\n}`);
  expect(mutants.map(({ line, files }) => [line, files['src/main.rs']])).toEqual(
    expected.map((text) => [3, `// é\nfn f() {\n${text}\n}`]),
  );
});

test("the starter's lines, tests and an ungraded main are left alone", () => {
  const given = 'fn f() {\n    given();\n}\n';
  const solution = `${given}fn g() { own(); }\n#[test]\nfn t() { test(); }\nfn main() { shown(); }`;
  expect(mutantsIn(solution, given).map(({ before }) => before)).toEqual(['fn g() { own(); }']);
});

test('a sample is capped, follows its seed, and has each kind', () => {
  const all = mutantsIn('fn f() { [1, 2, 3, 4, 5, 6, 7, 8, 9, a.min(b)] }');
  const sample = sampleOf(all, 4, 'a');
  expect(sample.map(({ kind }) => kind).sort()).toEqual(['method', 'number', 'number', 'number']);
  expect(sampleOf(all, 4, 'a')).toEqual(sample);
  expect(sampleOf(all, 4, 'b')).not.toEqual(sample);
});
