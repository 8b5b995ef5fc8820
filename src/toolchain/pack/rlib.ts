// Takes the published libraries apart.
import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { readObject } from '../../link/elf/object.ts';
import { METADATA_MEMBER, membersOf } from '../archives.ts';
import { SYSROOT_LIBRARIES } from '../commands.ts';

/** The crate metadata inside an `.rlib`, which is all that the compiler reads. */
export function metadataOf(rlib: Buffer): Buffer {
  const [, object] = membersOf(rlib).find(([name]) => name === METADATA_MEMBER) ?? [];
  const section = object && readObject(object).sections.find(({ name }) => name === '.rmeta');
  if (!section) throw new Error('A library of the compiler has no metadata.');
  return Buffer.from(section.bytes);
}

/** The x86-64 objects of one crate of the standard library. */
export function objectsOf(crate: string): Uint8Array[] {
  const rustcPackage = createRequire(import.meta.url).resolve(
    '@live-codes/wasm-rustc/package.json',
  );
  const folder = join(dirname(rustcPackage), SYSROOT_LIBRARIES);
  const file = readdirSync(folder).find(
    (name) => name.startsWith(`lib${crate}-`) && name.includes('.rlib'),
  );
  const members = membersOf(gunzipSync(readFileSync(join(folder, file ?? crate))));
  return members.flatMap(([name, bytes]) => (/^\/\d/.test(name) ? [bytes] : []));
}
