// content/outputs/: what each example gave when it was run. `npm run record` writes these files,
// the site shows them, and the tests run every example again to prove them.
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { hashOf } from '../common/cache.ts';
import { listFiles, readText } from '../common/disk.ts';
import { parseAs } from '../common/schema.ts';
import type { Example } from './example.ts';
import type { Output } from './output.ts';

export type Outputs = Record<string, Output>;

const FOLDER = 'content/outputs';

export const keyOf = ({ files, flags }: Example): string => hashOf([files, flags]);

/** Whether the example has an output to show. */
export const isProgram = ({ flags }: Example): boolean =>
  !flags.fragment && (!flags.nucleus || flags.error !== undefined);

export function outputsPath(documentPath: string): string {
  return `${FOLDER}/${documentPath.replace(/^content\/|\.\w+$/g, '')}.json`;
}

export function outputsPaths(): string[] {
  return listFiles(FOLDER).map((path) => `${FOLDER}/${path}`);
}

export function readOutputs(path: string): Outputs {
  return existsSync(path) ? (parseAs('JSON', JSON.parse, readText(path), path) as Outputs) : {};
}

export function writeOutputs(path: string, outputs: Outputs): void {
  if (Object.keys(outputs).length === 0) return rmSync(path, { force: true });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `${JSON.stringify(outputs, null, 2)}\n`);
}
