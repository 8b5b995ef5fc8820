import type { Project } from '../cargo/project.ts';
import type { ParserFiles } from '../expand/parser.ts';
import { checkSource, sourceCode, type SourceCode } from '../nucleus/source/source.ts';
import type { Toolchain } from '../toolchain/toolchain.ts';
import type { Diagnostic, Files } from '../toolchain/types.ts';

/** What compiling a learner's code takes. The page and the command line each make one. */
export interface Workshop {
  toolchain: Toolchain;
  parserFiles: ParserFiles;
  /** A nucleus from the files of its project, and whatever else is known of that. */
  source(files: Files, rest?: Omit<Project, 'files'>): SourceCode;
  /** What deploying those files would report, without running them. */
  checkSource(files: Files): Promise<Diagnostic[]>;
}

/** `wasmWorker` is the script of the thread that runs a .wasm, where that is bundled. */
export function makeWorkshop(
  toolchain: Toolchain,
  parserFiles: ParserFiles,
  wasmWorker?: URL,
): Workshop {
  return {
    toolchain,
    parserFiles,
    source: (files, rest) => sourceCode(toolchain, files, parserFiles, rest, wasmWorker),
    checkSource: (files) => checkSource(toolchain, files, parserFiles),
  };
}
