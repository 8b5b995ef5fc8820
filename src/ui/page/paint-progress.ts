// Paints what the learner has done onto the page: rings, tallies, and the state of each lab.
import { isDone, isStepDone } from '../../learner/progress.ts';
import { store } from '../learner-store.ts';
import { onEachPage } from './dom.ts';

const all = (selector: string, within: ParentNode = document): HTMLElement[] => [
  ...within.querySelectorAll<HTMLElement>(selector),
];

function paintRing(ring: HTMLElement): void {
  const steps = ring.dataset.steps?.split(' ') ?? [];
  const done = steps.filter((step) => isStepDone(store, step)).length;
  const finished = done === steps.length;
  ring.style.setProperty('--done', String(done / steps.length));
  ring.classList.toggle('finished', finished);
  ring.role = done > 0 ? 'img' : null;
  ring.ariaLabel = done === 0 ? null : finished ? 'Done' : `${done} of ${steps.length} done`;
}

function paint(): void {
  all('.ring[data-steps]').forEach(paintRing);
  for (const part of all('[data-part]')) {
    const tally = `${all('.ring.finished', part).length}/${all('.ring', part).length}`;
    part.querySelector('[data-tally]')?.replaceChildren(tally);
  }
  const drafts = store.ids('draft');
  for (const row of all('[data-lab-state]')) {
    const id = row.dataset.labState ?? '';
    const started = drafts.includes(id);
    const state = isDone(store, `lab:${id}`) ? 'passed' : started ? 'started' : 'new';
    row.dataset.state = state;
    row.querySelector('.lab-list-state')?.replaceChildren(state === 'new' ? '' : state);
  }
}

export function followProgress(): void {
  onEachPage(paint);
  store.watch((key, source) => {
    // Typing saves a draft on each key, which changes nothing that this page shows.
    if (source === 'elsewhere' || !/^(draft|place):/.test(key ?? '')) paint();
  });
}
