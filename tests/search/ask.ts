// Prints the first three results for each line of a text file. It indexes the content as it is now,
// so it needs no build.
import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startServer } from '../../src/cli/server.ts';
import { readText } from '../../src/common/disk.ts';
import { readCourse } from '../../src/course/content.ts';
import { writeSearchIndex } from '../../src/site/search/publish.ts';
import { searchOf } from './queries.ts';

const file = process.argv[2];
if (!file || !existsSync(file)) {
  console.error('Name a file with a question on each line: node tests/search/ask.ts FILE');
  process.exit(2);
}

const site = mkdtempSync(join(tmpdir(), 'nucleus-lab-search-'));
await writeSearchIndex(readCourse(), site);
// The server does not start without one.
writeFileSync(join(site, '404.html'), '');
const { server, url } = await startServer(site, 0, '127.0.0.1');
try {
  const search = await searchOf(site, url);
  for (const question of readText(file).split(/\r?\n/).filter(Boolean)) {
    console.log(question);
    for (const { entry } of (await search(question)).results.slice(0, 3))
      console.log(`  ${entry.route}  ${entry.title}`);
  }
} finally {
  server.closeAllConnections();
  server.close();
  rmSync(site, { recursive: true });
}
