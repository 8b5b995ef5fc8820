// The two views of one editor's program.
import type { Extension } from '@codemirror/state';
import { signal, type Signal } from '@preact/signals';
import { isBorrowError } from '../../inspect/borrows/borrow-errors.ts';
import type { LintOffer } from '../editor/lints.ts';
import type { Sources } from '../editor/sources.ts';
import type { Runner } from '../runner.ts';
import { borrowLayer } from './borrow-layer.ts';
import { OFFER } from './borrow-offer.ts';
import { BorrowWatch } from './borrow-watch.ts';

export interface Inspection {
  sources: Sources;
  runner: Runner;
  borrows: BorrowWatch;
  /** Whether "Step through" is open. */
  stepping: Signal<boolean>;
  /** The props with which an `Editor` takes part. */
  editor: { extensions(path: string): Extension; offer: LintOffer };
}

export function inspectionOf(sources: Sources, runner: Runner): Inspection {
  const borrows = new BorrowWatch(sources, runner);
  const offer: LintOffer = (diagnostic) =>
    isBorrowError(diagnostic) ? { name: OFFER, apply: borrows.show } : undefined;
  const editor = { extensions: (path: string) => borrowLayer(borrows, path), offer };
  return { sources, runner, borrows, stepping: signal(false), editor };
}
