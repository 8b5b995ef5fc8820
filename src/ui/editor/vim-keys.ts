import { closeCompletion } from '@codemirror/autocomplete';
import { Compartment, type Extension } from '@codemirror/state';
import { drawSelection, EditorView, ViewPlugin } from '@codemirror/view';
import { effect } from '@preact/signals';
import { COULD_NOT_LOAD, toast } from '../page/dom.ts';
import { editorSettings } from './editor-settings.ts';

/** As long as CodeMirror itself lets Tab out after Escape. */
const WAY_OUT_MS = 2000;
const NONE: Extension = [];
const slot = new Compartment();

/** Vim takes Escape for itself, which would leave a keyboard with no way out. */
const wayOut = EditorView.domEventObservers({
  keydown({ key }, view) {
    if (key !== 'Escape') return;
    closeCompletion(view);
    view.setTabFocusMode(WAY_OUT_MS);
  },
});

let loaded: Extension | undefined;

async function loadVim(): Promise<Extension> {
  try {
    const { vim } = await import('@replit/codemirror-vim');
    return (loaded ??= [wayOut, vim({ status: true }), drawSelection()]);
  } catch {
    toast(COULD_NOT_LOAD);
    return NONE;
  }
}

const follower = ViewPlugin.define((view) => {
  let latest = 0;
  const stop = effect(() => {
    const own = (latest += 1);
    void Promise.resolve(editorSettings.value.vim ? loadVim() : NONE).then((keys) => {
      if (own !== latest || slot.get(view.state) === keys) return;
      view.dispatch({ effects: slot.reconfigure(keys) });
    });
  });
  return {
    destroy() {
      stop();
      latest += 1;
    },
  };
});

/** Follows the setting. It has to come before every other keymap. */
export const vimKeys: Extension = [slot.of(NONE), follower];
