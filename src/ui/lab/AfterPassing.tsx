import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { sameFiles } from '../../learner/drafts.ts';
import type { Files } from '../../toolchain/types.ts';
import { SideBySide } from '../editor/SideBySide.tsx';
import { MAY_BE_DELETED, persistenceRefused } from '../page/persistence.ts';
import { siteUrl } from '../routes.ts';

/** What the page around a lab has for a learner who has passed it. */
export interface Sequel {
  explanation: Node;
  next: { href: string; title: string };
}

export function NextLink({ next }: Pick<Sequel, 'next'>): JSX.Element {
  return (
    <p class="lab-next">
      <a class="button primary" href={next.href}>
        Next: {next.title}
      </a>
    </p>
  );
}

interface Props extends Pick<Sequel, 'explanation'> {
  mine: Files;
  solution: Files;
}

export function AfterPassing({ mine, solution, explanation }: Props): JSX.Element {
  const prose = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => prose.current?.replaceChildren(explanation.cloneNode(true)), []);
  const code = Object.fromEntries(
    Object.entries(solution).filter(([path]) => path.endsWith('.rs')),
  );
  return (
    <div class="after-passing">
      {sameFiles(mine, { ...mine, ...code }) && <p>Your code is the same as the solution.</p>}
      <SideBySide mine={mine} theirs={code} title="The solution" />
      <div class="prose" ref={prose} />
      {persistenceRefused() && (
        <p class="not-persistent">
          {MAY_BE_DELETED} <a href={siteUrl('/saved/')}>Export a copy</a>
        </p>
      )}
    </div>
  );
}
