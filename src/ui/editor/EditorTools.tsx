import type { JSX } from 'preact';
import { warmCompiler } from '../page-compiler.ts';
import { editorSettings, toggleSetting } from './editor-settings.ts';

/** Without `onReindent`, the open file cannot be re-indented. */
export function EditorTools({ onReindent }: { onReindent?: () => void }): JSX.Element {
  const { types, vim } = editorSettings.value;
  const toggleTypes = (): void => {
    if (!types) warmCompiler();
    toggleSetting('types');
  };
  return (
    <div class="editor-tools" role="group" aria-label="Editing aids">
      <button
        type="button"
        class="quiet"
        title="Shift+Alt+F"
        disabled={!onReindent}
        onClick={onReindent}
      >
        Re-indent
      </button>
      <button type="button" class="quiet" aria-pressed={types} onClick={toggleTypes}>
        Inline types
      </button>
      <button type="button" class="quiet" aria-pressed={vim} onClick={() => toggleSetting('vim')}>
        Vim keys
      </button>
    </div>
  );
}
