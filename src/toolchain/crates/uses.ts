// Which crates a text may use, so that no other is fetched.
import { Tokens } from '../today/tokens.ts';
import type { Files } from '../types.ts';

export interface Names {
  /** The names that start a path or an import. */
  paths: Set<string>;
  /** The words in its `derive` lists. */
  derives: Set<string>;
  /** The modules that it declares. */
  modules: Set<string>;
}

export function namesIn(files: Files): Names {
  const names: Names = { paths: new Set(), derives: new Set(), modules: new Set() };
  for (const [path, source] of Object.entries(files)) {
    if (!path.endsWith('.rs')) continue;
    const tokens = new Tokens(source);
    let importEnd = 0;
    tokens.all.forEach(({ text }, at) => {
      const [before, after] = [tokens.text(at - 1), tokens.text(at + 1)];
      if (text === 'use' && at >= importEnd) importEnd = tokens.seek(at, /^;$/);
      if (after === '::' || before === 'crate' || at < importEnd) names.paths.add(text);
      if (before === 'mod') names.modules.add(text);
      if (text !== 'derive' || after !== '(') return;
      for (const word of tokens.all.slice(at, tokens.after(at + 1))) names.derives.add(word.text);
    });
  }
  return names;
}
