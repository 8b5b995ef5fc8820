import { signal } from '@preact/signals';
import { render } from 'preact';
import type { Lab } from '../../labs/lab.ts';
import { withLockedFiles } from '../../labs/lab.ts';
import type { Settings } from '../../learner/share.ts';
import { programRunner } from '../console/program-runner.tsx';
import { OpenDraft } from '../editor/draft.ts';
import { inspectionOf } from '../inspect/inspection.ts';
import type { Sequel } from './AfterPassing.tsx';
import { Grading } from './grading.ts';
import { LabPanel } from './LabPanel.tsx';

/** The file to open first: the root, unless the work is elsewhere. */
function fileToWorkOn({ starter, solution }: Lab): string | undefined {
  const undone = Object.keys(starter).filter((path) => starter[path] !== solution[path]);
  return undone.find((path) => /^src\/(main|lib)\.rs$/.test(path)) ?? undone[0];
}

/** In a lesson, what comes next is whatever stands below the lab. */
function nextAfter(host: HTMLElement): Sequel['next'] {
  const { next, nextTitle = '' } = host.dataset;
  if (next) return { href: next, title: nextTitle };
  const below = host.nextElementSibling ?? host;
  below.id ||= `after-${host.id}`;
  const heading = below.matches('h2, h3') ? below : below.querySelector('.lab-head h3');
  return { href: `#${below.id}`, title: heading?.textContent ?? 'read on' };
}

export async function mountLab(host: HTMLElement): Promise<() => void> {
  const response = await fetch(host.dataset.source ?? '');
  const lab = (await response.json()) as Lab;
  const nucleus =
    lab.kind === 'nucleus' ? await import('../nucleus/nucleus-runner.tsx') : undefined;

  const draft = new OpenDraft(
    lab.id,
    lab.starter,
    (files) => withLockedFiles(lab, files),
    fileToWorkOn(lab),
  );
  const settings: Settings = {
    mode: Object.keys(lab.bugs).length > 0 ? 'test' : 'program',
    checked: lab.checked,
  };
  const stdin = signal('');
  const runner =
    nucleus?.nucleusRunner(draft.sources, { id: lab.id, app: lab.app }) ??
    programRunner(draft.sources, () => ({
      ...settings,
      ...(stdin.value && { stdin: stdin.value }),
    }));
  const inspection = inspectionOf(draft.sources, runner);
  const grading = new Grading(lab, draft.sources);
  const comparing = signal(false);
  const explanation = (host.querySelector('.lab-explanation') as HTMLElement).cloneNode(true);
  const sequel = { explanation, next: nextAfter(host) };

  const work = host.querySelector('.lab-work') as HTMLElement;
  host.querySelector('[data-compare]')?.addEventListener('click', () => {
    comparing.value = true;
    work.scrollIntoView({ block: 'nearest' });
  });
  work.replaceChildren();
  render(
    <LabPanel {...{ lab, draft, runner, inspection, grading, comparing, sequel, stdin }} />,
    work,
  );
  return () => {
    grading.clear();
    runner.close();
    draft.close();
    render(null, work);
  };
}
