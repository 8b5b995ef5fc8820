import type { z } from 'zod';
import { Problem, messageOf } from './problem.ts';

function fieldName(path: readonly PropertyKey[]): string {
  const parts = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`));
  return parts.join('').replace(/^\./, '');
}

/** Validates `data`. The error names the file and the first few fields that are wrong. */
export function validate<Schema extends z.ZodType>(
  schema: Schema,
  data: unknown,
  file: string,
): z.output<Schema> {
  const result = schema.safeParse(data, { jitless: true });
  if (result.success) return result.data;
  const faults = result.error.issues
    .slice(0, 5)
    .map(({ path, message }) => (path.length > 0 ? `${fieldName(path)}: ${message}` : message));
  throw new Problem(`${file}: ${faults.join('; ')}.`, 'Correct that and try again.');
}

/** The TOML and MDX parsers keep the line out of their message; Node 20's JSON gives an offset. */
function lineOf(error: unknown, text: string): number | undefined {
  const offset = / at position (\d+)$/.exec(messageOf(error))?.[1];
  if (offset) return text.slice(0, Number(offset)).split('\n').length;
  return (error as { line?: number }).line;
}

/** Runs a parser of JSON, YAML or TOML, and turns its complaint into one that names the file. */
export function parseAs(
  format: string,
  parse: (text: string) => unknown,
  text: string,
  file: string,
): unknown {
  try {
    return parse(text);
  } catch (error) {
    const reason = messageOf(error).split('\n')[0]?.replace(/[.:]$/, '');
    const line = lineOf(error, text);
    throw new Problem(
      `${file} is not valid ${format}: ${reason}${line ? ` (line ${line})` : ''}.`,
      'Correct that and try again.',
    );
  }
}
