import type { Settings } from '../../learner/share.ts';
import { compiler } from '../compiler.ts';
import type { Sources } from '../editor/sources.ts';
import type { Runner } from '../runner.ts';
import { Console } from './Console.tsx';
import { Run, crateOf } from './run.ts';

export function programRunner(sources: Sources, settings: () => Settings): Runner {
  const run = new Run(sources);
  return {
    get label() {
      return settings().mode === 'test' ? 'Run tests' : 'Run';
    },
    get busy() {
      return run.busy;
    },
    check: async (files) => {
      const target = settings().mode === 'test' ? 'tests' : 'program';
      return (await compiler().check(crateOf(files, settings()), { target })).diagnostics;
    },
    start: () => void run.start(settings()),
    stop: () => run.stop(),
    clear: () => run.clear(),
    close: () => run.clear(),
    view: () => <Console run={run} onPlace={sources.goTo} />,
  };
}
