import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { IDBFactory } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { openDB } from 'idb';
import { beforeEach, describe, expect, test } from 'vitest';
import { Problem } from '../../src/common/problem.ts';
import { DraftKeeper } from '../../src/learner/drafts.ts';
import { answerQuiz, isDone, markDone, quizAnswers } from '../../src/learner/progress.ts';
import { decodeShare, encodeShare } from '../../src/learner/share.ts';
import { Store } from '../../src/learner/store.ts';
import { gatherWork, mergeWork, readWork } from '../../src/learner/transfer.ts';
import { fromSnapshot, readSnapshot } from '../../src/nucleus/host/snapshot.ts';
import { browserStorage, learner } from '../support/learner.ts';

const sample = (name: string) => readFileSync(`tests/fixtures/saved/${name}`);
const exported = JSON.parse(sample('v1-export.json').toString());
const link = sample('v1-share.txt').toString().trim();
const code = (text: string) => ({ 'src/main.rs': text });
const seeded = { seed: 2026, numRuns: 300 };

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

describe('what version 1 stored', () => {
  test('in the browser opens whole', async () => {
    const database = await openDB('nucleus-lab', 1, {
      upgrade: (db) => void db.createObjectStore('nucleus-states'),
    });
    await database.put('nucleus-states', exported.nuclei.intervals, 'intervals');
    database.close();
    const { store, shelf } = learner(
      browserStorage(JSON.parse(sample('v1-storage.json').toString())),
    );
    expect(await gatherWork(store, shelf)).toEqual(exported);
    const state = fromSnapshot(readSnapshot((await shelf.get('intervals'))!.snapshot));
    expect([state.now, state.storage.size, state.timers.items.length]).toEqual([1700000010, 1, 1]);
  });

  test.each([
    ['as it was saved', (text: string) => Buffer.from(text)],
    [
      'with a mark and CRLF',
      (text: string) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`),
    ],
    ['in UTF-16', (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le')],
  ])('as an export opens whole, %s', async (_, save) => {
    const { store, shelf } = learner();
    await mergeWork(readWork(save(sample('v1-export.json').toString()), 'work.json'), store, shelf);
    expect(await gatherWork(store, shelf)).toEqual(exported);
  });

  test('as a share link opens whole', async () => {
    expect(await decodeShare(link)).toEqual({
      mode: 'program',
      checked: true,
      stdin: 'Ada\n',
      files: code('fn main() {\n    println!("héllo <b>");\n}\n'),
    });
  });
});

describe('a draft', () => {
  test("keeps the other tab's text when both have typed", () => {
    const { store } = learner();
    const [one, two] = [1, 2].map(() => new DraftKeeper(store, 'lab', code('start')));
    one!.load();
    two!.load();
    one!.save(code('from one'));
    two!.save(code('from two'));
    two!.save(code('from two, more'));
    expect(one!.load()).toEqual(code('from two, more'));
    expect(one!.earlier).toMatchObject([{ files: code('from one'), reason: 'other-tab' }]);
  });

  test('outlives a new starter and a reset', () => {
    const { store } = learner();
    new DraftKeeper(store, 'lab', code('old')).save(code('mine'));
    const keeper = new DraftKeeper(store, 'lab', code('new'));
    expect([keeper.load(), keeper.outdated]).toEqual([code('mine'), true]);
    keeper.replace(code('new'));
    expect([keeper.outdated, keeper.earlier[0]!.files]).toEqual([false, code('mine')]);
  });

  test('is still held and exported when storage is full or forbidden', async () => {
    const { storage, store, shelf } = learner();
    storage.full = true;
    new DraftKeeper(store, 'lab', code('')).save(code('kept'));
    expect(store.trouble).toBe('full');
    expect((await gatherWork(store, shelf)).drafts.lab!.files).toEqual(code('kept'));

    const forbidden = new Store(() => {
      throw new DOMException('no', 'SecurityError');
    });
    markDone(forbidden, 'lab:a');
    expect([forbidden.trouble, isDone(forbidden, 'lab:a')]).toEqual(['forbidden', true]);
  });
});

test('a nucleus state that could not be saved is trouble until it is, whatever else is saved', async () => {
  const { store, shelf } = learner();
  await shelf.set('lab', { at: 1, snapshot: () => 'IndexedDB refuses a function' });
  markDone(store, 'lab:a');
  expect(store.trouble).toBe('full');
  await shelf.set('lab', exported.nuclei.intervals);
  expect(store.trouble).toBeUndefined();
});

test('an export leaves out a damaged record, so that it can be imported', async () => {
  const { store, shelf } = learner();
  store.set('place:last', { lesson: 'rust/ownership' });
  store.set('lab:a', { at: 'x' });
  markDone(store, 'lab:b');
  const file = Buffer.from(JSON.stringify(await gatherWork(store, shelf)));
  expect(Object.keys(readWork(file, 'work.json').labs)).toEqual(['b']);
});

describe('an import', () => {
  test('keeps the draft that it replaces, even when it brings a full list of later versions', async () => {
    const { store, shelf } = learner();
    store.set('draft:lab', { at: 1, files: code('mine'), starter: '', earlier: [] });
    const earlier = Array.from({ length: 20 }, (_, n) => ({
      at: 50 - n,
      files: code(`${n}`),
      reason: 'replaced',
    }));
    const drafts = { lab: { at: 99, files: code('theirs'), starter: '', earlier } };
    await mergeWork({ ...exported, drafts }, store, shelf);
    const kept = new DraftKeeper(store, 'lab', code('')).earlier;
    expect([kept.length, kept.at(-1)!.files]).toEqual([20, code('mine')]);
  });

  test('merges, and keeps both drafts', async () => {
    const { store, shelf } = learner();
    const older = structuredClone(exported);
    older.drafts['ownership-two-copies'].at = 2;
    older.drafts['ownership-two-copies'].earlier[0].at = 1;
    const keeper = new DraftKeeper(store, 'ownership-two-copies', code(''));
    keeper.save(code('newer'));
    markDone(store, 'lab:other');
    answerQuiz(store, 'ownership-cost-of-move', 'first');
    await mergeWork(older, store, shelf);
    await mergeWork(older, store, shelf);
    expect(keeper.load()).toEqual(code('newer'));
    expect(keeper.earlier.map(({ files }) => files)).toEqual([
      code('fn main() {} // mine\n'),
      code('// before\n'),
    ]);
    expect(Object.keys(store.all('lab'))).toEqual(['intervals', 'other']);
    expect(quizAnswers(store, 'ownership-cost-of-move')).toEqual(['first', '0a1b2c3d']);
  });

  test.each([
    ['{', 'not valid JSON'],
    ['null', 'not an export'],
    [JSON.stringify({ ...exported, version: 2 }), 'newer release'],
    [JSON.stringify({ ...exported, labs: { a: { at: 'x' } } }), 'labs.a.at'],
    [JSON.stringify({ ...exported, nuclei: { a: { at: 1, snapshot: 7 } } }), 'nuclei.a.snapshot'],
  ])('of a bad file says why (%#)', (text, words) => {
    expect(() => readWork(Buffer.from(text), 'work.json')).toThrow(words);
  });

  test('of damaged bytes gives work or a clear error', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(255)), { minLength: 1, maxLength: 4 });
    fc.assert(
      fc.property(edits, (changes) => {
        const bytes = sample('v1-export.json');
        for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
        try {
          expect(readWork(bytes, 'work.json').version).toBe(1);
        } catch (error) {
          expect(error).toBeInstanceOf(Problem);
        }
      }),
      seeded,
    );
  });
});

describe('a share link', () => {
  test('carries any text', () =>
    fc.assert(
      fc.asyncProperty(fc.string({ unit: 'binary' }), async (text) => {
        const shared = { mode: 'test' as const, checked: false, files: code(text) };
        expect(await decodeShare(await encodeShare(shared))).toEqual(shared);
      }),
      seeded,
    ));

  test('that is damaged never opens as other code', async () => {
    const whole = await decodeShare(link);
    await fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 3, max: link.length - 1 }),
        fc.string({ maxLength: 2 }),
        fc.boolean(),
        async (at, text, cut) => {
          const damaged = link.slice(0, at) + text + (cut ? '' : link.slice(at + 1));
          const result = await decodeShare(damaged).catch((error) => error);
          if (result instanceof Problem) expect(result.message).toContain('damaged');
          else expect(result).toEqual(whole);
        },
      ),
      seeded,
    );
  });

  const packed = (data: unknown) => `v1=${deflateSync(JSON.stringify(data)).toString('base64url')}`;
  test.each([
    [
      'unpacks too large',
      packed({ mode: 'program', files: code(' '.repeat(20e6)) }),
      'limit of 1 MiB',
    ],
    ['is too long', `v1=${'A'.repeat(70_000)}`, 'limit of 65,536 characters'],
    ['is from a later release', 'v2=abc', 'newer release'],
    [
      'names a path outside the crate',
      packed({ mode: 'program', files: { '../x.rs': '' } }),
      'damaged',
    ],
  ])('that %s is refused', (_, fragment, words) =>
    expect(decodeShare(fragment)).rejects.toThrow(words),
  );
});
