// Relative paths with `/`, without Node's `path`.

export function joinPath(...parts: string[]): string {
  const kept: string[] = [];
  for (const segment of parts.flatMap((part) => part.split(/[\\/]/))) {
    if (segment === '..' && kept.length > 0 && kept.at(-1) !== '..') kept.pop();
    else if (segment !== '' && segment !== '.') kept.push(segment);
  }
  return kept.join('/');
}

export const folderOf = (path: string): string => joinPath(path, '..');

export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** Whether `path` is `folder` itself or lies below it. */
export const isWithin = (path: string, folder: string): boolean =>
  !/^\.\.(\/|$)/.test(relativeTo(folder, path));

/** The way from `folder` to `path`. */
export function relativeTo(folder: string, path: string): string {
  const [from = [], to = []] = [folder, path].map((each) => each.split('/').filter(Boolean));
  const differs = from.findIndex((part, at) => part !== to[at]);
  const shared = differs < 0 ? from.length : differs;
  return [...from.slice(shared).map(() => '..'), ...to.slice(shared)].join('/');
}
