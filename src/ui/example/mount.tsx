import { render } from 'preact';
import { programRunner } from '../console/program-runner.tsx';
import { OpenDraft } from '../editor/draft.ts';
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
    const live = element('div', { className: 'example-live' });
    host.querySelector('.bar')?.replaceWith(live);
    host.querySelector('.example-input')?.remove();
    render(<LiveExample {...{ host, draft, given, runner, opening }} />, live);
    if (opening === 'run') {
      live.querySelector<HTMLElement>('button.run')?.focus({ preventScroll: true });
      runner.start();
    }
    return () => {
      runner.close();
      draft.close();
      render(null, live);
    };
  });
}
