import type { Lab } from '../../labs/lab.ts';
import { checkSourceWithMir } from '../../nucleus/source/source-mir.ts';
import type { Sources } from '../editor/sources.ts';
import type { Runner } from '../runner.ts';
import { workshop } from '../page-workshop.ts';
import { NucleusPanel } from './NucleusPanel.tsx';
import { Session } from './session.ts';

export interface NucleusOptions {
  /** What its state is saved under. An example in a lesson has none, and saves nothing. */
  id?: string;
  app?: Lab['app'];
}

export function nucleusRunner(sources: Sources, { id, app }: NucleusOptions): Runner {
  const session = new Session(sources, id);
  return {
    label: 'Deploy',
    get busy() {
      return session.deploying.value;
    },
    check: (files) => workshop().checkSource(files),
    borrows: async (files) => {
      const { toolchain, parserFiles } = workshop();
      const [{ reportOf }, outcome] = await Promise.all([
        import('../../inspect/borrows/analyse.ts'),
        checkSourceWithMir(toolchain, files, parserFiles),
      ]);
      return reportOf(outcome, files);
    },
    start: () => void session.deploy(),
    stop: () => session.stop(),
    takeWasm: (file) => void session.deployWasm(file),
    close: () => session.close(),
    view: () => <NucleusPanel session={session} app={app} offersWasm={id !== undefined} />,
  };
}
