import { dirname, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { readProjectAt } from '../cargo/from-disk.ts';
import { isFolder, readBytes, readText } from '../common/disk.ts';
import { LimitProblem, Problem } from '../common/problem.ts';
import { BuildError, type NucleusCode } from '../nucleus/engine.ts';
import type { LogLine } from '../nucleus/host/call-context.ts';
import type { CallError } from '../nucleus/host/errors.ts';
import { playScenario, type PlayOptions } from '../nucleus/scenario/player.ts';
import { otherCode, readScenario, type Scenario } from '../nucleus/scenario/scenario-format.ts';
import { wasmCode } from '../nucleus/wasm/code.ts';
import { renderAll } from '../toolchain/diagnostics.ts';
import {
  EXIT,
  RAISE_TIME_LIMIT,
  TIME_LIMIT,
  TIME_LIMIT_HELP,
  secondsOf,
  withWorkshop,
  type CliCommand,
} from './context.ts';

const MARKS: Record<LogLine['stream'], string> = {
  stdout: '',
  stderr: '',
  std: '[std, not shown on a node] ',
  host: '[host] ',
};

export const printLogLine = ({ stream, text }: LogLine): void =>
  console.error(MARKS[stream] + text);

/** Of the statuses that the steps call for, the one that `play` ends with. */
const GRAVEST_FIRST = [EXIT.limit, EXIT.usage, EXIT.failed];

function statusOfRefusal(refusal: BuildError | Problem): number {
  if (refusal instanceof BuildError) return EXIT.failed;
  return refusal instanceof LimitProblem ? EXIT.limit : EXIT.usage;
}

async function report(
  scenario: Scenario,
  file: string,
  code: NucleusCode,
  options: PlayOptions,
): Promise<number> {
  const statuses = new Set<number>();
  const noteLimit = (error?: CallError): void => {
    if (error?.cause !== 'limit') return;
    statuses.add(EXIT.limit);
    if (error.limit === 'time') console.error(RAISE_TIME_LIMIT);
  };
  const steps = playScenario(scenario, code, {
    ...options,
    onDeployed: ({ warnings }) => void process.stderr.write(renderAll(warnings)),
    onEvent(event) {
      event.log.forEach(printLogLine);
      if (event.kind === 'deploy') noteLimit(event.error);
    },
  });
  try {
    for await (const { index, step, line, action, error, refusal, failure } of steps) {
      console.log(JSON.stringify(line));
      const where = `${file}: steps[${index}]`;
      if (refusal) {
        console.error(`${where}: ${action} failed.\n${refusal.message}`);
        statuses.add(statusOfRefusal(refusal));
      }
      if (error?.cause && (step.get ?? step.post)) console.error(`${where}: ${error.message}`);
      if (step.expect?.error !== error?.code) noteLimit(error);
      if (!failure) continue;
      const why = step.why ? `\n  ${step.why}` : '';
      console.error(
        `${where}: ${action}\n  expected: ${failure.expected}\n  but got:  ${failure.actual}${why}`,
      );
      statuses.add(EXIT.failed);
    }
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    process.stderr.write(error.message);
    return EXIT.failed;
  }
  return GRAVEST_FIRST.find((status) => statuses.has(status)) ?? EXIT.ok;
}

export const isWasm = (path: string): boolean => /\.wasm$/i.test(path) && !isFolder(path);

export const play: CliCommand = {
  usage: 'play NUCLEUS SCENARIO.json',
  summary: 'Deploys a nucleus, takes the steps of a scenario, and prints a line of JSON for each.',
  details: `  NUCLEUS         a .rs file, a crate's folder or a .wasm
${TIME_LIMIT_HELP}

A scenario looks like {"steps": [{"post": "add", "args": [1]}, {"advance": 4}, {"storage": "0x"}]}.
Logs go to stderr. A step's error is a result, and fails nothing unless the step has an "expect".`,

  async run(args, installation) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: TIME_LIMIT,
    });
    const [nucleus, file, ...extra] = positionals;
    if (!nucleus || !file || extra.length > 0) {
      throw new Problem(
        '"play" takes a nucleus and a scenario.',
        `Usage: nucleus-lab ${this.usage}`,
      );
    }
    const seconds = secondsOf(values['time-limit']);
    const scenario = readScenario(readText(file), file);
    const others = otherCode(scenario).map((name) => [name, resolve(dirname(file), name)] as const);

    // All code is read before the first step, so that a wrong path does not end a run halfway.
    const start = (open: (path: string) => NucleusCode): Promise<number> => {
      const code = open(nucleus);
      const loaded = new Map(others.map(([name, path]) => [name, open(path)]));
      return report(scenario, file, code, { seconds, load: (name) => loaded.get(name) });
    };
    const wasm = (path: string): NucleusCode =>
      wasmCode(readBytes(path), installation.wasmWorker, path);
    if (isWasm(nucleus) && others.every(([, path]) => isWasm(path))) return start(wasm);
    return withWorkshop(installation, { seconds }, (workshop) =>
      start((path) => {
        if (isWasm(path)) return wasm(path);
        const { project } = readProjectAt(path, 'nucleus');
        return workshop.source(project.files, project);
      }),
    );
  },
};
