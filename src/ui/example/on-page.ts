// The examples of the page that is open, and the edits that are saved for them.
import {
  exampleDraftId,
  findExampleDrafts,
  type PlacedExample,
} from '../../learner/example-drafts.ts';
import type { Island } from '../page/elements.ts';
import { pageName } from '../routes.ts';
import { store } from '../learner-store.ts';
import { readExample } from './page-example.ts';

interface HostedExample extends PlacedExample {
  host: Island;
}

function examplesOnPage(): HostedExample[] {
  const examples: HostedExample[] = [];
  const counts = new Map<string, number>();
  let heading = '';
  for (const found of document.querySelectorAll('main :is(h2[id], nl-example)')) {
    if (found.matches('h2')) {
      heading = found.id;
      continue;
    }
    // A lab is on two pages, and the examples in its task have one draft for both.
    const lab = found.closest<HTMLElement>('nl-lab')?.dataset.lab;
    const anchor = found.closest('nl-lab, nl-quiz, .entry')?.id ?? heading;
    const section = anchor.replace(/[^\w-]/g, '').slice(0, 80) || 'top';
    const number = (counts.get(section) ?? 0) + 1;
    counts.set(section, number);
    const host = found as Island;
    const page = lab ? `labs/${lab}` : pageName();
    examples.push({ host, page, section, number, files: readExample(host).files });
  }
  return examples;
}

export function draftIdOf(host: Island): string | undefined {
  const examples = examplesOnPage();
  const example = examples.find((each) => each.host === host);
  return (
    example && (findExampleDrafts(store, examples).get(example)?.id ?? exampleDraftId(example))
  );
}

/** Opens each example that the learner has edited, with their code in it. */
export async function restoreExamples(): Promise<void> {
  for (const [{ host }, { edited }] of findExampleDrafts(store, examplesOnPage())) {
    if (edited) await (await import('./mount-example.tsx')).mountExample(host, 'restore');
  }
}
