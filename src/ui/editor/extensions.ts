import {
  acceptCompletion,
  closeBrackets,
  closeBracketsKeymap,
  closeCompletion,
  moveCompletionSelection,
  startCompletion,
} from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { rust } from '@codemirror/lang-rust';
import {
  bracketMatching,
  indentOnInput,
  indentUnit,
  syntaxHighlighting,
} from '@codemirror/language';
import { lintGutter, lintKeymap } from '@codemirror/lint';
import { highlightSelectionMatches, searchKeymap } from '@codemirror/search';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, keymap, lineNumbers } from '@codemirror/view';
import { colours } from '../coloured-lines.tsx';
import { symbolKeys } from './symbol-keys.ts';

// Enter always makes a new line: a word that is merely the start of another is often complete.
const completionKeys = [
  { key: 'Ctrl-Space', run: startCompletion },
  { key: 'Escape', run: closeCompletion },
  { key: 'ArrowDown', run: moveCompletionSelection(true) },
  { key: 'ArrowUp', run: moveCompletionSelection(false) },
  { key: 'Tab', run: acceptCompletion },
];

export function readingExtensions(path: string, label: string): Extension {
  return [
    lineNumbers(),
    path.endsWith('.rs') ? rust() : [],
    syntaxHighlighting(colours),
    EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
  ];
}

export function editingExtensions(path: string, locked: boolean, onRun: () => void): Extension {
  const run = (): boolean => (onRun(), true);
  const label = `${path}${locked ? ', read-only' : ''}. Press Escape, then Tab, to leave the editor.`;
  return [
    lintGutter(),
    readingExtensions(path, label),
    EditorState.readOnly.of(locked),
    history(),
    indentUnit.of('    '),
    indentOnInput(),
    bracketMatching(),
    closeBrackets(),
    symbolKeys,
    highlightActiveLine(),
    highlightSelectionMatches({ minSelectionLength: 2 }),
    keymap.of([
      { key: 'Ctrl-Enter', run },
      { key: 'Mod-Enter', run },
      ...completionKeys,
      ...closeBracketsKeymap,
      ...defaultKeymap,
      ...searchKeymap,
      ...historyKeymap,
      ...lintKeymap,
      indentWithTab,
    ]),
  ];
}
