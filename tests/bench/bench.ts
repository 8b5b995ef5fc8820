// npm run bench [-- PART...]. The parts are the keys of PARTS. docs/benchmark.md gives the method.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Page } from '@playwright/test';
import { listFiles } from '../../src/common/disk.ts';
import { downloadBytes } from '../../src/toolchain/manifest.ts';
import { readManifest } from '../../src/toolchain/open.ts';
import { borrows } from './borrows.ts';
import { compiled } from './compiled.ts';
import { crates } from './crates.ts';
import { completion } from './editor.ts';
import { node } from './node.ts';
import { nucleusWasm } from './nucleus-wasm.ts';
import { ENDED, follow, named, setDraft, setSavedKeys, tabMemory, timeClick } from './page.ts';
import { peerRun } from './peer.ts';
import { bound, compare, heading } from './report.ts';
import {
  ROUNDS,
  SETTLE_MS,
  SHORT_ROUNDS,
  besidePeerHello,
  checked,
  course,
  hello,
  nextSerial,
  ours,
  page,
  peer,
  peerSite,
  repeat,
  runHere,
  runPeer,
  site,
  solutionOf,
  theirs,
  varied,
  variedCrate,
} from './session.ts';
import { stepping } from './stepping.ts';

function runNative(source: string) {
  const cwd = mkdtempSync(join(tmpdir(), 'bench-'));
  writeFileSync(join(cwd, 'main.rs'), source);
  const start = performance.now();
  const ran =
    spawnSync('rustc', ['main.rs'], { cwd }).status === 0 &&
    spawnSync('./main', { cwd }).status === 0;
  const ms = performance.now() - start;
  rmSync(cwd, { recursive: true });
  return ran ? [ms] : [];
}

async function againstPeer(measure: string, sources: string[], expected: string, goal?: number) {
  const pairs = await repeat(sources.length, async (at) => [
    await runHere(varied(sources[at]!), expected),
    await runPeer(varied(sources[at]!), expected),
  ]);
  compare(
    measure,
    pairs.map(([here]) => here!),
    'peer',
    pairs.map(([, other]) => other!),
    goal,
  );
}

/** Evenly spaced through the Rust lessons, among those that the peer can run at all. */
function thirtyExamples() {
  const plain = course.lessons
    .flatMap(({ examples }) => examples)
    .filter(
      ({ flags, listings, files }) =>
        Object.keys(flags).length === 0 &&
        listings.length === 1 &&
        !/thread|std::fs|catch_unwind/.test(files['src/main.rs']!),
    );
  return Array.from(
    { length: 30 },
    (_, at) => plain[Math.floor((at * plain.length) / 30)]!.files['src/main.rs']!,
  );
}

/** Runs the page's first example, with a comment added to it. */
async function runFirstExample(on: Page) {
  const example = on.locator('nl-example').first();
  await example
    .locator('pre.code code')
    .first()
    .evaluate((code, text) => code.append(text), varied(''));
  return (await timeClick(named(example, 'Run'), 'nl-example', ENDED)).ms;
}

async function calls(times: number) {
  const form = page.getByRole('form', { name: 'post write' });
  return repeat(times, async () => {
    // The length changes too, since a new result is noticed by its text.
    await form.getByLabel('text String').fill('x'.repeat(1 + (nextSerial() % 7)));
    await form.getByLabel('name String').fill(`note ${nextSerial()}`);
    await pause(100);
    return checked(await timeClick(named(form, 'Call write'), 'form', '.scale'), 'Sent');
  });
}

const VISITS = [
  { measure: 'First visit, click to output', readingMs: 0 },
  { measure: 'Return visit, Run pressed at once', readingMs: 0 },
  { measure: 'Return visit, Run pressed after five seconds', readingMs: 5000, goal: 0.3 },
];

