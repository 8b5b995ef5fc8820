// The surrogate, index and writer, against the lab's own solution and wrong answers.
import fc from 'fast-check';
import { afterAll, expect, test } from 'vitest';
import { readLabFolder } from '../../../src/labs/read.ts';
import { toHex, utf8 } from '../../../src/nucleus/bytes.ts';
import { ForumRefusal } from '../../../src/nucleus/forum/client.ts';
import { Forum } from '../../../src/nucleus/forum/forum.ts';
import { KINDS, nameOf, readKey } from '../../../src/nucleus/forum/forum-records.ts';
import { OPEN, postSamples } from '../../../src/nucleus/forum/samples.ts';
import { SearchIndex } from '../../../src/nucleus/forum/search-index.ts';
import { Host } from '../../../src/nucleus/host/host.ts';
import { useWorkshop } from '../../support/toolchain.ts';

const workshop = await useWorkshop();
const { lab, wrong } = readLabFolder('labs/forum-sync');
const solution = workshop.source(lab.solution);

const host = new Host();
let pace: (() => Promise<void>) | undefined;
await host.deploy(solution);
const forum = new Forum(host, { changed() {}, pace: async () => pace?.() });
afterAll(async () => {
  forum.close();
  await host.close();
});

const subspace = (slug: string) => ({ title: slug, slug, description: '', banner: '', ...OPEN });
const article = (title: string, subspace = 1) => ({
  subspace,
  title,
  content: '',
  author: 'ada',
  link: '',
  ...OPEN,
});
const comment = (content: string, article = 1) => ({ article, content, author: 'bo', ...OPEN });
const found = (query: string, index = forum.index) =>
  index.search(query).map(({ record }) => nameOf(record));
const indexed = () => KINDS.flatMap((kind) => forum.index.all(kind));

/** Lets all calls end, without moving the clock. */
async function idle() {
  do await Promise.all([forum.writer.queue, forum.surrogate.polling, new Promise(setImmediate)]);
  while (host.busy || forum.surrogate.polling);
}

async function tick() {
  await idle();
  await host.advance(1);
  await idle();
}

/** The index holds just the records that are in storage, as the nucleus gives them now. */
async function expectInStep() {
  expect([forum.behind, forum.fault]).toEqual([0, undefined]);
  const stored = host.storage.entries().flatMap(([key]) => readKey(toHex(key)) ?? []);
  expect(indexed().map(nameOf).sort()).toEqual(stored.map(nameOf).sort());
  for (const { kind, ...record } of indexed()) {
    expect((await host.call('get', `get_${kind}`, [record.id])).value).toEqual({ Ok: record });
  }
}

test('only the key of a record is read as one', () => {
  const key = (prefix: string, rest: string) => toHex(utf8(prefix)) + rest;
  expect(readKey(key('article:', '0000000000000102'))).toEqual({ kind: 'article', id: 258 });
  expect(readKey(key('log:', '0000000000000001'))).toBeUndefined();
  expect(readKey(key('article:', '01'))).toBeUndefined();
  expect(readKey(key('article:', 'ffffffffffffffff'))).toBeUndefined();
  expect(readKey('0x')).toBeUndefined();
});

test('the index is idempotent, forgets old words, and forgives a slip', () => {
  const index = new SearchIndex();
  const put = (id: number, data) =>
    index.put({ kind: 'article', id, created: 0, updated: 0, data });
  put(1, { ...article('Blocks'), content: 'About <b>transfers</b>', weight: 1 });
  put(2, article('Flat transfers'));
  put(2, article('Flat transfers'));
  put(3, article('Fees'));
  expect(found('transfers', index)).toEqual(['article 2', 'article 1']);
  expect([found('transfrs flat', index), found('blo', index)]).toEqual([
    ['article 2'],
    ['article 1'],
  ]);
  expect(index.all('article').map(({ id }) => id)).toEqual([1, 3, 2]);
  put(2, article('Fair shares'));
  index.remove({ kind: 'article', id: 1 });
  index.remove({ kind: 'article', id: 1 });
  expect([found('transfers', index), index.size]).toEqual([[], 2]);
});

