import { existsSync } from 'node:fs';
import { basename, dirname, join, posix } from 'node:path';
import { isFolder, readText } from '../common/disk.ts';
import type { Crate } from '../toolchain/types.ts';

/** Paths that `source` may ask rustc to read. Naming too many is harmless: rustc decides. */
function mentionedPaths(path: string, source: string): string[] {
  const folder = posix.dirname(path);
  const inline = [...source.matchAll(/\bmod\s+(?:r#)?([\p{L}\p{N}_]+)\s*\{/gu)].map(
    ([, name = '']) => name,
  );
  const parents = [folder, path.replace(/\.rs$/, '')].flatMap((parent) => [
    parent,
    ...inline.map((name) => posix.join(parent, name)),
    posix.join(parent, ...inline),
  ]);
  const modules = [...source.matchAll(/\bmod\s+(?:r#)?([\p{L}\p{N}_]+)\s*;/gu)].flatMap(
    ([, name]) => parents.flatMap((parent) => [`${parent}/${name}.rs`, `${parent}/${name}/mod.rs`]),
  );
  const named = [...source.matchAll(/(?:#\[path\s*=|include(?:_str|_bytes)?!\s*\()\s*"([^"]+)"/g)];
  return [...modules, ...named.map(([, file]) => `${folder}/${file}`)].map(posix.normalize);
}

/** A program's root file and the files it names. Its folder may hold much else, which is not read. */
export function readProgram(file: string): Crate {
  // The interpreter crashes on a program whose name holds a double quote.
  const root = basename(file).replaceAll('"', "'");
  const files = new Map([[root, readText(file)]]);
  for (const [path, source] of files) {
    for (const mentioned of mentionedPaths(path, source)) {
      const onDisk = join(dirname(file), mentioned);
      if (mentioned.startsWith('../') || files.has(mentioned)) continue;
      if (existsSync(onDisk) && !isFolder(onDisk)) files.set(mentioned, readText(onDisk));
    }
  }
  return { root, files: Object.fromEntries(files) };
}
