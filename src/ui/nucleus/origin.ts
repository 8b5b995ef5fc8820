import { fingerprint } from '../../learner/drafts.ts';
import { declaredTypes, type DeclaredTypes } from '../../nucleus/abi/declared-types.ts';
import type { Files } from '../../toolchain/types.ts';

/** What a deployed nucleus was made from. */
export type CodeOrigin = { files: Files } | { wasm: Uint8Array; name: string };

function oncePerOrigin<Value>(
  compute: (origin: CodeOrigin) => Value,
): (origin: CodeOrigin) => Value {
  const known = new WeakMap<CodeOrigin, Value>();
  return (origin) => {
    if (!known.has(origin)) known.set(origin, compute(origin));
    return known.get(origin) as Value;
  };
}

/** Tells one version of the code from another, across visits. */
export const versionOf = oncePerOrigin((origin) =>
  'files' in origin
    ? fingerprint(origin.files)
    : `wasm ${origin.wasm.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 1)}`,
);

/** A .wasm has no source, and so declares nothing. */
export const declaredIn = oncePerOrigin((origin): DeclaredTypes =>
  declaredTypes('files' in origin ? origin.files : {}),
);
