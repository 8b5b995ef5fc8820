// The two browsers and servers of one run, and what every part of the benchmark does with them.
import assert from 'node:assert/strict';
import { setTimeout as pause } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { startServer } from '../../src/cli/server.ts';
import { readCourse } from '../../src/course/content.ts';
import { launchOptions } from '../e2e/chromium.ts';
import { ENDED, named, setDraft, timeClick } from './page.ts';
import { peerRun, servePeer } from './peer.ts';
import { compare } from './report.ts';

export const ROUNDS = 7;
/** Hello world is short enough for one stray pause to show. */
export const SHORT_ROUNDS = 15;
/** Long enough for the check of an edit and the next spare compiler to finish, as a reader's pause is. */
export const SETTLE_MS = 1500;

export const course = readCourse();
export const solutionOf = (id: string) => course.labs.find((each) => each.id === id)!.lab.solution;
export const { url: site } = await startServer('dist/site', 0, '127.0.0.1');
export const peerSite = await servePeer();
// A browser each, so that one's memory is not counted as the other's.
export const [ours, theirs] = [
  await chromium.launch(launchOptions()),
  await chromium.launch(launchOptions()),
];
export const page = await ours.newPage({ baseURL: site, viewport: { width: 1440, height: 900 } });
export const peer = await theirs.newPage();
page.setDefaultTimeout(60_000);

let serial = 0;
export const nextSerial = () => (serial += 1);
export const varied = (source: string) => `${source}\n// ${nextSerial()}\n`;
export const variedCrate = (files) => ({ ...files, 'src/lib.rs': varied(files['src/lib.rs']) });
export const hello = () => `fn main() { println!("hello ${nextSerial()}"); }`;

export async function repeat<Result>(times: number, measure: (round: number) => Promise<Result>) {
  const results: Result[] = [];
  for (let round = 0; round < times; round += 1) results.push(await measure(round));
  return results;
}

/** A time counts only if the run gave what it should. */
export function checked({ ms, text }, expected: string) {
  assert.ok(text.includes(expected), `expected "${expected}" in: ${text.slice(0, 300)}`);
  return ms;
}

export async function runHere(
  source: string,
  expected: string,
  { settle = SETTLE_MS, until = ENDED } = {},
) {
  await setDraft(page, 'playground/program', { 'src/main.rs': source });
  await pause(settle);
  return checked(await timeClick(named(page, 'Run'), '.playground', until), expected);
}

export async function runPeer(source: string, expected: string) {
  await pause(SETTLE_MS / 2);
  return checked(await peerRun(peer, source), expected);
}

export async function besidePeerHello(
  measure: string,
  times: number,
  goal: number,
  here: () => Promise<number | number[]>,
) {
  const pairs = await repeat(
    times,
    async () => [await here(), await runPeer(hello(), 'hello')] as const,
  );
  compare(
    measure,
    pairs.flatMap(([each]) => each),
    "peer's hello world",
    pairs.map(([, other]) => other),
    goal,
  );
}
