import 'fake-indexeddb/auto';
import { expect, test } from 'vitest';
import { piecesOf, removeWork } from '../../src/learner/inventory.ts';
import { answerQuiz } from '../../src/learner/progress.ts';
import { recordReview, reviewAnswers } from '../../src/learner/review/history.ts';
import { PLACEMENT, adviseStart, savedPlacement } from '../../src/learner/review/placement.ts';
import { mixOf, queueOf, standingsOf } from '../../src/learner/review/schedule.ts';
import { gatherWork, mergeWork, readWork } from '../../src/learner/transfer.ts';
import { learner } from '../support/learner.ts';

const DAY = 86_400_000;
const START = Date.UTC(2026, 0, 1);
const question = (id: string, lesson = 'rust/a') => ({ id, lesson, wrong: ['no'] });
const ids = (standings) => standings.map(({ id }) => id);

test('the wait grows with each right answer, and a miss brings the question back at once', async () => {
  const { store } = learner();
  store.set('quiz:q', { at: START, options: ['yes', 'no'] });
  const waits: number[] = [];
  let now = START;
  const standing = async () => (await standingsOf(store, [question('q')], now))[0];
  for (let round = 0; round < 5; round += 1) {
    const days = Math.ceil(((await standing()).due - now) / DAY);
    waits.push(days);
    recordReview(store, 'q', { at: (now += days * DAY), right: true });
  }
  expect(waits).toEqual([3, 14, 57, 196, 365]);

  recordReview(store, 'q', { at: (now += DAY), right: false });
  expect(await standing()).toMatchObject({ missed: true, due: now });
  recordReview(store, 'q', { at: (now += 60_000), right: true });
  expect((await standing()).due - now).toBeGreaterThan(DAY / 2);
  expect((await standing()).due - now).toBeLessThan(14 * DAY);
});

test('missed questions come first, and one that was never answered does not come', async () => {
  const { store } = learner();
  store.set('quiz:old', { at: START, options: ['yes'] });
  store.set('quiz:recent', { at: START + 20 * DAY, options: ['yes'] });
  store.set('quiz:missed', { at: START + 30 * DAY, options: ['no', 'yes'] });
  const questions = ['never', 'recent', 'old', 'missed'].map((id) => question(id));
  const standings = await standingsOf(store, questions, START + 31 * DAY);
  expect(ids(queueOf(standings))).toEqual(['missed', 'old', 'recent']);
});

test('opening another option in the lesson does not undo a later miss', async () => {
  const { store } = learner();
  store.set('quiz:q', { at: START, options: ['yes'] });
  recordReview(store, 'q', { at: START + DAY, right: false });
  answerQuiz(store, 'q', 'no');
  expect(await standingsOf(store, [question('q')], Date.now())).toMatchObject([{ missed: true }]);
});

test('damaged records and impossible times do not stop the review', async () => {
  const { store } = learner();
  store.set('review:damaged', { answers: 'many' });
  for (const at of [-5, 0, 1e20]) recordReview(store, 'odd', { at, right: true });
  const [damaged, odd] = await standingsOf(store, [question('damaged'), question('odd')], START);
  expect(damaged.due).toBeUndefined();
  expect(odd.due - START).toBeLessThanOrEqual(365 * DAY);
});

test("a part's review takes from every lesson before it takes twice from one", async () => {
  const { store } = learner();
  recordReview(store, 'a1', { at: START, right: true });
  recordReview(store, 'b2', { at: START, right: false });
  const questions = ['a1', 'a2', 'a3', 'b1', 'b2', 'c1'].map((id) => question(id, id[0]));
  expect(ids(mixOf(await standingsOf(store, questions, START), 5))).toEqual([
    'b2',
    'a2',
    'c1',
    'a3',
    'b1',
  ]);
});

test.each([
  ['-----', 'a', ''],
  ['++---', 'e', ''],
  ['++--+', 'e', ''],
  ['+-++-', 'i', 'd'],
  ['-+---', 'a', ''],
  ['+++++', 'k', ''],
])('the placement answers %s start at lesson %s', (marks, start, gaps) => {
  const answers = [...marks].map((mark, at) => ({ lesson: 'bdfhj'[at], right: mark === '+' }));
  expect(adviseStart([...'abcdefghijk'], answers)).toEqual({ start, gaps: [...gaps] });
});

test('reviews and the placement test are exported, joined on import, and deleted with the progress', async () => {
  const [here, there] = [learner(), learner()];
  recordReview(there.store, 'q', { at: 1, right: false });
  recordReview(here.store, 'q', { at: 2, right: true });
  there.store.set(PLACEMENT, { at: 9, right: { q: true } });
  here.store.set(PLACEMENT, { at: 3, right: { q: false } });
  const file = new TextEncoder().encode(JSON.stringify(await gatherWork(there.store, there.shelf)));
  for (let times = 0; times < 2; times += 1) {
    await mergeWork(readWork(file, 'work.json'), here.store, here.shelf);
  }
  expect(reviewAnswers(here.store, 'q').map(({ right }) => right)).toEqual([false, true]);
  expect(savedPlacement(here.store)).toEqual({ at: 9, right: { q: true } });

  here.store.set('draft:lab', { at: 1, files: {}, starter: '', earlier: [] });
  const [progress, draft] = piecesOf(await gatherWork(here.store, here.shelf));
  await removeWork(draft.work, here.store, here.shelf);
  expect(here.storage.length).toBe(2);
  await removeWork(progress.work, here.store, here.shelf);
  expect(here.storage.length).toBe(0);
});
