import { join } from 'node:path';
import { build, type Plugin } from 'esbuild';

/** A thread's script, from its entry in src/toolchain. */
export async function bundle(file: string, plugins: Plugin[] = []): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '..', file)],
    bundle: true,
    format: 'esm',
    target: 'es2023',
    minify: true,
    write: false,
    plugins,
  });
  return outputFiles.map(({ text }) => text).join('');
}
