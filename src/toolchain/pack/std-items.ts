// What has become stable in `std` since the page's compiler. scripts/list-std.ts writes the list.
import { join } from 'node:path';
import { readText } from '../../common/disk.ts';

export interface StdItem {
  /** A new item, an older function that became `const`, or an implementation of a trait. */
  kind: 'item' | 'const' | 'impl';
  /** Such as `vec::Vec::pop_if` or `u32::isqrt`. For an implementation, the trait's. */
  path: string;
  since: string;
  signature: string;
}

export const STD_ITEMS_FILE = join(import.meta.dirname, 'std-items.tsv');

export function readStdItems(): StdItem[] {
  return readText(STD_ITEMS_FILE)
    .trimEnd()
    .split('\n')
    .map((line) => {
      const [kind, path = '', since = '', signature = ''] = line.split('\t');
      return { kind: kind as StdItem['kind'], path, since, signature };
    });
}
