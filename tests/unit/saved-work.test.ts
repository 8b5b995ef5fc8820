import { readFileSync } from 'node:fs';
import { IDBFactory } from 'fake-indexeddb';
import 'fake-indexeddb/auto';
import { beforeEach, describe, expect, test } from 'vitest';
import { DraftKeeper } from '../../src/learner/drafts.ts';
import { exampleDraftId, findExampleDrafts } from '../../src/learner/example-drafts.ts';
import { piecesOf, removeWork } from '../../src/learner/inventory.ts';
import { answerQuiz, isStepDone, markDone } from '../../src/learner/progress.ts';
import { Store } from '../../src/learner/store.ts';
import { gatherWork, mergeWork, readWork } from '../../src/learner/transfer.ts';
import { moveAllVersions, moveVersions, movedVersions } from '../../src/learner/versions.ts';
import { browserStorage, learner } from '../support/learner.ts';

const code = (text: string) => ({ 'src/main.rs': text });
const exportFile = readFileSync('tests/fixtures/saved/22b43f9-export.json');
const exported = JSON.parse(exportFile.toString());

beforeEach(() => void (globalThis.indexedDB = new IDBFactory()));

describe('what 22b43f9 wrote', () => {
  test('in the browser exports as it did, before and after its versions have moved', async () => {
    const stored = JSON.parse(readFileSync('tests/fixtures/saved/22b43f9-browser.json', 'utf8'));
    const { store, shelf } = learner(browserStorage(stored.localStorage));
    await shelf.set('intervals', stored.nuclei.intervals);
    expect(await gatherWork(store, shelf)).toEqual(exported);
    await moveAllVersions(store);
    expect(await movedVersions('ownership-two-copies')).toHaveLength(1);
    expect(await gatherWork(store, shelf)).toEqual(exported);
  });

  test('as an export can be deleted piece by piece, and each deletion undone', async () => {
    const { storage, store, shelf } = learner();
    await mergeWork(readWork(exportFile, 'work.json'), store, shelf);
    await moveAllVersions(store);
    const pieces = piecesOf(await gatherWork(store, shelf));
    expect(pieces).toHaveLength(6);
    for (const [at, { work }] of pieces.entries()) {
      await removeWork(work, store, shelf);
      expect(piecesOf(await gatherWork(store, shelf))).toEqual(pieces.slice(at + 1));
    }
    expect([storage.length, await movedVersions('ownership-two-copies')]).toEqual([0, []]);
    for (const { work } of pieces) await mergeWork(work, store, shelf);
    expect(await gatherWork(store, shelf)).toEqual(exported);
  });
});

test('the sample of reviews opens whole, from the browser and from its export', async () => {
  const sample = JSON.parse(readFileSync('tests/fixtures/saved/v1-review.json', 'utf8'));
  expect(Object.keys(sample.exported)).toEqual(expect.arrayContaining(['reviews', 'placement']));
  const [stored, imported] = [learner(browserStorage(sample.localStorage)), learner()];
  const file = new TextEncoder().encode(JSON.stringify(sample.exported));
  await mergeWork(readWork(file, 'work.json'), imported.store, imported.shelf);
  for (const { store, shelf } of [stored, imported]) {
    expect(await gatherWork(store, shelf)).toEqual(sample.exported);
  }
});

