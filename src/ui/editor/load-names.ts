// The part of the editor that knows names and types, with its index. Only `import()` may load it.
import { readSdk } from '../../inspect/names/crate-items.ts';
import type { KnownCrates } from '../../inspect/names/knowledge.ts';
import { readStdIndex } from '../../inspect/names/std-index.ts';
import stdIndex from '../../inspect/names/std-index.tsv?raw';

export { inferredTypes, meaningAt } from '../../inspect/names/meanings.ts';
export { offersAt, useInsertion } from '../../inspect/names/offers.ts';

const sdkSources = import.meta.glob<string>(
  '../../guest/{vrs_core_sdk,parity_scale_codec,scale_info}/src/*.rs',
  { query: '?raw', import: 'default', eager: true },
);

export const crates: KnownCrates = {
  std: readStdIndex(stdIndex),
  sdk: readSdk(
    Object.fromEntries(
      Object.entries(sdkSources).map(([path, text]) => [path.replace(/.*\/guest\//, ''), text]),
    ),
  ),
};
