// Every example that the borrow checker refuses shows its collision on the lines that rustc names.
import { expect, test } from 'vitest';
import { documentPaths, readDocument } from '../../src/course/content.ts';
import { needsCrates } from '../../src/course/example.ts';
import { keyOf, outputsPath, readOutputs } from '../../src/course/recorded.ts';
import { examplesOf, exampleCrate } from '../../src/course/verify.ts';
import { reportOf } from '../../src/inspect/borrows/analyse.ts';
import { borrowErrorsIn, isBorrowError } from '../../src/inspect/borrows/borrow-errors.ts';
import { drawingOf } from '../../src/inspect/borrows/drawing.ts';
import { checkSourceWithMir } from '../../src/nucleus/source/source-mir.ts';
import { cratesLeftOut, useWorkshop } from '../support/toolchain.ts';

const { toolchain, parserFiles } = await useWorkshop();
const leftOut = await cratesLeftOut();

const refused = documentPaths().flatMap((path) => {
  const outputs = readOutputs(outputsPath(path));
  return examplesOf(readDocument(path)).filter(
    (example) => !example.flags.cargo && borrowErrorsIn(outputs[keyOf(example)]?.compiler ?? ''),
  );
});

/** The labels with which rustc names the sides of a collision, apart from its primary one. */
const SIDE =
  /borrow (of .* )?occurs here|is borrowed here|moved (here|due to)|dropped here|freed at|later used|first assignment/;

test('the course has such examples', () => expect(refused.length).toBeGreaterThan(50));

test.for(refused)('$origin', async (example, { skip }) => {
  if (leftOut && needsCrates(example)) skip(leftOut);
  const { files, flags } = example;
  const target = flags.test ? 'tests' : 'program';
  const check = (mir: boolean) => toolchain.check(exampleCrate(example), { target, mir });
  const checked = await (flags.nucleus
    ? checkSourceWithMir(toolchain, files, parserFiles)
    : check(true));
  const report = reportOf(checked, files);
  const errors = checked.diagnostics.filter(isBorrowError);
  expect(errors.length).toBeGreaterThan(0);
  expect(report.collisions).toHaveLength(errors.length);

  const rowAt = ({ file, line }) => drawingOf(report, file, files[file]!).rows.get(line);
  for (const [at, { code, spans }] of errors.entries()) {
    const { parties, victim } = report.collisions[at]!;
    expect(parties.map(({ role }) => role)).toEqual(expect.arrayContaining(['cause', 'clash']));
    for (const span of spans.filter(({ primary, label }) => primary || SIDE.test(label ?? ''))) {
      const texts = parties.filter((each) => each.at.line === span.line).map(({ text }) => text);
      const drawn = rowAt(span)?.notes.filter(({ number, text }) => number && texts.includes(text));
      expect(drawn?.length, `line ${span.line}: ${span.label}`).toBeGreaterThan(0);
    }

    // Where a borrow is run into, its lines come from the MIR, and must agree with the message.
    if (!/^E0(499|502|503|505|506|597|716)$/.test(code ?? '')) continue;
    const borrow = report.functions[victim!.function]!.borrows[victim!.borrow!]!;
    expect(borrow.lines).toEqual(expect.arrayContaining(parties.map(({ at }) => at.line)));
    const clash = parties.find(({ role }) => role === 'clash')!;
    const { cells } = rowAt({ file: clash.file, line: clash.at.line })!;
    expect(cells.map(({ sign }) => sign)).toContain('clash');
  }
});
