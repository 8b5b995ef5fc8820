import { folderOf, joinPath } from '../common/paths.ts';

/** Paths that `source` may ask rustc to read. Naming too many is harmless: rustc decides. */
export function mentionedPaths(path: string, source: string): string[] {
  const folder = folderOf(path);
  const inline = [...source.matchAll(/\bmod\s+(?:r#)?([\p{L}\p{N}_]+)\s*\{/gu)].map(
    ([, name = '']) => name,
  );
  const parents = [folder, path.replace(/\.rs$/, '')].flatMap((parent) => [
    parent,
    ...inline.map((name) => joinPath(parent, name)),
    joinPath(parent, ...inline),
  ]);
  const modules = [...source.matchAll(/\bmod\s+(?:r#)?([\p{L}\p{N}_]+)\s*;/gu)].flatMap(
    ([, name]) => parents.flatMap((parent) => [`${parent}/${name}.rs`, `${parent}/${name}/mod.rs`]),
  );
  const named = [...source.matchAll(/(?:#\[path\s*=|include(?:_str|_bytes)?!\s*\()\s*"([^"]+)"/g)];
  return [...modules, ...named.map(([, file]) => `${folder}/${file}`)].map((each) =>
    joinPath(each),
  );
}
