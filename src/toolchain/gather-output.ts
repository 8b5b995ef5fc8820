import type { Program, RunOptions, RunResult } from './types.ts';

/** Starts something that prints, and gathers what it prints. */
export async function gatherOutput(
  start: (options: RunOptions) => Pick<Program, 'done'>,
  options: RunOptions,
): Promise<RunResult> {
  const decoder = new TextDecoder('utf-8', { ignoreBOM: true });
  let stdout = '';
  let stderr = '';
  const outcome = await start({
    ...options,
    onStdout: (bytes) => {
      stdout += decoder.decode(bytes, { stream: true });
      options.onStdout?.(bytes);
    },
    onStderr: (text) => {
      stderr += text;
      options.onStderr?.(text);
    },
  }).done;
  return { ...outcome, stdout, stderr };
}
