// Makes a module's `__nucleus_abi` give these bytes, whoever runs it.
import { Bytes, Option, u32 } from 'scale-ts';
import { ABI_EXPORT } from '../../expand/export-names.ts';
import { OP } from '../../link/wasm/opcodes.ts';
import { constant32 } from '../../link/wasm/values.ts';
import { concat } from '../bytes.ts';
import { PAGE_BYTES } from '../wasm/thread-protocol.ts';
import { SECTION_IDS, bodyOf, entriesOf, exportedFunctions, moduleOf } from '../wasm/sections.ts';
import {
  readNumber,
  readSized,
  sectionsOf,
  sized,
  withEntry,
  writeNumber,
} from '../wasm/sections.ts';

const ONE_MEMORY_WITHOUT_MAXIMUM = Uint8Array.of(1, 0);
const [NO_LOCALS, IN_FIRST_MEMORY, NO_OPERATION] = [0, 0, 1];

/**
 * The result goes in new pages at the end of the memory, which the allocator never uses. The
 * function keeps its length, so the table of lines stays true.
 */
export function withAbi(linked: Uint8Array, abi: Uint8Array): Uint8Array {
  const sections = sectionsOf(linked.slice());
  const option = Option(Bytes()).enc(abi);
  const result = concat([u32.enc(option.length), option]);
  const [pages] = readNumber(
    bodyOf(sections, SECTION_IDS.memory).subarray(ONE_MEMORY_WITHOUT_MAXIMUM.length),
  );
  const address = [...constant32(pages * PAGE_BYTES).code, OP.end];

  const exported = exportedFunctions(sections).find(({ name }) => name === ABI_EXPORT);
  const body = entriesOf(bodyOf(sections, SECTION_IDS.code), readSized)[exported?.position ?? -1];
  if (!body) throw new Error(`The module has no ${ABI_EXPORT}.`);
  body.fill(NO_OPERATION).set(address, body.length - address.length);
  body[0] = NO_LOCALS;

  for (const section of sections) {
    if (section.id === SECTION_IDS.memory) {
      const more = Math.ceil(result.length / PAGE_BYTES);
      section.body = concat([ONE_MEMORY_WITHOUT_MAXIMUM, writeNumber(pages + more)]);
    } else if (section.id === SECTION_IDS.data) {
      const start = Uint8Array.of(IN_FIRST_MEMORY, ...address);
      section.body = withEntry(section.body, start, sized(result));
    }
  }
  return moduleOf(sections);
}
