import type { ParserFiles } from '../../expand/parser.ts';
import { mirTracedBack } from '../../toolchain/mir-dump.ts';
import type { Toolchain } from '../../toolchain/toolchain.ts';
import type { Files, Outcome } from '../../toolchain/types.ts';
import { BuildError } from '../engine.ts';
import { withBuild } from './source.ts';

/**
 * Checks a nucleus and gives its MIR too, with positions in what was typed. Rejects with a
 * `Problem` for a project that cannot be used.
 */
export async function checkSourceWithMir(
  toolchain: Toolchain,
  files: Files,
  parserFiles: ParserFiles,
): Promise<Outcome> {
  // Where no edition compiles, the errors are those of the first, and so must the MIR be.
  let first: Outcome['mir'];
  try {
    return await withBuild({ files }, async (build) => {
      const crate = await build.prepare(toolchain, parserFiles, 'check', {});
      const outcome = await toolchain.check(crate, { mir: true });
      const { mir } = mirTracedBack(outcome, (range) => {
        const { span, exact } = build.sources.trace({
          ...range,
          line: 1,
          column: 1,
          primary: true,
        });
        return exact ? span : undefined;
      });
      first ??= mir;
      return { ending: outcome.ending, diagnostics: build.warningsAfter(outcome), mir };
    });
  } catch (error) {
    if (!(error instanceof BuildError)) throw error;
    return { ending: { kind: 'compile-error' }, diagnostics: error.diagnostics, mir: first };
  }
}
