// npm run record -- [--native] [--show] [PATH...]
// Runs the examples, quizzes and labs under each PATH (default: the whole course), reports what is
// wrong, and writes their outputs to content/outputs/. A lesson brings its labs with it.
import { relative, sep } from 'node:path';
import { parseArgs } from 'node:util';
import { checkout } from '../src/cli/checkout.ts';
import { withWorkshop } from '../src/cli/context.ts';
import { messageOf } from '../src/common/problem.ts';
import { documentPaths, readDocument, type Document } from '../src/course/content.ts';
import { describeOutput } from '../src/course/output.ts';
import { keyOf, outputsPath, readOutputs, writeOutputs } from '../src/course/recorded.ts';
import { runExampleNatively, verifyNatively } from '../src/course/verify-native.ts';
import { agrees, examplesOf, verifyExamples, verifyLabDocument } from '../src/course/verify.ts';
import type { Workshop } from '../src/labs/workshop.ts';

const PATIENT_SECONDS = 90;

const { values, positionals } = parseArgs({ strict: false });
if (Object.keys(values).some((name) => name !== 'native' && name !== 'show')) {
  console.error('Usage: npm run record -- [--native] [--show] [PATH...]');
  process.exit(2);
}

async function record(workshop: Workshop, document: Document): Promise<string[]> {
  const { faults, outputs } = await verifyExamples(workshop, document, runExampleNatively);
  const path = outputsPath(document.path);
  const before = readOutputs(path);
  for (const example of examplesOf(document)) {
    const key = keyOf(example);
    const [old, fresh] = [before[key], outputs[key]];
    // An output that varies is kept, so that recording again changes nothing.
    if (old && fresh && agrees(example, old, fresh)) outputs[key] = old;
    else if (fresh && values.show) console.log(`${example.origin} ${describeOutput(fresh)}\n`);
  }
  writeOutputs(path, outputs);
  if (document.kind === 'lab') faults.push(...(await verifyLabDocument(workshop, document)));
  if (values.native && faults.length === 0)
    faults.push(...(await verifyNatively(document, outputs)));
  return faults;
}

const all = documentPaths();
/** A shell may complete a path with `./`, a last slash, or the backslashes of Windows. */
function under(given: string): string[] {
  const prefix = relative('.', given).replaceAll(sep, '/');
  return all.filter((path) => `${path}/`.startsWith(`${prefix}/`));
}
const paths = new Set(positionals.length > 0 ? positionals.flatMap(under) : all);
const faults = positionals
  .filter((prefix) => under(prefix).length === 0)
  .map((prefix) => `${prefix}: there is no lesson, term, sheet or lab there.`);

await withWorkshop(checkout, { seconds: PATIENT_SECONDS }, async (workshop) => {
  for (const path of paths) {
    try {
      const document = readDocument(path);
      for (const id of document.labs) paths.add(`labs/${id}`);
      const unknown = document.terms.filter((id) => !all.includes(`content/glossary/${id}.md`));
      faults.push(...unknown.map((id) => `${path}: there is no glossary term "${id}".`));
      faults.push(...(await record(workshop, document)));
    } catch (error) {
      faults.push(messageOf(error));
    }
  }
});

for (const fault of faults) console.log(`FAULT ${fault}\n`);
console.log(`${paths.size} documents, ${faults.length} faults`);
process.exitCode = faults.length > 0 ? 1 : 0;
