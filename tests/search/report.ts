// Prints the figures in docs/search.md, from the built site. With --tuning, the held-out queries
// are not run, so that ranking can be worked on without seeing them.
import { existsSync, statSync } from 'node:fs';
import { availableParallelism, cpus, loadavg } from 'node:os';
import { startServer } from '../../src/cli/server.ts';
import { measureTyping } from './latency.ts';
import { QUERIES, QUESTION_SETS, isAnswered, searchOf, type Query } from './queries.ts';
import { stockRoutes } from './stock.ts';

const SITE = process.env.NUCLEUS_LAB_OUT ?? 'dist/site';
if (!existsSync(`${SITE}/search`)) {
  console.error(`There is no search index in ${SITE}. Run: npm run build`);
  process.exit(2);
}

const queries = [...QUERIES, ...QUESTION_SETS.flatMap(({ questions }) => questions)].filter(
  ({ heldOut }) => !heldOut || !process.argv.includes('--tuning'),
);
const texts = queries.map(({ text }) => text);
const { server, url } = await startServer(SITE, 0, '127.0.0.1');
const search = await searchOf(SITE, url);
const ours = new Map<string, string[]>();
for (const text of texts) {
  const routes = (await search(text)).results.map(({ entry }) => entry.route);
  ours.set(text, routes);
}
const stock = await stockRoutes(SITE, texts);

const pageOf = (route: string) => route.replace(/#.*/, '');
const MEASURES: Record<string, (query: Query) => boolean> = {
  'in first three': (query) => isAnswered(query, ours.get(query.text)!),
  first: (query) => isAnswered(query, ours.get(query.text)!, 1),
  'stock: entry': (query) => isAnswered(query, stock.get(query.text)!, Infinity),
  'stock: page': ({ text, right }) =>
    stock.get(text)!.some((route) => right.map(pageOf).includes(pageOf(route))),
};

function row(part: Query[]) {
  const cells = Object.entries(MEASURES).map(([name, passes]) => {
    const passed = part.filter(passes).length;
    return [name, `${passed} (${((100 * passed) / part.length).toFixed(1)}%)`];
  });
  return { queries: part.length, ...Object.fromEntries(cells) };
}

function table(groupOf: (query: Query) => string) {
  const groups = [...new Set(queries.map(groupOf))];
  const rowOf = (group: string) => row(queries.filter((query) => groupOf(query) === group));
  console.table(Object.fromEntries(groups.map((group) => [group, rowOf(group)])));
}

const partOf = (query: Query) =>
  `${QUERIES.includes(query) ? 'queries' : 'questions'}, ${query.heldOut ? 'held out' : 'tuning'}`;
console.log('Queries with a right entry (model-labelled), beside stock Pagefind:');
table(partOf);
table(({ kind }) => kind);
for (const query of queries.filter((each) => !MEASURES['in first three']!(each)))
  console.log(`Missed (${partOf(query)}): ${query.text} ->`, ours.get(query.text)!.slice(0, 3));

const sample = QUERIES.filter((_, at) => at % 3 === 0).map(({ text }) => text);
const { before, opening, typing, openMs, keys, chromium } = await measureTyping(url, sample);
const bytes = opening.reduce((total, path) => total + statSync(SITE + path).size, 0);
const at = (share: number) => keys[Math.round(share * (keys.length - 1))]!;
const work = keys.map((key) => key.work).sort((a, b) => a - b);
const ms = (share: number) => `${at(share).ms.toFixed(0)} ms`;
console.log(`
Chromium ${chromium}, ${availableParallelism()} cores of ${cpus()[0]?.model}, load average ${loadavg()[0]?.toFixed(1)}
Index files fetched before search opens: ${before.length}
  on opening: ${opening.length} (${(bytes / 1000).toFixed(0)} kB, ready in ${openMs.toFixed(0)} ms)
  while typing: ${typing.length}
Keystroke to painted results, over ${keys.length} keys of ${sample.length} queries:
  median ${ms(0.5)}, 95th percentile ${ms(0.95)}, worst ${ms(1)} (at "${at(1).typed}")
  over 100 ms: ${keys.filter((key) => key.ms > 100).length}
  the page's processor time: median ${work[work.length >> 1]!.toFixed(0)} ms, worst ${work.at(-1)!.toFixed(0)} ms`);
server.closeAllConnections();
server.close();
