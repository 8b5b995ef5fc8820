// Reads labs from their folders. Node only.
import { existsSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { parse } from 'yaml';
import { readProjectFolder } from '../cargo/from-disk.ts';
import { isFolder, listFiles, listFolders, readText } from '../common/disk.ts';
import { Problem } from '../common/problem.ts';
import { parseAs, validate } from '../common/schema.ts';
import type { Files } from '../toolchain/types.ts';
import { manifestSchema, rootFileOf, type Lab } from './lab.ts';

/** A lab with the answers that prove its checks. They never reach the page. */
export interface LabFolder {
  lab: Lab;
  wrong: Record<string, Files>;
  /** Correct answers of another design. */
  other: Record<string, Files>;
}

const KNOWN_FILE =
  /^(lab\.yaml|checks\.rs|checks\/.+\.(json|rs)|(starter|solution|(wrong|other|bugs)\/[^/]+)\/.*(\.rs|Cargo\.toml))$/;

/** The files in `folder`, by their path from there. */
function within(files: Files, folder: string): Files {
  return Object.fromEntries(
    Object.entries(files)
      .filter(([path]) => path.startsWith(`${folder}/`))
      .map(([path, text]) => [path.slice(folder.length + 1), text]),
  );
}

/** `files` are those under `folder`, and each folder in it replaces some of `base`. */
function overlays(folder: string, files: Files, base: Files): Record<string, Files> {
  const names = new Set(Object.keys(files).map((path) => path.slice(0, path.indexOf('/'))));
  const entries = [...names].map((name) => {
    const overlay = within(files, name);
    const unknown = Object.keys(overlay).find((path) => !(path in base));
    ensure(
      !unknown,
      `${folder}/${name}/${unknown} replaces no file of the solution.`,
      'Give it the path of the file that it replaces, such as src/main.rs.',
    );
    return [name, overlay];
  });
  return Object.fromEntries(entries);
}

function ensure(holds: unknown, wrong: string, cure: string): void {
  if (!holds) throw new Problem(wrong, cure);
}

const sameKeys = (a: object, b: object): boolean =>
  Object.keys(a).sort().join() === Object.keys(b).sort().join();

export function readLabFolder(folder: string): LabFolder {
  const file = join(folder, 'lab.yaml');
  const manifest = validate(manifestSchema, parseAs('YAML', parse, readText(file), file), file);
  const paths = listFiles(folder);
  const stray = paths.find((path) => !KNOWN_FILE.test(path));
  ensure(
    !stray,
    `${folder}/${stray} is not part of a lab.`,
    'Remove it, or see docs/labs.md for its place.',
  );
  const files = Object.fromEntries(paths.map((path) => [path, readText(join(folder, path))]));

  const starter = within(files, 'starter');
  const solution = within(files, 'solution');
  const overlaysIn = (kind: string): Record<string, Files> =>
    overlays(join(folder, kind), within(files, kind), solution);
  for (const path of ['Cargo.toml', rootFileOf(manifest)]) {
    const cure = path.endsWith('.rs')
      ? `Add it, or change the lab's kind, now "${manifest.kind}".`
      : 'Add it.';
    ensure(path in starter, `${folder}/starter/${path} is missing.`, cure);
  }
  ensure(
    sameKeys(starter, solution),
    `${folder}: starter/ and solution/ hold different files.`,
    'Give both the same paths; a starter file may be only a comment.',
  );
  for (const path of manifest.locked) {
    ensure(
      path in starter && starter[path] === solution[path],
      `${file}: locked: ${path} is missing, or differs between starter/ and solution/.`,
      'Make the two copies the same.',
    );
  }
  const bugFiles = overlaysIn('bugs');
  ensure(
    sameKeys(bugFiles, manifest.bugs),
    `${file}: bugs: the names differ from the folders in bugs/.`,
    'Describe each folder once.',
  );

  const answers = (kind: string): Record<string, Files> =>
    Object.fromEntries(
      Object.entries(overlaysIn(kind)).map(([name, own]) => [name, { ...solution, ...own }]),
    );
  const checks = Object.fromEntries(
    Object.entries(files).filter(([path]) => path.startsWith('checks')),
  );
  const lab = { ...manifest, id: basename(resolve(folder)), starter, solution, checks, bugFiles };
  return { lab, wrong: answers('wrong'), other: answers('other') };
}

/** `name` is the id of a lab in `labsFolder`, or the path of a lab's own folder. */
export function findLab(labsFolder: string, name: string): string {
  const installed = join(labsFolder, name);
  // `./intervals` is the folder here, even when a lab has that id.
  const places = name === basename(name) ? [installed, name] : [name, installed];
  const found = places.find((path) => existsSync(join(path, 'lab.yaml')));
  if (found) return found;
  const near = listFolders(labsFolder).filter(
    (id) => name && (id.includes(name) || name.includes(id)),
  );
  throw new Problem(
    `There is no lab called "${name}".`,
    near.length > 0
      ? `Did you mean ${near.slice(0, 3).join(' or ')}?`
      : "Give a lab's id, as in its address /labs/<id>/, or the path of its folder.",
  );
}

/** An answer given as a crate's folder, or as the one file at its root. */
export function readAnswer(lab: Lab, path: string): Files {
  const root = rootFileOf(lab);
  if (!isFolder(path)) return { [root]: readText(path) };
  ensure(
    existsSync(join(path, root)),
    `${path} has no ${root}.`,
    "Give a crate's folder, or one .rs file.",
  );
  return readProjectFolder(path, { alone: true }).project.files;
}
