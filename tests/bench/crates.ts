// The site's published crates.
import assert from 'node:assert/strict';
import { statSync } from 'node:fs';
import { packedIn } from '../../src/toolchain/crates/crate-list.ts';
import { readManifest } from '../../src/toolchain/open.ts';
import { bound } from './report.ts';
import { ROUNDS, besidePeerHello, nextSerial, runHere } from './session.ts';

/** The struct differs each time, so that its derives really run. */
const throughJson = (field: string) => `use serde::{Deserialize, Serialize};

#[derive(Debug, Serialize, Deserialize)]
struct Payment { ${field}: u64, memo: String }

fn main() {
    let payment: Payment = serde_json::from_str(r#"{"${field}": 40, "memo": "rent"}"#).unwrap();
    println!("{}", serde_json::to_string(&payment).unwrap());
}`;

export async function crates() {
  const manifest = readManifest('dist/site/toolchain');
  const packed = packedIn(manifest.crates);
  assert.ok(packed.serde, 'This build has left the published crates out.');
  const run = () =>
    runHere(throughJson(`amount${nextSerial()}`), '"memo":"rent"', { until: '.output' });
  await run();
  await besidePeerHello('A struct through serde_json, to its output', ROUNDS, 5, run);

  // The macros run in the linker's thread, and a slow run goes over to compiled code.
  let bytes = statSync(`dist/site/toolchain/${manifest.linker.script}`).size;
  bytes += manifest.linker.library.bytes;
  const names = new Set(['serde', 'serde_json']);
  for (const name of names) {
    const { needs, metadata, code, macros } = packed[name]!;
    for (const other of needs) names.add(other);
    bytes += metadata.bytes + (code?.bytes ?? 0) + (macros?.program.bytes ?? 0);
  }
  bound('The extra download for serde with serde_json', [bytes / 1e6], 'MB', 6);
}
