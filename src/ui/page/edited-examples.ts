import { pageName } from '../routes.ts';
import { store } from '../learner-store.ts';
import { COULD_NOT_LOAD, onEachPage, toast } from './dom.ts';

/** Fetches the code that puts saved edits back, but only for a page that has some. */
export function restoreEditedExamples(): void {
  onEachPage(() => {
    const labs = [...document.querySelectorAll<HTMLElement>('nl-lab')];
    const pages = [pageName(), ...labs.map(({ dataset }) => `labs/${dataset.lab}`)];
    const isHere = (id: string): boolean => pages.some((page) => id.startsWith(`example/${page}/`));
    if (!document.querySelector('nl-example') || !store.ids('draft').some(isHere)) return;
    import('../example/on-page.ts')
      .then(({ restoreExamples }) => restoreExamples())
      .catch(() => toast(COULD_NOT_LOAD));
  });
}
