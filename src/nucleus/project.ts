// A nucleus or a program as a Cargo project in a zip, and back.
import { Unzip, UnzipInflate, unzipSync, zipSync } from 'fflate';
import { LimitProblem, Problem } from '../common/problem.ts';
import { count, decodeText, formatSize } from '../common/text.ts';
import { LIMITS } from '../toolchain/limits.ts';
import type { Files } from '../toolchain/types.ts';
import { concat, utf8 } from './bytes.ts';
import { NUCLEUS_LIMITS, limitSize } from './limits.ts';
import { CRATE_FILE, usualManifest } from './source/manifest.ts';

const CRATE_ROOT = /(?<=^|\/)src\/(lib|main)\.rs$/;
const NOT_SOURCE = /(^|\/)(target|__MACOSX|\.[^./][^/]*)(\/|$)/;

/** Deflate expands a thousandfold at most, so no one push can take long or much memory. */
const PUSH_BYTES = 4096;

const ONLY_SOURCE = "Zip only the crate's Cargo.toml and src folder.";

const README = `# A nucleus

Build it in this folder:

    rustup target add wasm32-unknown-unknown
    cargo build --release --target wasm32-unknown-unknown

The .wasm is then in target/wasm32-unknown-unknown/release/.
`;

/** What a crate needs beside its sources, unless it brings its own. */
function scaffolding(files: Files, name: string): Files {
  if (!('src/main.rs' in files)) return { 'Cargo.toml': usualManifest(name), 'README.md': README };
  return { 'Cargo.toml': `[package]\nname = "${name}"\nversion = "0.1.0"\nedition = "2021"\n` };
}

const stepsUp = (path: string): number => (/^(\.\.\/)*/.exec(path)?.[0].length ?? 0) / 3;

/**
 * A zip of one folder, named after `title`. Files with no Cargo.toml get the usual one. A crate
 * with `../` dependencies goes in a subfolder `nucleus`, so that they can lie beside it.
 */
export function projectZip(files: Files, title = 'nucleus'): Uint8Array {
  const name =
    title
      .toLowerCase()
      .replace(/[^a-z\d_]+/g, '-')
      .replace(/^[^a-z]+|-$/g, '') || 'nucleus';
  const whole = { ...scaffolding(files, name), ...files };
  const depth = Math.max(...Object.keys(whole).map(stepsUp));
  const entries = Object.entries(whole).map(([path, text]) => {
    const up = stepsUp(path);
    return [`${name}/${'nucleus/'.repeat(depth - up)}${path.slice(3 * up)}`, utf8(text)];
  });
  return zipSync(Object.fromEntries(entries));
}

const pathOf = (entry: string): string => entry.replaceAll('\\', '/').replace(/^\.\//, '');

function overSourceLimit(file: string): LimitProblem {
  return new LimitProblem(
    `${file} holds more than the source limit of ${LIMITS.sourceFiles} files or ${formatSize(LIMITS.sourceBytes)}.`,
    ONLY_SOURCE,
  );
}

/** The size that the zip's directory gives each source file. Nothing is unpacked. */
function declaredSizes(zip: Uint8Array, file: string): Map<string, number> {
  const sizes = new Map<string, number>();
  let entries = 0;
  unzipSync(zip, {
    filter({ name, originalSize }) {
      if ((entries += 1) > NUCLEUS_LIMITS.zipEntries) {
        const limit = count(NUCLEUS_LIMITS.zipEntries);
        throw new LimitProblem(`${file} is over the zip limit of ${limit} entries.`, ONLY_SOURCE);
      }
      const path = pathOf(name);
      if (!CRATE_FILE.test(path) || NOT_SOURCE.test(path)) return false;
      if (/^\/|^\w:|(^|\/)\.\.\//.test(path)) {
        throw new Problem(`${file} holds a path that leads out of it: ${path}.`, ONLY_SOURCE);
      }
      sizes.set(name, originalSize);
      return false;
    },
  });
  const bytes = [...sizes.values()].reduce((sum, size) => sum + size, 0);
  if (sizes.size > LIMITS.sourceFiles || bytes > LIMITS.sourceBytes) throw overSourceLimit(file);
  return sizes;
}

/** Unpacks as a stream and counts what comes, since a zip can lie about its sizes. */
function unpack(zip: Uint8Array, file: string): [string, Uint8Array][] {
  const sizes = declaredSizes(zip, file);
  const pieces = new Map<string, Uint8Array[]>();
  let bytes = 0;
  let failure: unknown;
  const stream = new Unzip((entry) => {
    if (!sizes.has(entry.name)) return;
    const found: Uint8Array[] = [];
    pieces.set(entry.name, found);
    entry.ondata = (error, piece) => {
      failure ??= error;
      if (error) return;
      bytes += piece.length;
      found.push(piece);
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  for (let at = 0; at < zip.length; at += PUSH_BYTES) {
    stream.push(zip.subarray(at, at + PUSH_BYTES), at + PUSH_BYTES >= zip.length);
    if (bytes > LIMITS.sourceBytes) throw overSourceLimit(file);
    if (failure) throw failure;
  }
  return [...sizes].map(([name, size]) => {
    const whole = concat(pieces.get(name) ?? []);
    if (whole.length !== size) throw new Error(`${name} is not of its stated size.`);
    return [pathOf(name), whole];
  });
}

function relativeTo(folder: string[], path: string): string {
  const parts = path.split('/');
  const differs = folder.findIndex((part, at) => part !== parts[at]);
  const shared = differs < 0 ? folder.length : differs;
  return '../'.repeat(folder.length - shared) + parts.slice(shared).join('/');
}

/** The Rust sources and manifests in a zip, by their paths from the nucleus's own crate. */
export function readProjectZip(zip: Uint8Array, file: string): Files {
  limitSize(file, zip.length, 'zip size', NUCLEUS_LIMITS.zipBytes);
  let entries: [string, Uint8Array][];
  try {
    entries = unpack(zip, file);
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw new Problem(
      `${file} is not a zip, or is damaged or encrypted.`,
      'Zip the project again.',
    );
  }
  const files = new Map(
    entries.map(([path, bytes]) => [path, decodeText(bytes, `${file}: ${path}`)]),
  );
  const crates = [...files.keys()]
    .filter((path) => CRATE_ROOT.test(path))
    .map((path) => path.replace(CRATE_ROOT, ''))
    .sort((left, right) => left.length - right.length);
  const root =
    crates.find((folder) => files.get(`${folder}Cargo.toml`)?.includes('cdylib')) ?? crates[0];
  if (root === undefined)
    throw new Problem(`${file} holds no src/lib.rs or src/main.rs.`, ONLY_SOURCE);
  const folder = root.split('/').slice(0, -1);
  return Object.fromEntries([...files].map(([path, text]) => [relativeTo(folder, path), text]));
}
