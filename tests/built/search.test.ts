import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { startServer } from '../../src/cli/server.ts';
import { readCourse } from '../../src/course/content.ts';
import type { Catalogue } from '../../src/search/catalogue.ts';
import { LONGEST_QUERY } from '../../src/search/search.ts';
import { QUERIES, QUESTION_SETS, isAnswered, searchOf } from '../search/queries.ts';

const SITE = process.env.NUCLEUS_LAB_OUT ?? 'dist/site';
const { server, url } = await startServer(SITE, 0, '127.0.0.1');
afterAll(() => {
  server.closeAllConnections();
  server.close();
});

const search = await searchOf(SITE, url);
const found = async (query: string) =>
  (await search(query)).results.map(({ entry }) => entry.route);
const { entries }: Catalogue = JSON.parse(readFileSync(`${SITE}/search/catalogue.json`, 'utf8'));
const routes = entries.map(({ route }) => route);
const course = readCourse();

describe('the index', () => {
  test('holds every term, cheatsheet entry, lesson and lab, once', () => {
    const wanted = [
      ...course.terms.map(({ id }) => `/glossary/#${id}`),
      ...course.sheets.flatMap(({ id, sections }) =>
        sections.flatMap(({ entries }) => entries.map((each) => `/cheatsheets/${id}/#${each.id}`)),
      ),
      ...course.lessons.map(({ id }) => `/${id}/`),
      ...course.labs.map(({ id }) => `/labs/${id}/`),
    ];
    expect(wanted.filter((route) => !routes.includes(route))).toEqual([]);
    expect(new Set(routes).size).toBe(routes.length);
  });

  test('leads only to anchors that the built pages have', () => {
    const pages = new Map<string, string>();
    const lost = routes.filter((route) => {
      const [path = '', anchor] = route.split('#');
      if (!pages.has(path)) pages.set(path, readFileSync(`${SITE}${path}index.html`, 'utf8'));
      return anchor !== undefined && !pages.get(path)!.includes(` id="${anchor}"`);
    });
    expect(lost).toEqual([]);
  });
});

describe('the labelled queries', () => {
  test('name only real entries', () => {
    const unreal = QUERIES.flatMap(({ right }) => right).filter((each) => !routes.includes(each));
    expect(unreal).toEqual([]);
    expect(QUERIES.filter(({ right }) => right.length < 1 || right.length > 4)).toEqual([]);
  });

  test('find a right entry in the first three, 95 times in 100', async () => {
    const missed = [];
    for (const query of QUERIES)
      if (!isAnswered(query, await found(query.text))) missed.push(query.text);
    expect(QUERIES.length).toBeGreaterThanOrEqual(180);
    expect(missed.length / QUERIES.length, missed.join('\n')).toBeLessThanOrEqual(0.05);
  });
});

describe.each(QUESTION_SETS)('the questions of $file', ({ questions }) => {
  test('name only real entries', () => {
    const labels = questions.flatMap(({ right }) => right);
    expect(labels.filter((each) => !routes.includes(each))).toEqual([]);
  });

  test('find a right entry in the first three, 95 times in 100', async () => {
    const missed = [];
    for (const question of questions)
      if (!isAnswered(question, await found(question.text))) missed.push(question.text);
    expect(questions.length).toBeGreaterThanOrEqual(100);
    expect(missed.length / questions.length, missed.join('\n')).toBeLessThanOrEqual(0.05);
  });
});

describe('a newcomer', () => {
  test.each([
    ['How do I get the last item of a vec', 'how-do-i/#last-item'],
    ['get the current time in milliseconds', 'how-do-i/#current-time'],
    ['future cannot be sent between threads safely', 'errors/#future-not-send'],
    ['cannot find value `thread_count` in this scope', 'errors/#e0425'],
    ['erase the duplicates in an array', 'how-do-i/#duplicates'],
    [
      `error[E0382]: borrow of moved value: \`a\` --> src/main.rs:4:5 ${'| let b = a; '.repeat(30)}`,
      'errors/#e0382',
    ],
  ])('who asks "%s" finds %s first', async (question, entry) => {
    expect((await found(question))[0]).toBe(`/cheatsheets/${entry}`);
  });

  test('gets the same answer with and without filler words', async () => {
    const bare = await found('shuffle a list');
    expect(bare[0]).toBe('/cheatsheets/how-do-i/#shuffle');
    expect((await found('what is the best way to shuffle a list'))[0]).toBe(bare[0]);
  });
});

describe('any query', () => {
  test('that is a term finds that term first', async () => {
    const beaten = [];
    for (const { id, term } of course.terms)
      if ((await found(term))[0] !== `/glossary/#${id}`) beaten.push(term);
    expect(beaten).toEqual([]);
  });

  test('that is a term with one slip finds it in the first three, 95 times in 100', async () => {
    const slips = [
      (text: string, at: number) => text.slice(0, at) + text.slice(at + 1),
      (text: string, at: number) =>
        text.slice(0, at - 1) + text[at] + text[at - 1] + text.slice(at + 1),
      (text: string, at: number) => `${text.slice(0, at)}e${text.slice(at + 1)}`,
      (text: string, at: number) => `${text.slice(0, at)} ${text.slice(at)}`,
    ];
    const terms = course.terms.filter(({ term }) => term.length > 4);
    const missed = [];
    for (const [n, { id, term }] of terms.entries()) {
      const typed = slips[n % slips.length]!(term, 1 + (n % (term.length - 1)));
      if (!(await found(typed)).slice(0, 3).includes(`/glossary/#${id}`)) missed.push(typed);
    }
    expect(missed.length / terms.length, missed.join('\n')).toBeLessThanOrEqual(0.05);
  });

  test('that is a symbol on the operators sheet finds its entry in the first five', async () => {
    const beaten = [];
    const sheet = entries.filter(({ route }) => route.startsWith('/cheatsheets/operators/#'));
    const symbols = sheet.flatMap(({ title, route }) =>
      [...title.matchAll(/`([^\w\s`…]+)`/g)].map(([, symbol]) => [symbol!, route] as const),
    );
    for (const [symbol, route] of symbols)
      if (!(await found(symbol)).slice(0, 5).includes(route)) beaten.push(symbol);
    expect(symbols.length).toBeGreaterThan(50);
    expect(beaten).toEqual([]);
  });

  test('keeps the direction of a conversion', async () => {
    expect((await found('&str to String'))[0]).toBe('/cheatsheets/conversions/#str-to-string');
    expect((await found('String to &str'))[0]).toBe('/cheatsheets/conversions/#string-to-str');
  });

  test('that finds nothing suggests near terms, and no error code stands in for another', async () => {
    expect(await search('ownrshp')).toMatchObject({ results: [] });
    expect((await search('ownrshp')).suggestions[0]).toBe('ownership');
    expect(await found('E9382')).toEqual([]);
    expect(await found('<qqqq>')).toEqual([]);
  });

  test('is answered without repeats, or refused for its length', async () => {
    const unit = fc.oneof(
      fc.string({ maxLength: 3 }),
      fc.string({ unit: 'binary', maxLength: 2 }),
      fc.constantFrom(' vs ', 'constructor', '__proto__', 'how do I ', '::<', '`', 'borow '),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(unit, { maxLength: 8 }), async (parts) => {
        const results = await found(parts.join(''));
        expect(new Set(results).size).toBe(results.length);
      }),
      { seed: 6, numRuns: 150 },
    );
    await expect(search('a'.repeat(LONGEST_QUERY + 1))).rejects.toThrow(/200 characters at most/);
  });
});
