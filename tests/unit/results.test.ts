// How a wrong output and a compiler's message are shown.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { outputsPaths, readOutputs } from '../../src/course/recorded.ts';
import { describeVerdict } from '../../src/labs/describe.ts';
import { lineDiff, outputDiff } from '../../src/labs/line-diff.ts';
import { describeWrongOutput, readReport } from '../../src/labs/report.ts';
import { verdictOf } from '../../src/labs/verdict.ts';
import { layOutCompilerText } from '../../src/ui/console/compiler-text.ts';

const seeded = { seed: 2026, numRuns: 300 };

function differing(expected: string, actual: string) {
  const events = [['begin', 'It prints'], ['differs', expected, actual], ['done']];
  const stdout = events.map((event) => `\x1e${['t', ...event].join('\x1f')}\x1e\n`).join('');
  return readReport(stdout, 't', { kind: 'exited', status: 0 });
}

describe('a wrong output', () => {
  test('is a diff with visible white space, in a terminal', () => {
    const checks = differing(
      '"a b\\n\\"c\\" \\\\n\\nend\\n"',
      '"a\\tb \\r\\n\\"c\\" \\\\n\\nend\\u{1b}"',
    );
    expect(describeVerdict(verdictOf(checks)).replace(/^ {17}/gm, '')).toBe(
      [
        'FAILED It prints',
        '       diff      - expected, + got (· space, → tab, ↵ line break)',
        '- a·b↵',
        '+ a→b·\\r↵',
        '  "c"·\\n↵',
        '- end↵',
        '+ end\\u{1b}',
      ].join('\n'),
    );
  });

  test.each([
    ['"one line"', '"one line "'],
    ['["a\\n"]', '["b\\n"]'],
    ['"a\\n" and "b"', '"c\\n"'],
  ])('is not what %s is', (expected, actual) => {
    expect(differing(expected, actual)).toMatchObject([{ expected, actual, texts: undefined }]);
  });

  test('of a whole run differs only where it is graded, and may be empty', () => {
    expect(outputDiff(describeWrongOutput('a\nb', 'x\nb \n\n').texts!).at(-1)).toEqual({
      kind: 'same',
      text: 'b↵',
    });
    expect(outputDiff(describeWrongOutput('a', '').texts!)).toEqual([
      { kind: 'removed', text: 'a↵' },
    ]);
  });

  test('that is huge is cut short, and still shows what was expected', () => {
    const lines = outputDiff({ expected: 'total\n', actual: 'again\n'.repeat(200_000) });
    expect([lines.length, lines[0], lines.at(-1)]).toEqual([
      22,
      { kind: 'removed', text: 'total↵' },
      { kind: 'skipped', count: 199_980 },
    ]);
  });

  test('has each line of both texts in its place', () => {
    const lines = fc.array(fc.constantFrom(...'aaaaaaaaab'), { maxLength: 40, size: 'max' });
    fc.assert(
      fc.property(lines, lines, (before, after) => {
        const diff = lineDiff(before.join('\n'), after.join('\n'));
        for (const [side, other] of [
          [before, 'added'],
          [after, 'removed'],
        ] as const) {
          let at = 0;
          for (const line of diff.filter(({ kind }) => kind !== other)) {
            if (line.kind === 'skipped') at += line.count;
            else expect(line.text.trim()).toBe(side[at++]);
          }
          expect(at).toBe(side.length);
        }
      }),
      seeded,
    );
  });
});

describe("a compiler's message", () => {
  function layOut(text: string) {
    const [marked, labels] = [[] as string[][], [] as string[]];
    const whole = layOutCompilerText<string>(text, (attributes, children) => {
      const inside = children.join('');
      if (attributes['data-marks']) marked.push([inside, attributes['data-marks']]);
      if (attributes['data-about']) labels.push(attributes['data-about'] + inside);
      return inside;
    });
    return { text: whole.join(''), marked, labels };
  }

  test('keeps every character, in all that the course has recorded and in any text', () => {
    const recorded = outputsPaths()
      .flatMap((path) => Object.values(readOutputs(path)))
      .flatMap(({ compiler, message }) => [compiler ?? [], message ?? []].flat());
    expect(recorded.length).toBeGreaterThan(100);
    for (const text of recorded) expect(layOut(text).text).toBe(`${text.trimEnd()}\n`);
    const unit = fc.constantFrom('\n1 | ', '\n  | ', ...' ^-|_+a語', '\u0301');
    fc.assert(
      fc.property(fc.string({ unit, size: 'medium' }), (text) => {
        expect(layOut(text).text).toBe(`${text.trimEnd()}\n`);
      }),
      seeded,
    );
  });

  test('ties carets and labels to their code, after wide characters and past the end', () => {
    const { marked, labels } = layOut(
      [
        '1 | send("語🦀", memo, a.b)',
        '  | ----         ^^^^      - add `;`',
        '  | |            |',
        '  | |            moved here',
        '  | in this call',
      ].join('\n'),
    );
    expect(marked).toEqual([
      ['send', '----'],
      ['memo', '^^^^'],
      ['', '-'],
    ]);
    expect(labels).toEqual(['- add `;`', '^ memo: moved here', '- send: in this call']);
  });
});
