// What the site needs beyond its pages: the compiler beside them, and facts known only at build time.
import { cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import sirv from 'sirv';
import { readText } from '../common/disk.ts';
import { ISOLATION_HEADERS } from '../common/isolation.ts';
import { Problem } from '../common/problem.ts';
import { referenceFaults } from '../course/references.ts';
import { SEARCH_FOLDER } from '../search/catalogue.ts';
import { leftOutOf } from '../toolchain/crates/crate-list.ts';
import { crateNotices } from '../toolchain/crates/pack/pack-crates.ts';
import { readManifest } from '../toolchain/open.ts';
import { packToolchain } from '../toolchain/pack/pack.ts';
import type { BuildFacts } from '../ui/build-facts.ts';
import { BASE, ORIGIN, SOCIAL_IMAGE } from './base.ts';
import { course, thisBuild } from './course.ts';
import { siteNotices } from './notices.ts';
import { serveSearchIndex, writeSearchIndex } from './search/publish.ts';
import { sealRelease } from './service-worker/seal-release.ts';

function explainedErrors(): Record<string, string> {
  const sections = course.sheets.find(({ id }) => id === 'errors')?.sections ?? [];
  const codes = sections
    .flatMap(({ entries }) => entries)
    .flatMap(({ id, aliases }) =>
      [id, ...aliases].map((name) => [name.toUpperCase(), id] as const),
    );
  return Object.fromEntries(codes.filter(([code]) => /^E\d{4}$/.test(code)));
}

/** Vite would read these as they are on disk, and so let a checkout's line ends into the site. */
function loadText(id: string): string | undefined {
  const [path = '', query] = id.split('?');
  if (query === 'raw') return `export default ${JSON.stringify(readText(path))};`;
  return id.endsWith('.mdx') ? readText(id) : undefined;
}

function writeCrawlerFiles(folder: URL, origin: string): void {
  cpSync('docs/screenshot.png', new URL(SOCIAL_IMAGE, folder));
  // Crawlers look for this only at the root.
  if (BASE !== '/') return;
  const rules = `User-agent: *\nAllow: /\n\nSitemap: ${origin}/sitemap-index.xml\n`;
  writeFileSync(new URL('robots.txt', folder), rules);
}

export function nucleusLab(): AstroIntegration {
  let toolchain = '';
  const shipped = new Set<string>();
  return {
    name: 'nucleus-lab',
    hooks: {
      'astro:config:setup': async ({ updateConfig }) => {
        toolchain = await packToolchain();
        const facts: BuildFacts = {
          toolchain: readManifest(toolchain),
          explainedErrors: explainedErrors(),
        };
        const leftOut = leftOutOf(facts.toolchain.crates);
        thisBuild.cratesLeftOut = leftOut;
        if (leftOut) console.warn(leftOut);
        updateConfig({
          server: { headers: ISOLATION_HEADERS },
          vite: {
            define: { __BUILD_FACTS__: JSON.stringify(facts) },
            plugins: [
              { name: 'line-ends', enforce: 'pre', load: loadText },
              {
                name: 'shipped-modules',
                applyToEnvironment: ({ name }) => name === 'client',
                renderChunk: (_, { moduleIds }) => moduleIds.forEach((id) => shipped.add(id)),
              },
            ],
          },
        });
      },
      'astro:server:setup': ({ server }) => {
        const setHeaders = (response: { setHeaders(headers: Headers): unknown }): void =>
          void response.setHeaders(new Headers(ISOLATION_HEADERS));
        server.middlewares.use('/toolchain', sirv(toolchain, { setHeaders }));
        server.middlewares.use(`/${SEARCH_FOLDER}`, serveSearchIndex(course));
      },
      'astro:build:start': () => {
        const faults = referenceFaults(course);
        if (faults.length > 0)
          throw new Problem(faults.join('\n'), 'Correct that and build again.');
      },
      'astro:build:done': async ({ dir }) => {
        await writeSearchIndex(course, fileURLToPath(dir));
        cpSync(toolchain, join(fileURLToPath(dir), 'toolchain'), { recursive: true });
        writeFileSync(new URL('notices.txt', dir), siteNotices(shipped, crateNotices(toolchain)));
        if (ORIGIN) writeCrawlerFiles(dir, ORIGIN);
        // Last, since it lists every file.
        await sealRelease(fileURLToPath(dir));
      },
    },
  };
}
