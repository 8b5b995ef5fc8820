// What a module that was built here says about its source, in a custom section that a node skips.
import { z } from 'zod';
import { concat, fromUtf8, utf8 } from '../bytes.ts';
import { SECTION_IDS, codeOffset, sectionBytes, sized } from './sections.ts';

const NAME = 'nucleus-lab:source';

const schema = z.object({
  /** Where the code started when the linker wrote down its lines. */
  codeOffset: z.number(),
  /** The learner's files, by the compiler's paths. */
  files: z.array(z.string()),
  functions: z.array(
    z.object({
      export: z.string(),
      name: z.string(),
      parameters: z.array(z.string()),
      place: z.object({ file: z.string(), line: z.number(), column: z.number() }),
    }),
  ),
});

export type SourceInfo = z.infer<typeof schema>;

/** `linked` is as the linker gave it. */
export function withSourceInfo(
  linked: Uint8Array,
  info: Omit<SourceInfo, 'codeOffset'>,
): Uint8Array {
  const json = JSON.stringify({ ...info, codeOffset: codeOffset(linked) });
  const body = concat([sized(utf8(NAME)), utf8(json)]);
  return concat([linked, sectionBytes({ id: SECTION_IDS.custom, body })]);
}

/** A module runs without it, so a section that cannot be read counts as none. */
export function sourceInfoOf(module: WebAssembly.Module): SourceInfo | undefined {
  const [section = new ArrayBuffer(0)] = WebAssembly.Module.customSections(module, NAME);
  try {
    return schema.parse(JSON.parse(fromUtf8(new Uint8Array(section)) ?? ''));
  } catch {
    return undefined;
  }
}
