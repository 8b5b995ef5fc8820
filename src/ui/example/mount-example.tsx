import { render } from 'preact';
import { programRunner } from '../console/program-runner.tsx';
import { OpenDraft } from '../editor/draft.ts';
import { inspectionOf } from '../inspect/inspection.ts';
import { element } from '../page/dom.ts';
import type { Island } from '../page/elements.ts';
import { LiveExample, type Opening } from './LiveExample.tsx';
import { draftIdOf } from './on-page.ts';
import { readExample } from './page-example.ts';

export async function mountExample(host: Island, opening: Opening): Promise<void> {
  const { files, ...given } = readExample(host);
  const nucleus =
    given.mode === 'nucleus' ? await import('../nucleus/nucleus-runner.tsx') : undefined;
  const id = draftIdOf(host);
  if (!id) return;
  host.adopt(() => {
    const draft = new OpenDraft(id, files);
    const runner =
      nucleus?.nucleusRunner(draft.sources, {}) ??
      programRunner(draft.sources, () => ({ ...given, stdin: draft.stdin.value ?? given.stdin }));
    const inspection = inspectionOf(draft.sources, runner);
    // Saved edits come back unasked, and so must not fetch the compiler.
    if (opening === 'borrows' || (['run', 'edit'].includes(opening) && host.matches('.drawn'))) {
      inspection.borrows.show();
    }
    inspection.stepping.value =
      opening === 'steps' || (opening === 'run' && host.matches('.stepped'));
    const live = element('div', { className: 'example-live' });
    host.querySelector('.example-page > .bar')?.replaceWith(live);
    host.querySelector('.example-input')?.remove();
    render(<LiveExample {...{ host, draft, given, runner, inspection, opening }} />, live);
    // The button that was pressed has been replaced.
    const pressed = opening === 'run' ? 'button.run' : `button[data-view="${opening}"]`;
    live.querySelector<HTMLElement>(pressed)?.focus({ preventScroll: true });
    if (opening === 'run') runner.start();
    return () => {
      runner.close();
      draft.close();
      render(null, live);
    };
  });
}
