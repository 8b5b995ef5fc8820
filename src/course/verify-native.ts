// Holds a document to the machine's own, current Rust: the same outcomes, and solutions that
// Clippy accepts. Nuclei need the real SDK, and tests/conformance builds those with Cargo.
import { checkProject } from '../build/program.ts';
import { cachedValue } from '../common/cache.ts';
import { readText } from '../common/disk.ts';
import { describeFailure } from '../labs/describe.ts';
import { gradeProgram, programCrate } from '../labs/grade-program.ts';
import { rootFileOf } from '../labs/lab.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import type { RunResult } from '../toolchain/types.ts';
import type { Document, LabDocument } from './content.ts';
import { engineHash } from './engine-hash.ts';
import { needsCrates, editionOf, type Example } from './example.ts';
import {
  exampleCrateFlags,
  nativeClippy,
  nativeCompiler,
  nativeVersion,
  runNative,
} from './native.ts';
import { brokenPromise, describeOutput, toOutput } from './output.ts';
import { keyOf, type Outputs } from './recorded.ts';
import { examplesOf } from './verify.ts';

const nativeEngine = (): string[] => [
  nativeVersion(),
  readText('src/course/native.ts'),
  readText('content/crates.toml'),
];

/** Undefined behaviour and runaways are only compiled: natively they might do anything. */
const onlyCompiles = ({ flags }: Example): boolean => !!(flags.ub ?? flags.limit);

/** Where this machine keeps the source of crates, which a message about one of them names. */
const REGISTRY_FOLDER = /\S*\/registry\/src\/[^/\s]+\//g;

export async function runExampleNatively(example: Example): Promise<RunResult> {
  const { files, flags } = example;
  const run = await cachedValue(
    'native-runs',
    [files, flags, editionOf(flags), nativeEngine()],
    () =>
      runNative(
        {
          ...programCrate(files),
          edition: editionOf(flags),
          flags: flags.cargo || needsCrates(example) ? exampleCrateFlags() : [],
        },
        { test: flags.test, stdin: flags.stdin, only: onlyCompiles(example) ? 'rustc' : undefined },
      ),
  );
  const diagnostics = run.diagnostics.map((diagnostic) => ({
    ...diagnostic,
    rendered: diagnostic.rendered.replace(REGISTRY_FOLDER, ''),
  }));
  return { ...run, diagnostics };
}

async function exampleFault(example: Example, recorded: Outputs): Promise<string | undefined> {
  const { flags } = example;
  if (flags.fragment || flags.nucleus) return undefined;
  const run = await runExampleNatively(example);
  const output = toOutput(run);
  const broken = brokenPromise(onlyCompiles(example) ? {} : flags, run);
  if (broken) return `it should ${broken}, but gave:\n${describeOutput(output)}`;
  // A failing test's report is worded differently from one release to the next.
  if (flags.varies || onlyCompiles(example) || (flags.test && flags.exit)) return undefined;
  const shown = recorded[keyOf(example)]?.stdout;
  if (shown === output.stdout) return undefined;
  return `it prints\n${output.stdout}\nbut the page shows\n${shown}\nIf both are right, mark it "varies".`;
}

async function labFaults({ lab, path }: LabDocument): Promise<string[]> {
  if (lab.kind !== 'program') return [];
  const { solution, checks, runs, rejects, bugs, bugFiles } = lab;
  const inputs = [solution, checks, runs, rejects, bugs, bugFiles];
  const faults = await cachedValue(
    'native-labs',
    [inputs, nativeEngine(), engineHash()],
    async () => {
      const verdict = await gradeProgram(nativeCompiler, lab, solution, {});
      const test = Object.keys(bugs).length > 0;
      const project = { files: solution, root: test ? undefined : rootFileOf(lab) };
      const { diagnostics } = await checkProject(nativeClippy, project, { test });
      return [
        ...(verdict.passed ? [] : [`it fails.\n${describeFailure(verdict)}`]),
        ...(diagnostics.length > 0 ? [`Clippy objects.\n${renderAll(diagnostics)}`] : []),
      ];
    },
  );
  return faults.map((fault) => `${path}/solution/: with ${nativeVersion().trim()}, ${fault}`);
}

export async function verifyNatively(document: Document, recorded: Outputs): Promise<string[]> {
  const faults = document.kind === 'lab' ? await labFaults(document) : [];
  for (const example of examplesOf(document)) {
    const fault = await exampleFault(example, recorded);
    if (fault) faults.push(`${example.origin}: with ${nativeVersion().trim()}, ${fault}`);
  }
  return faults;
}
