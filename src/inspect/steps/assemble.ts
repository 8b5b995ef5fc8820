// Makes a trace of a traced run: its steps, its output, and a last step that says how it ended.
import { projectPath } from '../../build/compiler-paths.ts';
import { count } from '../../common/text.ts';
import { withTypedColumns, type Instrumented } from './instrument.ts';
import type { ProbeSite } from './probes.ts';
import type { ReadPlan } from './read-plan.ts';
import { STEP_LIMITS } from './step-limits.ts';
import { TraceBuilder } from './trace-builder.ts';
import type { Trace, TraceStep } from './trace.ts';
import type { TracedRun } from './traced-run.ts';

const ASYNC =
  'Code inside `async` runs, but has no steps: a paused future keeps its variables off the stack.';
const NO_INPUT =
  'The program was given no input. Nothing can be typed between steps, so fill in Input and step through again.';
const NO_MEMORY = { frames: [], heap: [], elsewhere: [] };

const placeOf = (site?: ProbeSite): Pick<TraceStep, 'at'> =>
  site ? { at: { file: projectPath(site.file), line: site.line, endLine: site.endLine } } : {};

function shortened(output: string): string {
  const most = STEP_LIMITS.outputCharacters;
  if (output.length <= most) return output;
  return `${output.slice(0, most)}\n[Only the first ${count(most)} characters are shown.]\n`;
}

/** A report of undefined behaviour goes on to quote the instrumented code. */
const summaryOf = ({ message }: { message: string }): string =>
  message
    .replace(/^error: (Undefined Behavior: .*)[^]*/, '$1.')
    .replace(/\balloc\d+/g, 'the allocation');

/** Where and with what words the last panic in `stderr` happened. */
function panicIn(stderr: string): { file: string; line: number; words: string } | undefined {
  const [, file, line, words = ''] =
    [...stderr.matchAll(/panicked at (.*):(\d+):\d+:\n(.*)/g)].at(-1) ?? [];
  return file === undefined ? undefined : { file, line: Number(line), words };
}

function cutMessage({ outcome: { ending }, snapshots }: TracedRun, stderr: string): string {
  const cut = `Stepping stops here, after ${count(snapshots.length)} steps.`;
  if (ending.kind !== 'exited') {
    return `${cut} ${'message' in ending ? summaryOf(ending) : 'The program was still running, and was stopped.'}`;
  }
  const panic = ending.status === 101 && panicIn(stderr);
  if (panic)
    return `${cut} The program went on, and panicked on line ${panic.line}: ${panic.words}`;
  const status = ending.status === 0 ? '' : `, with status ${ending.status}`;
  return `${cut} The program went on to its end${status}, and its output is below.`;
}

export function assembleTrace(run: TracedRun, plan: ReadPlan, instrumented: Instrumented): Trace {
  const { sites } = instrumented.probes;
  const builder = new TraceBuilder(instrumented.probes, plan);
  const errors = run.stderr.map((text) => projectPath(withTypedColumns(text, instrumented)));
  const [stdout, stderr] = [shortened(run.stdout), shortened(errors.join(''))];
  let errorLength = 0;
  const steps = run.snapshots.map(({ calls, printed }, index): TraceStep => {
    const site = sites[calls.at(-1)?.site ?? -1];
    errorLength += errors[index]?.length ?? 0;
    return {
      kind: site?.kind === 'close' ? 'close' : 'statement',
      ...placeOf(site),
      printed: [printed, errorLength],
      ...builder.memoryOf(calls),
    };
  });

  const { ending } = run.outcome;
  const printed: TraceStep['printed'] = [stdout.length, stderr.length];
  const last = (): TraceStep => {
    if (run.cut)
      return {
        ...NO_MEMORY,
        ...steps.at(-1),
        kind: 'cut',
        message: cutMessage(run, errors.join('')),
        printed,
      };
    // A panic that was caught is not how it ended.
    if (run.panic && (ending.kind !== 'exited' || ending.status === 101)) {
      const { depth, site } = run.panic;
      const calls = run.snapshots.at(-1)?.calls.filter(({ index }) => index < depth) ?? [];
      const { file = '', line = 0, words } = panicIn(errors.at(-1) ?? '') ?? {};
      const message = words ? `The program panicked: ${words}` : 'The program panicked.';
      let { at } = placeOf(sites[site]);
      // A loop's condition is tested again with no step of its own.
      const isWithin = at?.file === file && at.line <= line && line <= at.endLine;
      if (!isWithin && sites.some((each) => projectPath(each.file) === file)) {
        at = { file, line, endLine: line };
      }
      return { kind: 'panic', message, ...(at && { at }), printed, ...builder.memoryOf(calls) };
    }
    if ('message' in ending) {
      return { ...NO_MEMORY, ...steps.at(-1), kind: 'cut', message: summaryOf(ending), printed };
    }
    const status =
      ending.kind === 'exited' && ending.status !== 0 ? `, with status ${ending.status}` : '';
    return {
      kind: 'finished',
      message: `The program has finished${status}.`,
      printed,
      ...builder.memoryOf([]),
    };
  };
  const notes = [instrumented.words.has('async') && ASYNC, run.lackedInput && NO_INPUT];
  const note = notes.some(Boolean) && { note: notes.filter(Boolean).join(' ') };
  return { steps: [...steps, last()], blocks: builder.blocks, stdout, stderr, ...note };
}