const PARTS = {
  async programs() {
    const triples = await repeat(SHORT_ROUNDS, async () => [
      [await runHere(hello(), 'hello', { until: '.output' })],
      [await runPeer(hello(), 'hello')],
      runNative(hello()),
    ]);
    const [here, other, native] = [0, 1, 2].map((at) => triples.flatMap((triple) => triple[at]!));
    compare('Hello world, to its output', here!, 'peer', other!, 0.4);
    if (native!.length > 0) compare('Hello world, to its output', here!, 'native', native!, 1);
    await againstPeer('Hello world, to its end', Array.from({ length: ROUNDS }, hello), 'hello');
    await againstPeer('30 course examples', thirtyExamples(), '', 0.6);
    await againstPeer(
      'A type error',
      Array(ROUNDS).fill('fn main() { let _n: u8 = "x"; }'),
      'E0308',
      0.5,
    );
    await againstPeer(
      'Printing 500 lines',
      Array(ROUNDS).fill('fn main() { for n in 0..500 { println!("line {n}"); } }'),
      'line 499',
      0.5,
    );
  },

  compiled,
  crates,
  node,

  async inspect() {
    await borrows();
    await stepping();
    await completion();
  },

  async lessons() {
    const pairs = await repeat(ROUNDS, async (at) => {
      await follow(page, `/${course.lessons[at]!.id}/`);
      await pause(SETTLE_MS);
      const first = await runFirstExample(page);
      await pause(SETTLE_MS);
      return [
        first,
        (await timeClick(named(page.locator('nl-example').first(), 'Run'), 'nl-example', ENDED)).ms,
      ];
    });
    compare(
      'First Run in the next lesson',
      pairs.map(([first]) => first!),
      'a second Run',
      pairs.map(([, warm]) => warm!),
      1.5,
    );
  },

  async nuclei() {
    const press = async (lab: string, name: string, done: string, expected: string) => {
      await setDraft(page, lab, variedCrate(solutionOf(lab)));
      await pause(2 * SETTLE_MS);
      return checked(await timeClick(named(page, name), '.lab', done), expected);
    };
    await follow(page, '/labs/hello-nucleus/');
    await besidePeerHello('Deploying hello-nucleus', ROUNDS, 3, () =>
      press('hello-nucleus', 'Deploy', '.nucleus-head :is(.good, .bad)', 'Deployed'),
    );
    await follow(page, '/labs/forum-sync/');
    await besidePeerHello('Checking forum-sync', 5, 8, () =>
      press('forum-sync', 'Check', '.verdict > :is(.good, .bad)', 'Passed'),
    );

    const withKeys = async (keys: number) => {
      await follow(page, '/saved/');
      await pause(SETTLE_MS);
      await setSavedKeys(page, 'playground/nucleus', keys);
      await follow(page, '/playground/');
      await page.getByLabel('What to run').selectOption('nucleus');
      await named(page, 'Go on from there').click();
      await calls(3);
    };
    await withKeys(1);
    await besidePeerHello('One call on a deployed nucleus', 5, 0.05, () => calls(6));
    const rounds = await repeat(
      4,
      async (round) => (await withKeys(round % 2 ? 100_000 : 10_000), calls(15)),
    );
    compare(
      'A call with 100,000 keys',
      [...rounds[1]!, ...rounds[3]!],
      '10,000 keys',
      [...rounds[0]!, ...rounds[2]!],
      1.5,
    );
    await page.getByLabel('What to run').selectOption('program');
  },

  wasm: nucleusWasm,

  async memory() {
    const reading = () =>
      repeat(
        10,
        async () => (await runHere(hello(), 'hello'), await pause(SETTLE_MS / 2), tabMemory(ours)),
      );
    const before = await reading();
    await repeat(200, () => runHere(hello(), 'hello', { settle: 0 }));
    bound(
      "The tab's memory while working",
      before,
      'MB',
      900,
      `peer: ${(await tabMemory(theirs)).toFixed(0)} MB`,
    );
    compare('The same after 200 more runs', await reading(), 'before', before, 1.1, 'MB');
  },

  async visits() {
    const visits = await repeat(3, async () => {
      const [mine, other] = [await ours.newPage({ baseURL: site }), await theirs.newPage()];
      const times = await repeat(VISITS.length, async (at) => {
        // Or the last visit's compiler would still be ending while this one's starts.
        await mine.goto('about:blank');
        await pause(SETTLE_MS);
        await mine.goto('/');
        await pause(VISITS[at]!.readingMs);
        const here = await runFirstExample(mine);
        await other.goto(peerSite);
        await pause(2 * SETTLE_MS);
        return [here, checked(await peerRun(other, hello()), 'hello')];
      });
      await Promise.all([mine.close(), other.close()]);
      return times;
    });
    VISITS.forEach(({ measure, goal }, at) =>
      compare(
        measure,
        visits.map((times) => times[at]![0]!),
        'peer',
        visits.map((times) => times[at]![1]!),
        goal,
      ),
    );
  },

  async sizes() {
    const reader = await ours.newPage({ baseURL: site });
    const scripts = new Set<string>();
    reader.on(
      'request',
      (request) => request.url().endsWith('.js') && scripts.add(new URL(request.url()).pathname),
    );
    await reader.goto('/rust/ownership/', { waitUntil: 'networkidle' });
    await reader.close();
    const total = (sizes: number[]) => sizes.reduce((sum, size) => sum + size, 0);
    const gzipped = total(
      [...scripts].map((path) => gzipSync(readFileSync(`dist/site${path}`)).length),
    );
    bound('Script on a lesson page, gzipped', [gzipped / 1e3], 'KB', 60);

    const folder = 'node_modules/@live-codes/wasm-rustc';
    const peerBytes = total(listFiles(folder).map((path) => statSync(`${folder}/${path}`).size));
    bound(
      'Compiler download',
      [downloadBytes(readManifest('dist/site/toolchain')) / 1e6],
      'MB',
      46,
      `peer: ${(peerBytes / 1e6).toFixed(0)} MB`,
    );
  },
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
const unknown = wanted.find((name) => !(name in PARTS));
assert.ok(
  !unknown,
  `There is no part "${unknown}". The parts are ${Object.keys(PARTS).join(', ')}.`,
);

console.log(`Chromium ${ours.version()} on ${cpus().length} × ${cpus()[0]!.model}\n`);
await page.goto('/playground/');
await peer.goto(peerSite);
// Both compilers are WebAssembly that the browser optimises as it is used.
for (const source of thirtyExamples().slice(0, 6)) {
  await runHere(source, '');
  await runPeer(source, '');
}
heading();
// The 200 runs of `memory` warm only this site's compiler, so `programs` comes before them.
for (const name of [
  'programs',
  'compiled',
  'crates',
  'inspect',
  'lessons',
  'nuclei',
  'node',
  'wasm',
  'visits',
  'sizes',
  'memory',
].filter((each) => wanted.includes(each))) {
  await follow(page, '/playground/');
  // One part's failure does not cost the others their figures.
  await PARTS[name]().catch((error) => {
    console.error(`The part ${name} failed:`, error);
    process.exitCode = 1;
  });
}
await Promise.all([ours.close(), theirs.close()]);
process.exit();
