// Reads std-index.tsv, which scripts/index-std.ts writes. A row is one of:
//   KIND  path under std  signature
//   impl  header, with full paths
//   use   path            the shorter path of the same item
//         signature of a member of the item or impl above; `;` ends a trait's required method
import {
  lastName,
  memberOf,
  parentPath,
  type DeclaredItems,
  type DeclaredMember,
  type ItemKind,
} from './declared.ts';

export function readStdIndex(index: string): DeclaredItems {
  const found: DeclaredItems = { items: [], impls: [], uses: [] };
  let members: DeclaredMember[] = [];
  for (const row of index.trimEnd().split('\n')) {
    const [kind = '', first = '', second = ''] = row.split('\t');
    if (!kind) {
      members.push({ ...memberOf(first.replace(/;$/, '')), required: first.endsWith(';') });
      continue;
    }
    members = [];
    const path = kind === 'primitive' ? first : `std::${first}${kind === 'macro' ? '!' : ''}`;
    const [name, module] = [lastName(path), parentPath(path)];
    if (kind === 'impl') found.impls.push({ header: first, module: 'std', members });
    else if (kind === 'use') {
      found.uses.push({ module, name, target: `std::${second}`, isPublic: true });
    } else {
      const signature = second || (kind === 'primitive' ? name : `${kind} ${name}`);
      const item = { name, path, module, signature, isPublic: true, members };
      found.items.push({ kind: kind as ItemKind, ...item });
    }
  }
  return found;
}
