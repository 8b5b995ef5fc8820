// A row of Rust's symbols above a phone's keyboard, which keeps most of them two layers down.
import { insertBracket } from '@codemirror/autocomplete';
import { cursorCharLeft, cursorCharRight, indentMore, undo } from '@codemirror/commands';
import type { Extension } from '@codemirror/state';
import { EditorView, ViewPlugin, type Command } from '@codemirror/view';
import { element } from '../page/dom.ts';

/** In about the order of how often Rust needs them. */
const SYMBOLS = [...';(){}&.:="!,<>[]_|\'?*-+/#%\\'];
const COMMANDS: [sign: string, name: string, Command][] = [
  ['⇥', 'Indent', indentMore],
  ['←', 'Cursor left', cursorCharLeft],
  ['→', 'Cursor right', cursorCharRight],
  ['↶', 'Take back the last change', undo],
];

const onPhone = (): boolean => matchMedia('(pointer: coarse), (max-width: 40rem)').matches;

/** As the keyboard would: an opening bracket brings its closing one, which is later typed over. */
function type(view: EditorView, symbol: string): void {
  const { state } = view;
  const plain = { scrollIntoView: true, userEvent: 'input.type' };
  view.dispatch(
    insertBracket(state, symbol) ?? state.update(state.replaceSelection(symbol), plain),
  );
}

function makeRow(view: EditorView): HTMLElement {
  const key = (sign: string, ariaLabel: string | null, onclick: () => void): HTMLElement =>
    element('button', { type: 'button', ariaLabel, onclick }, sign);
  return element(
    'div',
    {
      className: 'symbol-keys',
      role: 'toolbar',
      ariaLabel: 'Symbols',
      // Or the editor would lose the focus, and the keyboard would close.
      onmousedown: (event) => event.preventDefault(),
    },
    ...SYMBOLS.map((symbol) => key(symbol, null, () => type(view, symbol))),
    ...COMMANDS.map(([sign, name, run]) => key(sign, name, () => run(view))),
  );
}

class SymbolKeys {
  #row?: HTMLElement;
  #shown?: AbortController;

  get height(): number {
    return this.#row?.offsetHeight ?? 0;
  }

  show(view: EditorView): void {
    if (this.#row || view.state.readOnly || !onPhone()) return;
    const row = (this.#row = makeRow(view));
    // The keyboard covers the foot of the layout viewport, and shrinks only the visual one.
    const place = (): void => {
      const { offsetTop = 0, height = innerHeight } = visualViewport ?? {};
      row.style.top = `${offsetTop + height}px`;
    };
    const { signal } = (this.#shown = new AbortController());
    for (const event of ['resize', 'scroll']) {
      visualViewport?.addEventListener(event, place, { signal });
    }
    place();
    // Outside the lab, since in some browsers a size container holds on to what is fixed inside it.
    document.querySelector('main')?.append(row);
  }

  destroy(): void {
    this.#shown?.abort();
    this.#row?.remove();
    this.#row = undefined;
  }
}

export const symbolKeys: Extension = ViewPlugin.define(
  (view) => {
    const keys = new SymbolKeys();
    if (view.hasFocus) keys.show(view);
    return keys;
  },
  {
    eventObservers: {
      focus(_, view) {
        this.show(view);
      },
      blur() {
        this.destroy();
      },
    },
    provide: (plugin) =>
      EditorView.scrollMargins.of((view) => ({ bottom: view.plugin(plugin)?.height })),
  },
);
