import type { Files } from '../toolchain/types.ts';

/** Ends a copy of a file that is compiled only so that its errors name some types. */
export const PROBE_MARK = '\n// A probe: this copy is meant to fail.\n';

export const isProbe = (files: Files): boolean =>
  Object.values(files).some((text) => text.endsWith(PROBE_MARK));
