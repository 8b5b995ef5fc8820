// The last step of a build: names the release after its files, and adds what hosts and offline
// copies need. Anything written to the folder afterwards would be missing offline.
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { hashOf } from '../../common/cache.ts';
import { listFiles } from '../../common/disk.ts';
import { ISOLATION_HEADERS } from '../../common/isolation.ts';
import { Problem } from '../../common/problem.ts';
import { downloadsOf, type Download } from '../../toolchain/manifest.ts';
import { readManifest } from '../../toolchain/open.ts';
import type { CopyContents } from '../../ui/offline/contents.ts';
import { CONTENTS_FILE, RELEASE_FILE, RELEASE_META, WORKER_FILE } from '../../ui/offline/copies.ts';

const STAMP = new RegExp(`<meta name="${RELEASE_META}" content="\\w*">`);

/** `_headers` is read by Netlify and Cloudflare Pages; `.nojekyll` makes GitHub serve `_astro`. */
const HOST_FILES = {
  _headers: `/*\n${Object.entries(ISOLATION_HEADERS)
    .map(([name, value]) => `  ${name}: ${value}\n`)
    .join('')}`,
  '.nojekyll': '',
};

function describe(folder: string, path: string): Download {
  const bytes = readFileSync(join(folder, path));
  return {
    file: path.replace(/(^|\/)index\.html$/, '$1'),
    bytes: bytes.length,
    sha256: createHash('sha256').update(bytes).digest('hex'),
  };
}

function stamp(file: string, release: string): void {
  const html = readFileSync(file, 'utf8').replace(STAMP, '');
  if (!html.includes('</head>')) {
    throw new Problem(`${file} has no </head>.`, 'Build every page on the Page layout.');
  }
  const meta = `<meta name="${RELEASE_META}" content="${release}">`;
  writeFileSync(file, html.replace('</head>', `${meta}</head>`));
}

export async function sealRelease(folder: string): Promise<void> {
  const compiler = downloadsOf(readManifest(join(folder, 'toolchain'))).map(
    ({ file, bytes, sha256 }) => ({ file, bytes, sha256 }),
  );
  const leftOut = new Set([
    ...[...Object.keys(HOST_FILES), CONTENTS_FILE, RELEASE_FILE, WORKER_FILE],
    ...compiler.map(({ file }) => `toolchain/${file}`),
  ]);
  const paths = listFiles(folder).filter((path) => !leftOut.has(path));
  const describeAll = (): Download[] => paths.map((path) => describe(folder, path));

  const release = hashOf([describeAll(), compiler]);
  for (const path of paths) if (path.endsWith('.html')) stamp(join(folder, path), release);
  const contents: CopyContents = { release, site: describeAll(), compiler };

  const added = {
    ...HOST_FILES,
    [RELEASE_FILE]: release,
    [CONTENTS_FILE]: JSON.stringify(contents),
  };
  for (const [name, text] of Object.entries(added)) writeFileSync(join(folder, name), text);
  await build({
    entryPoints: [join(import.meta.dirname, 'service-script.ts')],
    outfile: join(folder, WORKER_FILE),
    bundle: true,
    minify: true,
    define: { 'process.env.NODE_ENV': '"production"' },
  });
}
