import { join } from 'node:path';
import { readText } from '../../../src/common/disk.ts';
import type { NucleusCode } from '../../../src/nucleus/engine.ts';
import { playScenario, type StepReport } from '../../../src/nucleus/scenario/player.ts';
import { readScenario } from '../../../src/nucleus/scenario/scenario-format.ts';

export const RULES_SOURCE = readText(join(import.meta.dirname, 'lib.rs'));

/** Plays `steps` with a time limit that a busy machine does not reach. */
export async function playSteps(code: NucleusCode, steps: unknown[]) {
  const scenario = readScenario(JSON.stringify({ steps }), 'the test');
  const reports: StepReport[] = [];
  for await (const report of playScenario(scenario, code, { strict: true, seconds: 150 })) {
    reports.push(report);
  }
  const failures = reports.flatMap(({ action, failure }) =>
    failure ? [{ action, ...failure }] : [],
  );
  return { reports, failures };
}
