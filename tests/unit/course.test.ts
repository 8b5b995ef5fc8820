// The course's own checks have to be able to fail.
import { describe, expect, test } from 'vitest';
import { readDocument } from '../../src/course/content.ts';
import { findIn } from '../../src/course/markdown.ts';
import { agrees, verifyExamples } from '../../src/course/verify.ts';
import { useWorkshop } from '../support/toolchain.ts';

const workshop = await useWorkshop();
const fence = (info: string, body: string) => `\`\`\`${info}\n${body}\n\`\`\`\n`;
const faultsOf = async (markdown: string) =>
  (await verifyExamples(workshop, findIn([markdown], 'page.md') as never)).faults;

describe('an example', () => {
  test.each([
    ['rust', 'let n: u8 = "x";', 'should exit with status 0'],
    ['rust error=E0382', 'let n: u8 = "x";', 'should fail with E0382'],
    ['rust panics="other words"', 'panic!("these words");', 'should panic with'],
    ['rust', 'fn main() { let n = 1; }', 'it has warnings'],
    ['rust fragment', 'fn (oops', 'not valid Rust syntax'],
    ['rust nucleus', 'fn broken() -> u8 { "x" }', 'E0308'],
  ])('that breaks its promise is a fault: %s', async (info, body, words) => {
    expect(await faultsOf(fence(info, body))).toEqual([
      expect.stringMatching(new RegExp(`^page.md:1: [^]*${words}`)),
    ]);
  });

  test('with an unknown flag is refused', () => {
    expect(() => findIn([fence('rust erorr=E1', '')], 'page.md')).toThrow(/page.md:1: .*erorr/);
  });

  test.each(['rust,compile_fail', 'rust compile_fail'])(
    "with rustdoc's flags is refused, and told the right form: %s",
    (info) => {
      expect(() => findIn([fence(info, '')], 'page.md')).toThrow(/page.md:1: .*rust error=E0382/);
    },
  );

  test('must still give what was recorded, unless it varies', () => {
    const [fixed, varying] = findIn(
      [fence('rust', '1;'), fence('rust varies', '1;')],
      'page.md',
    ).examples;
    const outputs = [
      { result: 'ok', stdout: 'a' },
      { result: 'ok', stdout: 'b' },
    ] as const;
    expect([agrees(fixed!, ...outputs), agrees(varying!, ...outputs)]).toEqual([false, true]);
  });
});

test('a quiz whose marked answer is not what the program does is a fault', async () => {
  const quiz = {
    id: 'q',
    question: '?',
    program: 'print!("{}", 7 / 2);',
    options: [
      { prints: '3.5', correct: true, why: '.' },
      { prints: '3', why: '.' },
    ],
  };
  expect(await faultsOf(fence('quiz', JSON.stringify(quiz)))).toEqual([
    expect.stringContaining('option 1 is marked correct but false'),
    expect.stringContaining('option 2 is true but not marked correct'),
  ]);
});

test('a lesson that is not MDX is refused, since no page would show it', () => {
  expect(() => readDocument('content/rust/tips.md')).toThrow('End its name in .mdx');
});
