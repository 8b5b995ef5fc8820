import type { Extension } from '@codemirror/state';
import { keymap, type EditorView } from '@codemirror/view';
import { reindented } from '../../inspect/names/reindent.ts';
import { toast } from '../page/dom.ts';

export function reindent(view: EditorView): boolean {
  if (view.state.readOnly) return false;
  const changes = reindented(view.state.doc.toString());
  if (changes.length === 0) toast('Every line is indented as it should be.');
  else view.dispatch({ changes, userEvent: 'indent' });
  return true;
}

export const reindentKey: Extension = keymap.of([{ key: 'Shift-Alt-f', run: reindent }]);
