// Runs an instrumented crate, and gathers what the tracer says. One process does all: it dumps its
// MIR while it compiles, and the program waits before `main` for what we make of that.
import { LIMITS } from '../../toolchain/limits.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Crate, Outcome, RunOptions } from '../../toolchain/types.ts';
import type { Instrumented } from './instrument.ts';
import { readProbedMir } from './probed-mir.ts';
import { planReading, type ReadPlan } from './read-plan.ts';
import { STEP_LIMITS } from './step-limits.ts';
import { STDERR_MARK, TracerStream, type SeenCall } from './trace-wire.ts';

export interface TracedRunOptions extends Omit<RunOptions, 'stdin'> {
  stdin?: string;
  secondsAfterCut?: number;
}

export interface TracedRun {
  outcome: Outcome;
  /** Missing if `main` never began. */
  plan?: ReadPlan;
  /** With how much of stdout had been printed. */
  snapshots: { calls: SeenCall[]; printed: number }[];
  stdout: string;
  /** What was printed before each step, and last what came after them all. */
  stderr: string[];
  /** The panic after the last step, if there was one. */
  panic?: { depth: number; site: number };
  cut: boolean;
  /** It may read input, and had none. */
  lackedInput: boolean;
}

/** The tracer's share of the output, at most. */
const TRACE_BYTES = 128 * 1024 ** 2;

function withProbes(crate: Crate, { files, probes }: Instrumented): Crate {
  const texts = [...files].map(([path, { text }]) => [path, text]);
  const filter = [...probes.names.keys()].map((name) => `built&${name}`).join('|');
  return {
    ...crate,
    files: { ...crate.files, ...Object.fromEntries(texts) },
    flags: [
      ...(crate.flags ?? []),
      '-Awarnings',
      `-Zdump-mir=${filter}`,
      '-Zdump-mir-dir=/tmp/steps',
      // Shortening paths reads the names of every library, which takes longer than all the rest.
      '-Ztrim-diagnostic-paths=no',
    ],
  };
}

export async function runTraced(
  toolchain: Toolchain,
  crate: Crate,
  instrumented: Instrumented,
  { stdin = '', secondsAfterCut = STEP_LIMITS.secondsAfterCut, ...options }: TracedRunOptions,
): Promise<TracedRun> {
  const uses = (...words: string[]): boolean => words.some((word) => instrumented.words.has(word));
  const settings = {
    flushes: uses('print', 'stdout'),
    marksStderr: uses('eprint', 'eprintln', 'dbg', 'stderr', 'catch_unwind'),
    wary: uses('dedup', 'dedup_by', 'dedup_by_key'),
  };
  const run: Omit<TracedRun, 'outcome' | 'stderr'> = {
    snapshots: [],
    stdout: '',
    cut: false,
    lackedInput: !stdin && uses('stdin'),
  };
  const [output, dump] = [new TextDecoder('utf-8', { ignoreBOM: true }), new TextDecoder()];
  let [mir, stderr] = ['', ''];
  let timer: ReturnType<typeof setTimeout> | undefined;

  const stream = new TracerStream(
    (bytes) => (run.stdout += output.decode(bytes, { stream: true })),
    (message) => {
      if (message.kind === 'mir') mir += dump.decode(message.bytes, { stream: true });
      else if (message.kind === 'waiting') {
        run.plan = planReading(readProbedMir(mir), instrumented.probes, settings);
        program.write(run.plan.table);
        if (stdin) program.write(stdin);
        program.closeInput();
      } else if (message.kind === 'step') {
        run.snapshots.push({ calls: message.calls, printed: run.stdout.length });
        run.panic = undefined;
      } else if (message.kind === 'panic') run.panic = message;
      else {
        run.cut = true;
        timer = setTimeout(() => program.stop(), secondsAfterCut * 1000);
      }
    },
  );
  const program = toolchain.start(withProbes(crate, instrumented), {
    ...options,
    stdin: { open: true },
    outputBytes: LIMITS.outputBytes + TRACE_BYTES,
    onStdout: (bytes) => stream.push(bytes),
    onStderr: (text) => (stderr += text),
  });
  try {
    const outcome = await program.done;
    const parts = settings.marksStderr
      ? stderr.split(STDERR_MARK)
      : [...run.snapshots.map(() => ''), stderr];
    return { ...run, outcome, stdout: run.stdout + output.decode(), stderr: parts };
  } finally {
    clearTimeout(timer);
  }
}
