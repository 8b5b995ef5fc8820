// Everything that needs Cargo: from the committed manifest to compiled crates, kept as one value.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cachedValue } from '../../../common/cache.ts';
import { readFolder } from '../../../common/disk.ts';
import type { Macro } from '../crate-list.ts';
import { CrateBuilder } from './build-crates.ts';
import { macrosOf } from './macro-crates.ts';
import { SITE_PACKAGE, fetchCrates, type Fetched } from './resolve.ts';
import { COMPILER_VERSION, type Built } from './rustc.ts';

export interface Gathered {
  /** What src/crates/offered.json holds. */
  offered: Record<string, { version: string; features: string[] }>;
  crates: {
    name: string;
    needs: string[];
    built: Built;
    macros?: { list: Macro[]; program: Built };
  }[];
  /** The licence of each crate whose code is shipped. */
  notices: string[];
}

function reachedFrom(crates: Fetched[], goesOn: (crate: Fetched) => boolean): Fetched[] {
  const reached = new Set(crates);
  for (const crate of reached) {
    for (const other of goesOn(crate) ? Object.values(crate.needs) : []) reached.add(other);
  }
  return [...reached];
}

function noticeOf({ name, version, licence, folder }: Fetched): string {
  const texts = Object.values(
    readFolder(folder, /^((un)?licen[cs]e|copying|copyright|notice)[^/]*$/i),
  );
  if (texts.length === 0) throw new Error(`The crate ${name} comes without its licence's text.`);
  return [`${name} ${version} (${licence})`, ...texts.map((text) => text.trim())].join('\n\n');
}

async function gather(): Promise<Gathered> {
  const offered = await fetchCrates();
  const all = reachedFrom(offered, () => true);
  const twice = all.find((crate) => all.some((it) => it !== crate && it.name === crate.name));
  if (twice) throw new Error(`The site's crates need two versions of ${twice.name}. Pin one.`);
  const forPrograms = reachedFrom(offered, ({ isMacro }) => !isMacro);
  // A crate of macros is also built as a stub and as a program.
  const total = all.length + 2 * all.filter(({ isMacro }) => isMacro).length;
  let started = 0;
  const builder = new CrateBuilder((title) =>
    console.error(`Compiling ${title} for the page (${++started} of at most ${total})`),
  );
  const crates = forPrograms.map(async (crate) => ({
    name: crate.name,
    needs: crate.isMacro ? [] : Object.values(crate.needs).map(({ name }) => name),
    built: await builder.library(crate),
    ...(crate.isMacro && {
      macros: {
        list: macrosOf(crate).map(({ name, helpers }) => ({ name, helpers })),
        program: await builder.macroProgram(crate),
      },
    }),
  }));
  return {
    offered: Object.fromEntries(
      offered.map(({ name, version, features }) => [name, { version, features }]),
    ),
    crates: await Promise.all(crates),
    notices: all.map(noticeOf).sort(),
  };
}

/** Rejects with `NoCrates` where Cargo is needed and cannot do its part. */
export function gatherCrates(): Promise<Gathered> {
  const inputs = [
    COMPILER_VERSION,
    readFolder(SITE_PACKAGE, /^(Cargo|run_macros)/),
    readFileSync(join(SITE_PACKAGE, 'Cargo.lock'), 'utf8'),
    readFolder(import.meta.dirname, /^(?!pack-)/),
  ];
  return cachedValue('crate-sets', inputs, gather);
}