test('a write passes each station on the virtual clock, and waits while the surrogate is paused', async () => {
  await idle();
  await forum.writer.create('subspace', subspace('fees'));
  const stages = [forum.stageOf(forum.writer.writes[0]!)];
  await idle();
  expect([forum.index.size, forum.waiting]).toEqual([0, true]);
  pace = async () => void stages.push(forum.stageOf(forum.writer.writes[0]!));
  await tick();
  pace = undefined;
  expect([...stages, forum.stageOf(forum.writer.writes[0]!)]).toEqual([
    'log',
    'surrogate',
    'index',
  ]);

  await forum.writer.create('article', article('Flat rates'));
  await tick();
  forum.pause(true);
  await forum.writer.update('article', 1, { title: 'Fair shares' });
  await forum.writer.update('article', 1, { weight: 1 });
  await host.call('post', 'create_comment', [comment('Not through the forum')]);
  await expect(forum.writer.create('article', article(' '))).rejects.toThrow(ForumRefusal);
  await tick();
  expect([forum.behind, found('flat'), found('shares')]).toEqual([3, ['article 1'], []]);
  expect(forum.pending({ kind: 'article', id: 1 })).toBe('Update');

  forum.pause(false);
  await tick();
  expect([found('flat'), found('shares')]).toEqual([[], ['article 1']]);
  await expectInStep();
});

test('whatever the order of writes, pauses and rebuilds, the index ends up in step', async () => {
  const { writer } = forum;
  const actions = [
    (id: number) => writer.create('article', article(`Article ${id}`)),
    (id: number) => writer.create('comment', comment('Hear, hear', id)),
    (id: number) => writer.create('comment', comment('No', id)),
    (id: number) => writer.update('article', id, { content: `Edited at ${host.now}` }),
    (id: number) => forum.delete({ kind: 'article', id }),
    (id: number) => forum.delete({ kind: 'comment', id }),
    async (id: number) => forum.pause(id % 2 === 0),
    async () => forum.rebuild(),
    () => host.advance(1),
  ];
  const step = fc.tuple(fc.constantFrom(...actions), fc.integer({ min: 1, max: 5 }));
  for (const [at, [action, id]] of fc.sample(step, { seed: 7, numRuns: 60 }).entries()) {
    await action(id).catch((error) => expect(error).toBeInstanceOf(ForumRefusal));
    if (at % 20 < 19) continue;
    forum.pause(false);
    await tick();
    await expectInStep();
  }
  expect(writer.head).toBeGreaterThan(15);
});

test('an upgrade keeps the index, a reset empties it, and a restore fills it again', async () => {
  await postSamples(forum.writer);
  await host.upgrade(solution);
  await tick();
  await expectInStep();
  const [before, snapshot] = [indexed(), await host.snapshot()];

  const reset = host.deploy(solution);
  const late = forum.writer.create('subspace', subspace('late'));
  await expect(late).rejects.toThrow('A call was not made');
  await reset;
  await tick();
  expect([host.storage.size, forum.index.size, forum.fault]).toEqual([0, 0, undefined]);

  await host.restore(solution, snapshot);
  await idle();
  expect(indexed()).toEqual(before);
});

test('a bug is reported with its call, and an upgrade that mends it lets the surrogate go on', async () => {
  const blind = lab.solution['src/lib.rs']!.replace('store::get(id)', 'store::get(id + 1)');
  await host.deploy(workshop.source({ ...wrong['comments-go-unlogged'], 'src/lib.rs': blind }));
  await forum.writer.create('subspace', subspace('fees'));
  await forum.writer.create('article', article('Flat rates'));
  await forum.writer.create('comment', comment('Too low'));
  await tick();
  expect(forum.fault?.message).toContain('Entry 1 names subspace 1, which is not there');
  expect(forum.fault?.call?.name).toBe('get_subspace');

  await host.upgrade(workshop.source(wrong['comments-go-unlogged']!));
  await tick();
  await expectInStep();
  await expect(forum.delete({ kind: 'article', id: 1 })).rejects.toThrow(
    'no Delete entry for comment 1',
  );
  expect(forum.fault?.call?.name).toBe('delete_article');

  await host.upgrade(workshop.source(wrong['repeats-the-cursor']!));
  await tick();
  expect(forum.fault?.message).toBe('The log gave entry 4 where entry 5 was due.');
});
