// A project as a zip, and back.
import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { folderOf, joinPath, nameOf, relativeTo } from '../common/paths.ts';
import { LimitProblem, Problem } from '../common/problem.ts';
import { count, formatSize } from '../common/text.ts';
import { LIMITS } from '../toolchain/limits.ts';
import type { Edition, Files } from '../toolchain/types.ts';
import { bytesOf, contentsOf } from './file-contents.ts';
import { isToolFile, isToolFolder, withinBudget, type GatheredData } from './data-budget.ts';
import { nucleusManifestFor, packageNameFor, programManifest } from './default-manifest.ts';
import { MANIFEST, PROJECT_LIMITS, isManifest, isSource } from './project.ts';

const CRATE_ROOT = /(?<=^|\/)src\/(lib|main)\.rs$/;

/** Deflate expands a thousandfold at most, so no one push can take long or much memory. */
const PUSH_BYTES = 4096;

const ONLY_PROJECT = "Zip only the project's folder, without its target folder.";

const README = `# A nucleus

Build it in this folder:

    rustup target add wasm32-unknown-unknown
    cargo build --release --target wasm32-unknown-unknown

The .wasm is then in target/wasm32-unknown-unknown/release/.
`;

export interface Scaffolding {
  /** Default: whether the files lack a src/main.rs. */
  nucleus?: boolean;
  edition?: Edition;
}

/** What a crate needs beside its sources, unless it brings its own. */
function scaffolding(files: Files, name: string, given: Scaffolding): Files {
  if (Object.hasOwn(files, MANIFEST)) {
    return files[MANIFEST]?.includes('vrs-core-sdk') ? { 'README.md': README } : {};
  }
  const { nucleus = !Object.hasOwn(files, 'src/main.rs'), edition } = given;
  if (!nucleus) return { [MANIFEST]: programManifest(files, name, edition) };
  return { [MANIFEST]: nucleusManifestFor(files, name, edition), 'README.md': README };
}

const stepsUp = (path: string): number => (/^(\.\.\/)*/.exec(path)?.[0].length ?? 0) / 3;

/**
 * A zip of one folder, named after `title`. Files with no Cargo.toml get the default one. A crate
 * with `../` dependencies goes in a subfolder, so that they can lie beside it.
 */
export function projectZip(files: Files, title = 'nucleus', given: Scaffolding = {}): Uint8Array {
  const name = packageNameFor(title, 'nucleus');
  const whole = { ...scaffolding(files, name, given), ...files };
  const paths = Object.keys(whole);
  const depth = Math.max(...paths.map(stepsUp));
  let own = Object.hasOwn(files, 'src/main.rs') ? 'program' : 'nucleus';
  while (paths.some((path) => path.includes(`../${own}/`))) own += '-main';
  const entries = Object.entries(whole).map(([path, contents]) => {
    const up = stepsUp(path);
    return [`${name}/${`${own}/`.repeat(depth - up)}${path.slice(3 * up)}`, bytesOf(contents)];
  });
  return zipSync(Object.fromEntries(entries));
}

interface ZipEntry {
  /** As the zip has it. */
  name: string;
  path: string;
  size: number;
}

function overSourceLimit(file: string): LimitProblem {
  return new LimitProblem(
    `${file} holds more than the source limit of ${LIMITS.sourceFiles} files or ${formatSize(LIMITS.sourceBytes)}.`,
    ONLY_PROJECT,
  );
}

