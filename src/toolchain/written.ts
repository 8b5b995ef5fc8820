import type * as Sdk from '@wasmer/sdk';
import { WORKSPACE } from './commands.ts';
import { LIMITS } from './limits.ts';
import type { Contents, Exit } from './protocol.ts';

export function sameContents(given: Contents[string] | undefined, bytes: Uint8Array): boolean {
  const before = typeof given === 'string' ? new TextEncoder().encode(given) : given;
  return before?.length === bytes.length && before.every((byte, at) => byte === bytes[at]);
}

/** What an ended process left in its folder that differs from what it was given. */
export async function writtenFiles(
  fs: Sdk.SandboxFileSystem,
  given: Contents,
): Promise<Exit['written']> {
  const written: [string, Uint8Array][] = [];
  let total = 0;
  const folders = [''];
  for (const folder of folders) {
    for (const { kind, name, size } of await fs.readDir(WORKSPACE + folder)) {
      const path = folder + name;
      if (kind === 'directory') {
        if (path !== '.deps') folders.push(`${path}/`);
        continue;
      }
      if (total + size > LIMITS.writtenBytes) return 'too much';
      const bytes = await fs.readFile(WORKSPACE + path);
      if (sameContents(given[path], bytes)) continue;
      total += size;
      if (written.push([path, bytes]) > LIMITS.writtenFiles) return 'too much';
    }
  }
  return written.length > 0 ? Object.fromEntries(written) : undefined;
}
