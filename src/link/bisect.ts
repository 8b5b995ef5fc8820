/** How many items come before the first one that is `past` the point. They must be in order. */
export function countBefore<Item>(items: readonly Item[], past: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (past(items[middle] as Item)) high = middle;
    else low = middle + 1;
  }
  return low;
}
