import { expect, test } from 'vitest';
import { documentPaths, readDocument } from '../../src/course/content.ts';
import { needsCrates } from '../../src/course/example.ts';
import { isProgram, keyOf, outputsPath, readOutputs } from '../../src/course/recorded.ts';
import { agrees, examplesOf, verifyExamples, verifyLabDocument } from '../../src/course/verify.ts';
import { cratesLeftOut, useWorkshop } from '../support/toolchain.ts';

/** Declares a test for every `of`th document, so that the course can be split between workers. */
export async function testDocuments(share: number, of: number) {
  const workshop = await useWorkshop();
  const leftOut = await cratesLeftOut();

  test.for(documentPaths().filter((_, index) => index % of === share))(
    '%s',
    async (path, { skip }) => {
      const document = readDocument(path);
      const { faults, outputs } = await verifyExamples(workshop, document);
      const { lab } = document;
      const cannotGrade =
        leftOut &&
        lab &&
        needsCrates({ files: lab.solution, flags: { nucleus: lab.kind === 'nucleus' } });
      if (lab && !cannotGrade) faults.push(...(await verifyLabDocument(workshop, document)));
      expect(faults).toEqual([]);

      const advice = `Run: npm run record -- ${path}`;
      const recorded = readOutputs(outputsPath(path));
      const programs = examplesOf(document).filter(isProgram);
      expect(new Set(Object.keys(recorded)), advice).toEqual(new Set(programs.map(keyOf)));
      for (const example of programs.filter(({ flags }) => !flags.cargo)) {
        if (leftOut && needsCrates(example)) continue;
        const [shown, fresh] = [recorded[keyOf(example)], outputs[keyOf(example)]!];
        if (!agrees(example, shown, fresh))
          expect(shown, `${example.origin}. ${advice}`).toEqual(fresh);
      }
      if (cannotGrade || (leftOut && examplesOf(document).some(needsCrates))) skip(leftOut);
    },
  );
}
