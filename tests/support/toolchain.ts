import { afterAll } from 'vitest';
import { installedParserFiles } from '../../src/expand/parser-files.ts';
import { makeWorkshop } from '../../src/labs/workshop.ts';
import { leftOutOf } from '../../src/toolchain/crates/crate-list.ts';
import { openToolchain, readManifest } from '../../src/toolchain/open.ts';
import { packToolchain } from '../../src/toolchain/pack/pack.ts';

/** The compiler for one test file. Its time limit is long, so that a busy machine fails no test. */
export async function useToolchain(options = {}) {
  const toolchain = openToolchain(await packToolchain(), { seconds: 150, ...options });
  afterAll(() => toolchain.close());
  return toolchain;
}

/** Why tests that need a published crate are skipped, if they are. */
export const cratesLeftOut = async () => leftOutOf(readManifest(await packToolchain()).crates);

export const useWorkshop = async () => makeWorkshop(await useToolchain(), installedParserFiles());

export const program = (source: string, others = {}) => ({
  root: 'src/main.rs',
  files: { 'src/main.rs': source, ...others },
});
