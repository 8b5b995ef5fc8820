// npm run rustfmt -- [--check] [FOLDER...]
// Each file goes through rustfmt's stdin, since a wrong answer lacks the modules that it names.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { isFolder, listFiles, readText } from '../src/common/disk.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'boolean' } },
});
const folders = positionals.length > 0 ? positionals : ['src', 'labs', 'tests'];
const stray = folders.find((folder) => !isFolder(folder));
if (stray !== undefined) {
  console.error(`${stray} is not a folder. Usage: npm run rustfmt -- [--check] [FOLDER...]`);
  process.exit(2);
}
const paths = folders
  .flatMap((folder) => listFiles(folder).map((path) => `${folder}/${path}`))
  .filter((path) => path.endsWith('.rs'));

let faults = 0;
for (const path of paths) {
  const input = readText(path);
  const { status, stdout, stderr, error } = spawnSync('rustfmt', ['--config=newline_style=Unix'], {
    input,
    encoding: 'utf8',
  });
  if (error) throw new Error('rustfmt is not on PATH. Install it: rustup component add rustfmt');
  if (status === 0 && stdout === input) continue;
  if (status === 0 && !values.check) writeFileSync(path, stdout);
  else {
    faults += 1;
    console.log(`${path}: ${status === 0 ? 'not formatted. Run: npm run rustfmt' : stderr}`);
  }
}
console.log(`rustfmt: ${paths.length} files, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
