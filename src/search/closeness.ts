// The order of a list's filter, which has no index to go by.

export interface Named {
  name: string;
  aliases: string[];
}

const plain = (text: string): string => text.toLowerCase().replace(/\s+/g, ' ').trim();

function hasWordStarting(text: string, start: string): boolean {
  for (let at = text.indexOf(start); at >= 0; at = text.indexOf(start, at + 1)) {
    if (!/\w/.test(text[at - 1] ?? '')) return true;
  }
  return false;
}

/** Those that are called something like `query`, closest first. A match in other text is left out. */
export function closestByName<Item extends Named>(items: Item[], query: string): Item[] {
  const wanted = plain(query);
  if (!wanted) return [];
  const hasAll = (text: string): boolean =>
    wanted.split(' ').every((word) => hasWordStarting(text, word));
  const ranked = items.map((item) => {
    const [name, aliases] = [plain(item.name), item.aliases.map(plain)];
    const rank = [
      item.name.trim() === query.trim(),
      name === wanted,
      aliases.includes(wanted),
      name.startsWith(wanted),
      hasAll(name),
      aliases.some(hasAll),
      name.includes(wanted),
    ].indexOf(true);
    return { item, rank };
  });
  return ranked
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank || a.item.name.length - b.item.name.length)
    .map(({ item }) => item);
}
