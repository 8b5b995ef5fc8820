import { compilerOf } from '../../build/launch.ts';
import { isProbe } from '../../build/probe-mark.ts';
import { checkProject } from '../../build/program.ts';
import { NEWEST_EDITION } from '../../cargo/default-manifest.ts';
import { MANIFEST, type Project } from '../../cargo/project.ts';
import type { Settings } from '../../learner/share.ts';
import type { Files } from '../../toolchain/types.ts';
import { compiler } from '../page-compiler.ts';
import type { Sources } from '../editor/sources.ts';
import type { Runner } from '../runner.ts';
import { Console } from './Console.tsx';
import { Run, type ProjectReader } from './console-run.ts';
import { splitArguments } from './split-arguments.ts';

/** The course's own code is in one edition, so that an error which a lesson shows does appear. */
const COURSE_CODE: ProjectReader = {
  projectOf: (files: Files, { edition = NEWEST_EDITION }: Settings): Project =>
    Object.hasOwn(files, MANIFEST) ? { files } : { files, edition },
};

export function programRunner(
  sources: Sources,
  settings: () => Settings,
  reader = COURSE_CODE,
): Runner {
  const run = new Run(sources, reader);
  return {
    get label() {
      return settings().mode === 'test' ? 'Run tests' : 'Run';
    },
    get busy() {
      return run.busy;
    },
    check: async (files) => {
      const project = reader.projectOf(files, settings());
      const test = settings().mode === 'test';
      const outcome = await checkProject(compilerOf(compiler()), project, { test });
      if (!isProbe(files)) reader.onOutcome?.(files, outcome);
      return outcome.diagnostics;
    },
    borrows: async (files) => {
      const options = { test: settings().mode === 'test', mir: true };
      const [{ reportOf }, outcome] = await Promise.all([
        import('../../inspect/borrows/analyse.ts'),
        checkProject(compilerOf(compiler()), reader.projectOf(files, settings()), options),
      ]);
      return reportOf(outcome, files);
    },
    trace: async (files, signal) => {
      const [{ traceProject }, { workshop }] = await Promise.all([
        import('../../inspect/steps/tracing.ts'),
        import('../page-workshop.ts'),
      ]);
      const { toolchain, parserFiles } = workshop();
      const { stdin, args = '', mode } = settings();
      const options = { stdin, args: splitArguments(args), test: mode === 'test', signal };
      return traceProject(toolchain, parserFiles, reader.projectOf(files, settings()), options);
    },
    start: () => void run.start(settings()),
    stop: () => run.stop(),
    clear: () => run.clear(),
    close: () => run.clear(),
    view: () => <Console run={run} settings={settings} onPlace={sources.goTo} />,
  };
}
