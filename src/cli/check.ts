import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { listFolders } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';
import { describeVerdict } from '../labs/describe.ts';
import { grade } from '../labs/grade.ts';
import { findLab, readAnswer, readLabFolder, type LabFolder } from '../labs/read.ts';
import { verifyLab } from '../labs/verify-lab.ts';
import type { Workshop } from '../labs/workshop.ts';
import {
  EXIT,
  RAISE_TIME_LIMIT,
  TIME_LIMIT,
  TIME_LIMIT_HELP,
  secondsOf,
  withWorkshop,
  type CliCommand,
} from './context.ts';

async function gradeAnswer(workshop: Workshop, { lab }: LabFolder, path: string): Promise<number> {
  const verdict = await grade(workshop, lab, readAnswer(lab, path));
  console.log(
    `${describeVerdict(verdict)}\n\n${lab.id}: ${verdict.passed ? 'passed' : 'not passed'}`,
  );
  const limit = verdict.checks.find((result) => result.limit)?.limit;
  if (limit === 'time') console.error(RAISE_TIME_LIMIT);
  if (limit) return EXIT.limit;
  return verdict.passed ? EXIT.ok : EXIT.failed;
}

async function verifyAll(workshop: Workshop, folders: LabFolder[]): Promise<number> {
  let failed = 0;
  for (const folder of folders) {
    const faults = await verifyLab(folder, (answer) => grade(workshop, folder.lab, answer));
    console.log(`${faults.length > 0 ? 'FAILED' : 'ok    '} ${folder.lab.id}`);
    for (const fault of faults) console.log(`${folder.lab.id}/${fault}\n`);
    if (faults.length > 0) failed += 1;
  }
  console.log(`${folders.length - failed} passed, ${failed} failed`);
  return failed > 0 ? EXIT.failed : EXIT.ok;
}

export const check: CliCommand = {
  usage: 'check [LAB...] [--answer PATH]',
  summary: 'Grades an answer to a lab. With no answer, verifies the labs themselves.',
  details: `  LAB             a lab's id, or the path of its folder (default: every lab)
  --answer PATH   a crate's folder, or one .rs file that stands for the crate's root
${TIME_LIMIT_HELP}

Verifying a lab proves that its starter fails, its solution passes and each wrong answer is refused.`,

  async run(args, installation) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { answer: { type: 'string' }, ...TIME_LIMIT },
    });
    const { answer } = values;
    const seconds = secondsOf(values['time-limit']);
    if (answer !== undefined && positionals.length !== 1) {
      throw new Problem('An answer is for one lab.', 'Usage: nucleus-lab check LAB --answer PATH');
    }
    const paths =
      positionals.length > 0
        ? positionals.map((name) => findLab(installation.labs, name))
        : listFolders(installation.labs).map((id) => join(installation.labs, id));
    const folders = paths.map(readLabFolder);
    const [first] = folders;
    return withWorkshop(installation, { seconds }, (workshop) =>
      answer !== undefined && first
        ? gradeAnswer(workshop, first, answer)
        : verifyAll(workshop, folders),
    );
  },
};