describe('earlier versions', () => {
  test('never fill the store, and the newest twenty are kept', async () => {
    const { storage, store } = learner();
    storage.room = 3500;
    const keeper = new DraftKeeper(store, 'lab', code(''));
    for (let n = 0; n < 30; n += 1) {
      keeper.replace(code(`${n}`.padEnd(1000)));
      expect(store.trouble).toBeUndefined();
      await moveVersions(store, 'lab');
    }
    const kept = (await movedVersions('lab')).map(({ files }) => Number(files['src/main.rs']));
    expect(kept).toEqual(Array.from({ length: 20 }, (_, n) => 28 - n));
  });

  test('leave a store that they have filled, and what was waiting is then saved', async () => {
    const { storage, store } = learner();
    const big = new DraftKeeper(store, 'big', code(''));
    for (const letter of 'abc') big.replace(code(letter.repeat(1000)));
    storage.room = 3400;
    new DraftKeeper(store, 'other', code('')).save(code('x'.repeat(500)));
    expect(store.workAtRisk).toBe(true);
    await moveAllVersions(store);
    expect([store.trouble, (await movedVersions('big')).length]).toEqual([undefined, 2]);
    const reloaded = new Store(() => storage);
    expect(new DraftKeeper(reloaded, 'other', code('')).load()).toEqual(code('x'.repeat(500)));
  });

  test('stay where they are without IndexedDB', async () => {
    const { store } = learner();
    Object.assign(globalThis, { indexedDB: undefined });
    const keeper = new DraftKeeper(store, 'lab', code(''));
    for (const text of ['one', 'two']) keeper.replace(code(text));
    await moveAllVersions(store);
    expect(keeper.earlier).toMatchObject([{ files: code('one') }]);
  });

  test('keep a move and a keystroke apart', async () => {
    const { store } = learner();
    const keeper = new DraftKeeper(store, 'lab', code(''));
    for (const text of ['one', 'two']) keeper.replace(code(text));
    const moving = moveVersions(store, 'lab');
    keeper.replace(code('three'));
    await moving;
    expect([keeper.load(), keeper.earlier]).toMatchObject([
      code('three'),
      [{ files: code('two') }],
    ]);
  });
});

test('only work is at risk, and a retry does not overwrite what another tab has saved', () => {
  const { storage, store } = learner();
  storage.full = true;
  markDone(store, 'read:rust/ownership');
  expect([store.trouble, store.workAtRisk]).toEqual(['full', false]);
  store.set('draft:lab', 'mine');
  storage.full = false;
  new Store(() => storage).set('draft:lab', 'theirs');
  store.changedElsewhere('nucleus-lab:1:draft:lab');
  expect(storage.getItem('nucleus-lab:1:read:rust/ownership')).not.toBeNull();
  expect([storage.getItem('nucleus-lab:1:draft:lab'), store.workAtRisk]).toEqual([
    '"theirs"',
    true,
  ]);
});

describe("an example's edit, in a release that", () => {
  const at = (section: string, number: number, text: string, page = 'rust/a') => ({
    page,
    section,
    number,
    files: code(text),
  });
  const edited = at('moves', 2, 'original');

  test.each([
    ['changes nothing', [at('moves', 1, 'original'), edited], 1],
    ['puts an example before it', [at('moves', 2, 'new'), at('moves', 3, 'original')], 1],
    ['renames its heading', [at('moving', 1, 'other'), at('moving', 2, 'original')], 1],
    ['changes its code', [at('moves', 1, 'other'), at('moves', 2, 'reworded')], 1],
    ['removes it', [at('moves', 1, 'other'), at('moves', 2, 'original', 'rust/b')], undefined],
  ])('%s', (_, examples, owner) => {
    const { store } = learner();
    const id = exampleDraftId(edited);
    new DraftKeeper(store, id, edited.files).save(code('mine'));
    expect([...findExampleDrafts(store, examples)]).toEqual(
      owner === undefined ? [] : [[examples[owner], { id, edited: true }]],
    );
  });

  test('changes its code is not brought back if it had been reset', () => {
    const { store } = learner();
    new DraftKeeper(store, exampleDraftId(edited), edited.files).replace(edited.files);
    expect(findExampleDrafts(store, [at('moves', 2, 'reworded')]).size).toBe(0);
  });
});

test('a quiz is done once an option that is not wrong has been tried', () => {
  const { store } = learner();
  const done = ['aa', 'bb', 'cc'].map((option) => {
    answerQuiz(store, 'q', option);
    return isStepDone(store, 'quiz:q!aa!bb');
  });
  expect(done).toEqual([false, false, true]);
});