/** The project's files, with the sizes that the zip's directory gives. Nothing is unpacked. */
function listEntries(zip: Uint8Array, file: string): ZipEntry[] {
  const all: ZipEntry[] = [];
  unzipSync(zip, {
    filter({ name, originalSize: size }) {
      const path = name.replaceAll('\\', '/').replace(/^\.\//, '');
      if (all.push({ name, path, size }) > PROJECT_LIMITS.zipEntries) {
        const limit = count(PROJECT_LIMITS.zipEntries);
        throw new LimitProblem(`${file} is over the zip limit of ${limit} entries.`, ONLY_PROJECT);
      }
      if (/^\/.|^\w:|(^|\/)\.\.\//.test(path)) {
        throw new Problem(`${file} holds a path that leads out of it: ${path}.`, ONLY_PROJECT);
      }
      return false;
    },
  });
  const packages = new Set(packageFolders(all.map(({ path }) => path)));
  const isTools = (path: string): boolean =>
    path
      .split('/')
      .slice(0, -1)
      .some((part, at, parts) => isToolFolder(part, packages.has(parts.slice(0, at).join('/'))));
  return all
    .filter(({ path }) => /[^/]$/.test(path) && !isToolFile(nameOf(path)) && !isTools(path))
    .map((entry) => ({ ...entry, path: joinPath(entry.path) }));
}

/** Unpacks as a stream and counts what comes, since a zip can lie about its sizes. */
function unpack(zip: Uint8Array, entries: ZipEntry[], file: string): [string, Uint8Array][] {
  const wanted = new Map(entries.map((entry) => [entry.name, new Uint8Array(entry.size)]));
  const filled = new Map<string, number>();
  let failure: unknown;
  const stream = new Unzip((entry) => {
    const whole = wanted.get(entry.name);
    if (!whole) return;
    let length = 0;
    entry.ondata = (error, piece) => {
      failure ??= error ?? (length + piece.length > whole.length ? overSourceLimit(file) : null);
      if (failure) return;
      whole.set(piece, length);
      filled.set(entry.name, (length += piece.length));
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += PUSH_BYTES) {
    stream.push(zip.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= zip.length);
    if (failure) throw failure;
  }
  return entries.map(({ name, path, size }) => {
    const whole = wanted.get(name);
    if (!whole || (filled.get(name) ?? 0) !== size) throw new Error(`${name} is cut short.`);
    return [path, whole];
  });
}

/** The folders that hold a manifest or a crate's root, the shallowest first. */
function packageFolders(paths: readonly string[]): string[] {
  const folders = paths.flatMap((path) => {
    if (isManifest(path)) return [folderOf(path)];
    return CRATE_ROOT.test(path) ? [joinPath(path.replace(CRATE_ROOT, ''))] : [];
  });
  const depth = (folder: string): number => (folder ? folder.split('/').length : 0);
  return [...new Set(folders)].sort((a, b) => depth(a) - depth(b));
}

/**
 * The workspace's folder, or that of the package which the others are there for. It goes by the
 * manifests' text, so that a project with a broken one can be opened and fixed.
 */
function topOf(files: Files): string | undefined {
  const folders = packageFolders(Object.keys(files));
  const manifestOf = (folder: string): string => files[joinPath(folder, MANIFEST)] ?? '';
  const depended = folders.flatMap((folder) =>
    [...manifestOf(folder).matchAll(/\bpath\s*=\s*["']([^"']+)/g)].map(([, path = '']) =>
      joinPath(folder, path),
    ),
  );
  const free = folders.filter((folder) => !depended.includes(folder));
  const outermost = free.filter(
    (folder) =>
      !free.some((other) => other !== folder && `${folder}/`.startsWith(other && `${other}/`)),
  );
  return (
    folders.find((folder) => /^\s*\[\s*workspace\b/m.test(manifestOf(folder))) ??
    outermost.find((folder) => manifestOf(folder).includes('cdylib')) ??
    outermost[0] ??
    folders[0]
  );
}

/** Refuses a zip by its size alone, before it is read. */
export function limitZipSize(file: string, bytes: number): void {
  if (bytes <= PROJECT_LIMITS.zipBytes) return;
  const limit = formatSize(PROJECT_LIMITS.zipBytes);
  throw new LimitProblem(`${file} is over the zip size limit of ${limit}.`, ONLY_PROJECT);
}

function readEntries(zip: Uint8Array, file: string): { files: Files; leftOut?: string } {
  const entries = listEntries(zip, file);
  const source = entries.filter(({ path }) => isSource(path));
  const bytes = source.reduce((sum, { size }) => sum + size, 0);
  if (source.length > LIMITS.sourceFiles || bytes > LIMITS.sourceBytes) throw overSourceLimit(file);
  const { kept, leftOut } = withinBudget(
    entries.filter(({ path }) => !isSource(path)).map((entry) => ({ ...entry, named: false })),
    PROJECT_LIMITS.pageDataBytes,
  );
  const files = unpack(zip, [...source, ...kept], file).map(([path, contents]) => [
    path,
    contentsOf(path, contents, `${file}: ${path}`),
  ]);
  return { files: Object.fromEntries(files), leftOut };
}

export function readProjectZip(zip: Uint8Array, file: string): GatheredData {
  limitZipSize(file, zip.length);
  let read: ReturnType<typeof readEntries>;
  try {
    read = readEntries(zip, file);
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw new Problem(
      `${file} is not a zip, or is damaged or encrypted.`,
      'Zip the project again.',
    );
  }
  const top = topOf(read.files);
  if (top === undefined) {
    throw new Problem(`${file} holds no src/lib.rs, src/main.rs or Cargo.toml.`, ONLY_PROJECT);
  }
  // An editor opens the first file, so that is a crate's root.
  const rank = (path: string): number => ['lib.rs', 'main.rs'].indexOf(nameOf(path));
  const files = Object.entries(read.files)
    .map(([path, contents]) => [relativeTo(top, path), contents] as const)
    .sort(([a], [b]) => rank(b) - rank(a));
  return { project: { files: Object.fromEntries(files) }, leftOut: read.leftOut };
}
