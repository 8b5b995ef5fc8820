// Makes small mistakes in the labs' solutions, and lists those that the checks let through.
// docs/labs.md says how to read the list.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { z } from 'zod';
import { checkout } from '../src/cli/checkout.ts';
import { EXIT, withWorkshop } from '../src/cli/context.ts';
import { listFolders, readText } from '../src/common/disk.ts';
import { Problem, messageOf } from '../src/common/problem.ts';
import { parseAs, validate } from '../src/common/schema.ts';
import { counted } from '../src/common/text.ts';
import { loadParser } from '../src/expand/parser.ts';
import { findLab, readLabFolder } from '../src/labs/read.ts';
import { fateOf } from './mutation/fate.ts';
import { mutantsOf, sampleOf } from './mutation/mutants.ts';

const USAGE =
  'Usage: npm run mutate -- [--cap N] [--seed TEXT] [--save FILE] [--only FILE] [LAB...]';

/** For the page's engine, where the limit covers compiling too. */
const PAGE_SECONDS = 20;

const readIds = (file: string): string[] =>
  validate(z.array(z.string()), parseAs('JSON', JSON.parse, readText(file), file), file);

async function mutate(): Promise<void> {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      cap: { type: 'string', default: '40' },
      seed: { type: 'string', default: '1' },
      save: { type: 'string' },
      only: { type: 'string' },
    },
  });
  if (!/^[1-9]\d*$/.test(values.cap)) {
    throw new Problem(`--cap cannot be "${values.cap}".`, 'Give a whole number above zero.');
  }
  const only = values.only === undefined ? undefined : readIds(values.only);
  const names = positionals.length > 0 ? positionals : listFolders(checkout.labs);
  const labs = names.map((name) => readLabFolder(findLab(checkout.labs, name)).lab);
  const parser = await loadParser(checkout.parserFiles);
  const survivors: string[] = [];
  let [tried, compiled] = [0, 0];

  await withWorkshop(checkout, { seconds: PAGE_SECONDS }, async (workshop) => {
    for (const lab of labs) {
      const all = mutantsOf(parser, lab);
      const mutants = only
        ? all.filter(({ id }) => only.includes(id))
        : sampleOf(all, Number(values.cap), values.seed);
      // Otherwise every mutant would be refused, and the checks would look perfect.
      if (mutants.length > 0 && (await fateOf(workshop, lab, lab.solution)) !== 'survived') {
        console.log(`${lab.id}: left out, because its solution does not pass.`);
        process.exitCode = EXIT.failed;
        continue;
      }
      for (const { id, files, path, line, kind, before, after } of mutants) {
        const fate = await fateOf(workshop, lab, files);
        tried += 1;
        if (fate !== 'does not compile') compiled += 1;
        if (fate === 'timed out')
          console.log(`${lab.id}/solution/${path}:${line} timed out: ${after}`);
        if (fate !== 'survived') continue;
        survivors.push(id);
        console.log(`${lab.id}/solution/${path}:${line} ${kind}\n  - ${before}\n  + ${after}`);
      }
    }
  });

  if (values.save) writeFileSync(values.save, `${JSON.stringify(survivors)}\n`);
  console.log(
    `${counted(labs.length, 'lab')}, ${tried} mutants, ${compiled} compile, ${survivors.length} survive`,
  );
}

await mutate().catch((error: unknown) => {
  console.error(`${messageOf(error)}\n${USAGE}`);
  process.exitCode = EXIT.usage;
});
