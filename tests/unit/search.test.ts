import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { closestByName } from '../../src/search/closeness.ts';
import { equivalentsOf } from '../../src/search/english.ts';
import { excerptOf, runsOf } from '../../src/search/excerpt.ts';
import { namesOf } from '../../src/search/names.ts';
import { readingsOf } from '../../src/search/readings.ts';
import { indexWord, keyOf, lex, lexProse, pairsOf } from '../../src/search/search-tokens.ts';
import { Vocabulary } from '../../src/search/vocabulary.ts';

const keys = (text: string) => lex(text).map(({ key }) => key);

describe('tokens', () => {
  test.each([
    ['a..=b', ['a', '..=', 'b']],
    ['#![no_std]', ['#![', 'nostd', ']']],
    ['Vec<Vec<u8>>', ['vec', '<', 'vec', '<', 'u8', '>', '>']],
    ['n >> 2', ['n', '>>', '2']],
    ["&'b mut", ['&', "'", 'a', 'mut']],
    ["'b'", ["'", 'b', "'"]],
    ['zero-cost - 1', ['zero', 'cost', '-', '1']],
    ['|_|', ['|', '_', '|']],
  ])('reads %s', (text, wanted) => expect(keys(text)).toEqual(wanted));

  test.each([
    'optimise optimized optimization optimising',
    'behaviour behaviors',
    'labelled labeled labels',
    'copy copies copied',
    'drop dropped dropping',
    "HashMap hash_map hashmaps HashMap's",
  ])('makes one key of %s', (forms) => expect(new Set(forms.split(' ').map(keyOf)).size).toBe(1));

  test('keeps apart words that only look related', () => {
    const words = ['string', 'str', 'as', 'a', 'u8', 'u16', 'iter', 'iterator', 'Fn', 'FnMut'];
    expect(new Set(words.map(keyOf)).size).toBe(words.length);
  });

  test('takes symbols from code spans, and not from prose', () => {
    const found = lexProse('Why? Try `x?`.').map(({ text }) => text);
    expect(found).toEqual(['Why', 'Try', 'x', '?']);
  });

  test('pairs only tokens that touch', () => {
    expect(pairsOf(lex('&mut x & y'))).toEqual(['& mut']);
  });

  test('gives Pagefind nothing that it would drop, and each token its true place', () => {
    fc.assert(
      fc.property(fc.oneof(fc.string(), fc.string({ unit: 'binary' })), (text) => {
        for (const token of lex(text)) {
          expect(indexWord(token.key)).toMatch(/^[a-z0-9]+$/);
          expect(text.startsWith(token.text, token.start)).toBe(true);
        }
      }),
      { seed: 6 },
    );
  });
});

describe('readings', () => {
  const words = 'ledger balance hash map hashmap rc arc vec'.split(' ');
  const vocabulary = new Vocabulary(
    words.map((word) => [word, 1]),
    ['hash map entry'],
  );
  const readings = (query: string) => readingsOf(query, vocabulary).map(({ text }) => text);

  test.each([
    ['ledgre balanse', 'ledger balance'],
    ['ledgerbalance', 'ledger balance'],
    ['ledger bal', 'ledger balance'],
    ['hash map', 'hashmap'],
    ['hashmapentyr', 'hash map entry'],
    ['What is a ledger?', 'ledger'],
    ['what does ? mean', '?'],
    ['difference between Rc and Arc', 'Arc vs Rc'],
    ['Vec<Ledger>', 'Vec'],
    ['std::collections::HashMap', 'HashMap'],
    ['does Rust have a ledger?', 'ledger'],
    ['how is Rc different from Arc', 'Rc vs Arc'],
    ['error: cannot find value `vec` in this scope', 'cannot find value in this scope'],
    ['error[e0382]: borrow of `x`', 'E0382'],
  ])('of %s include %s, after the query itself', (query, meant) => {
    expect(readings(query)).toContain(meant);
    expect(readings(query)[0]).toBe(query.replaceAll('`', ''));
  });

  test('of nothing are none', () => expect(readings(' `` ')).toEqual([]));
});

test.each([
  ['`?` (pass it up)', ['? (pass it up)', '?', 'pass it up']],
  ['`a: B`: `x` and `y`', ['a: B: x and y', 'a: B', 'x and y', 'x', 'y']],
  ['`String` to `&str`', ['String to &str']],
])('the title %s holds its names', (title, wanted) => {
  const rest = { route: '', within: '', aliases: [], summary: '', text: '' };
  expect(namesOf({ title, kind: 'sheet', ...rest }).map(({ text }) => text)).toEqual(wanted);
});

test('a word with other meanings finds its equivalents, and is not found by them', () => {
  expect(equivalentsOf(keyOf('lists'))).toContain('vec');
  expect(equivalentsOf('drop')).toContain(keyOf('remove'));
  expect(equivalentsOf(keyOf('remove'))).not.toContain('drop');
});

describe('excerpts', () => {
  test('mark any form of a word, in code or out of it', () => {
    expect(runsOf('Moved by `move ||`', new Set([keyOf('moves')]))).toEqual([
      { text: 'Moved', code: false, marked: true },
      { text: ' by ', code: false, marked: false },
      { text: 'move', code: true, marked: true },
      { text: ' ||', code: true, marked: false },
    ]);
  });

  test('start at the sentence that holds the most of the query', () => {
    const filler = 'Nothing is `here` yet. '.repeat(20);
    const text = `A ledger. ${filler}The ledger has a balance. ${filler}`;
    const runs = excerptOf(text, new Set(['ledger', 'balance'].map(keyOf)));
    expect(runs.map((run) => run.text).join('')).toMatch(/^The ledger has a balance\..{100,170}…$/);
  });
});

test('a filter puts a name before an alias, a start before a middle, and leaves the rest', () => {
  const items = [
    { name: 'AsRef', aliases: [] },
    { name: 'auto trait', aliases: [] },
    { name: 'interface', aliases: ['Trait'] },
    { name: 'supertrait', aliases: [] },
    { name: 'trait object', aliases: [] },
    { name: 'trait', aliases: [] },
  ];
  expect(closestByName(items, ' Trait').map(({ name }) => name)).toEqual([
    'trait',
    'interface',
    'trait object',
    'auto trait',
    'supertrait',
  ]);
  expect(closestByName(items, ' ')).toEqual([]);
});
