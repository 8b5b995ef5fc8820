import { z } from 'zod';

const download = z.object({ file: z.string(), bytes: z.number(), sha256: z.string() });

/** What an offline copy consists of. An older release reads this to replace itself. */
export const contentsSchema = z.object({
  release: z.string(),
  /** `file` is the address under the site's base: a page's ends with a slash, or is empty. */
  site: z.array(download),
  /** `file` is under `toolchain/`. These go to the compiler's own cache. */
  compiler: z.array(download),
});

export type CopyContents = z.infer<typeof contentsSchema>;
