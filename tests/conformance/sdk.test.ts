// The page's build against Cargo and the published SDK: both take a crate, or both refuse it.
import { expect, test } from 'vitest';
import type { NucleusCode } from '../../src/nucleus/engine.ts';
import { sourceCode } from '../../src/nucleus/source/source.ts';
import { wasmCode } from '../../src/nucleus/wasm/code.ts';
import { buildCrates, checkCrates } from '../support/cargo.ts';
import { ACCEPTED, PAYLOAD } from '../support/source/accepted.ts';
import { PARSER, abiText, recordingHost } from '../support/source/engine.ts';
import { REFUSED } from '../support/source/refused.ts';
import { useToolchain } from '../support/toolchain.ts';
import { WASM_WORKER } from '../support/wasm.ts';

const toolchain = await useToolchain();
const built = await buildCrates(ACCEPTED);

async function behaviour(code: NucleusCode) {
  const { instance } = await code.instantiate();
  const { host, events } = recordingHost();
  const calls = {};
  for (const name of [...instance.exports].filter((each) => each !== '__nucleus_abi').sort()) {
    const { kind, bytes } = await instance.call(name, PAYLOAD, host);
    calls[name] = {
      kind,
      bytes: bytes && Buffer.from(bytes).toString('latin1'),
      events: events.splice(0),
    };
  }
  instance.close();
  return { exports: instance.exports, calls, abi: abiText(instance) };
}

test.for(Object.keys(ACCEPTED))('%s has the same exports, ABI and behaviour', async (name) => {
  const real = await behaviour(wasmCode(built[name]!, WASM_WORKER));
  expect(Object.values(real.calls)).toContainEqual(expect.objectContaining({ kind: 'returned' }));
  expect(await behaviour(sourceCode(toolchain, ACCEPTED[name], PARSER))).toEqual(real);
});

// tests/unit/source/errors.test.ts has the page's build refuse each of them.
test('Cargo refuses what the page refuses', async () => {
  const results = await checkCrates(
    Object.fromEntries(REFUSED.map(({ name, files }) => [name, files])),
  );
  expect(Object.keys(results).filter((name) => results[name]!.ok)).toEqual([]);
});
