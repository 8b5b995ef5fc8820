// The views of one editor's program.
import type { Extension } from '@codemirror/state';
import type { Sources } from '../editor/sources.ts';
import type { Runner } from '../runner.ts';
import { borrowLayer } from './borrow-layer.ts';
import { BorrowWatch } from './borrow-watch.ts';

export interface Inspection {
  borrows: BorrowWatch;
  /** The props with which an `Editor` takes part. */
  editor: { extensions(path: string): Extension };
}

export function inspectionOf(sources: Sources, runner: Runner): Inspection {
  const borrows = new BorrowWatch(sources, runner);
  return { borrows, editor: { extensions: (path) => borrowLayer(borrows, path) } };
}
