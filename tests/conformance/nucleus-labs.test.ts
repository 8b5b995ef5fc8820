// What passes here builds there: every nucleus in the course, against the published SDK.
import { describe, expect, test } from 'vitest';
import { checkout } from '../../src/cli/checkout.ts';
import { documentPaths, readDocument } from '../../src/course/content.ts';
import { examplesOf } from '../../src/course/verify.ts';
import { describeFailure } from '../../src/labs/describe.ts';
import { gradeNucleusLab } from '../../src/labs/grade-nucleus.ts';
import { nucleusManifestFor } from '../../src/cargo/default-manifest.ts';
import { wasmCode } from '../../src/nucleus/wasm/code.ts';
import { buildCrates, checkCrates, nucleusCrate } from '../support/cargo.ts';

const documents = documentPaths().map(readDocument);
const labs = documents.flatMap((each) =>
  each.kind === 'lab' && each.lab.kind === 'nucleus' ? [each] : [],
);

describe.each(labs.map((each) => [each.id, each] as const))('the lab %s', (_, { lab }) => {
  test('has a starter and a solution that pass cargo check', async () => {
    const results = await checkCrates({ starter: lab.starter, solution: lab.solution });
    expect([results.starter!.errors, results.solution!.errors]).toEqual(['', '']);
  });

  test("passes its checks as Cargo's .wasm", async () => {
    const earlier = Object.entries(lab.checks).filter(([path]) => path.endsWith('.rs'));
    const crates = [lab.solution, ...earlier.map(([, text]) => nucleusCrate(text))];
    const built = await buildCrates(
      Object.fromEntries(crates.map((files, at) => [`crate${at}`, files])),
    );
    const compiled = (files) => {
      const at =
        files === lab.solution
          ? 0
          : crates.findLastIndex((crate) => crate['src/lib.rs'] === files['src/lib.rs']);
      return wasmCode(built[`crate${at}`]!, checkout.wasmWorker);
    };
    const verdict = await gradeNucleusLab(compiled, lab, lab.solution, { seconds: 120 });
    expect(describeFailure(verdict)).toBe('');
    expect(verdict.passed).toBe(true);
  });
});

const withNuclei = documents
  .map((each) => [each.path, examplesOf(each).filter(({ flags }) => flags.nucleus)] as const)
  .filter(([, examples]) => examples.length > 0);

test.each(withNuclei)('Cargo accepts and refuses the same nuclei in %s', async (_, examples) => {
  const results = await checkCrates(
    Object.fromEntries(
      examples.map(({ files }, at) => [
        `example${at}`,
        { 'Cargo.toml': nucleusManifestFor(files), ...files },
      ]),
    ),
  );
  examples.forEach(({ origin, flags }, at) => {
    const { ok, errors } = results[`example${at}`]!;
    expect(ok, `${origin}\n${errors}`).toBe(!flags.error);
  });
});
