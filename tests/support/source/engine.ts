// Drives either engine without the host, so that a test sees exactly what crosses between them.
import { Option, Result, Vector, _void, u64, u8 } from 'scale-ts';
import { installedParserFiles } from '../../../src/expand/parser-files.ts';
import { decodeValue } from '../../../src/nucleus/abi/decode.ts';
import { encodeArguments } from '../../../src/nucleus/abi/encode.ts';
import { readAbi } from '../../../src/nucleus/abi/read-abi.ts';
import { toHex } from '../../../src/nucleus/bytes.ts';
import type { HostCalls, Instance } from '../../../src/nucleus/engine.ts';
import { nucleusManifest } from '../../../src/cargo/default-manifest.ts';

export const PARSER = installedParserFiles();

/** As long as the name that tests/support/cargo.ts gives a crate, so that ABIs can be compared. */
export const CRATE = 'nucleus_of_a_test';

export const crate = (source: string, others = {}) => ({
  'Cargo.toml': nucleusManifest(CRATE),
  'src/lib.rs': source,
  ...others,
});

export const manifest = (dependencies: string) =>
  nucleusManifest(CRATE).replace(/(?<=\[dependencies\]\n)[^]*/, dependencies);

export const abiText = ({ abi }: Instance) =>
  abi &&
  Buffer.from(abi)
    .toString('latin1')
    .replace(/c[\da-f]{16}/g, CRATE);

/** Keeps what is put, finds nothing when asked to seek, and writes every request in `events`. */
export function recordingHost() {
  const events: unknown[][] = [];
  const stored = new Map<string, Uint8Array>();
  const found = Result(Option(Vector(u8)), _void);
  const answers: HostCalls = {
    storagePut: (key, value) => (stored.set(toHex(key), value), Uint8Array.of(0)),
    storageGet: (key) => {
      const value = stored.get(toHex(key));
      return found.enc({ success: true, value: value && [...value] });
    },
    storageDel: () => Uint8Array.of(1, 1),
    storageDelRange: () => Uint8Array.of(0),
    storageSearch: () => Uint8Array.of(0, 0),
    storageGetRange: () => Uint8Array.of(0, 4, 4, 1, 4, 2),
    setTimer: (seconds) => seconds !== 13,
    now: () => 1_700_000_000,
    httpRequest: () => Uint8Array.of(0, ...u64.enc(9n)),
    tss: () => Uint8Array.of(1, 6, 4, 0x21),
    nucleusId: () => Uint8Array.from({ length: 32 }, (_, index) => 255 - 7 * index),
    print: () => undefined,
  };
  const recorded = Object.entries(answers).map(([name, answer]) => [
    name,
    (...args: unknown[]) => {
      events.push([name, ...args.map((arg) => (arg instanceof Uint8Array ? toHex(arg) : arg))]);
      return answer(...args);
    },
  ]);
  return { events, host: Object.fromEntries(recorded) as HostCalls };
}

/** Calls a function that the ABI lists. Gives its value, or the outcome if it did not return. */
export async function callByAbi(instance: Instance, host: HostCalls, name: string, ...args) {
  const callee = readAbi(instance.abi!).functions.find((each) => each.name === name)!;
  const target = `__nucleus_${callee.method}_${name.replace('r#', '')}`;
  const outcome = await instance.call(target, encodeArguments(callee, args), host);
  return outcome.kind === 'returned' ? decodeValue(callee.returns, outcome.bytes) : outcome;
}
