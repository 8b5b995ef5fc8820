// Builds the site into dist/site/ and the command line into dist/cli/.
import { chmodSync, copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { build as buildSite } from 'astro';
import { build as bundle } from 'esbuild';
import { installedParserFiles } from '../src/expand/parser-files.ts';
import { packageNotices } from '../src/site/notices.ts';

process.env.ASTRO_TELEMETRY_DISABLED = '1';
try {
  // Here, since Astro would bury a wrong setting in a report on its configuration file.
  await import('../src/site/base.ts');
  await buildSite({ logLevel: 'warn' });
} catch (error) {
  // By name, since Astro may load a second copy of the class.
  if (!(error instanceof Error) || error.name !== 'Problem') throw error;
  console.error(error.message);
  process.exit(1);
}

// Everything is bundled, so the installed package has no dependencies and runs on Node 20.
rmSync('dist/cli', { recursive: true, force: true });
const { metafile } = await bundle({
  entryPoints: {
    'nucleus-lab': 'src/cli/bin.ts',
    'wasm-worker': 'src/nucleus/wasm/wasm-worker.ts',
  },
  outdir: 'dist/cli',
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  metafile: true,
  // Some of what is bundled is CommonJS, and asks for Node's own modules by `require`.
  banner: {
    js: "#!/usr/bin/env node\nimport { createRequire as makeRequire } from 'node:module';\nconst require = makeRequire(import.meta.url);",
  },
});
for (const [name, path] of Object.entries(installedParserFiles())) {
  copyFileSync(path, `dist/cli/${name}.wasm`);
}
chmodSync('dist/cli/nucleus-lab.js', 0o755);
const shipped = [...Object.keys(metafile.inputs), ...Object.values(installedParserFiles())];
writeFileSync('dist/cli/notices.txt', packageNotices(shipped));
console.log('Built the site and the command line in dist/.');
