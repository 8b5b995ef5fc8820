import type { Extension } from '@codemirror/state';
import {
  activateHover,
  closeHoverTooltips,
  EditorView,
  hasHoverTooltips,
  hoverTooltip,
  keymap,
  type Command,
} from '@codemirror/view';
import type { NameMeaning } from '../../inspect/names/meanings.ts';
import { element } from '../page/dom.ts';
import { loadNames, type Prober } from './prober.ts';

function card({ code, home, link }: NameMeaning): HTMLElement {
  const documentation = { href: link, target: '_blank', rel: 'noreferrer' };
  return element(
    'div',
    { className: 'name-card' },
    ...(home ? [element('small', {}, home)] : []),
    element('code', {}, code.replace(' where ', '\nwhere ')),
    ...(link ? [element('a', documentation, 'Documentation')] : []),
  );
}

const close: Command = (view) => {
  // Escape goes on, since it is also the way out of the editor.
  if (hasHoverTooltips(view.state)) view.dispatch({ effects: closeHoverTooltips });
  return false;
};

/** A variable's type or an item's signature, under the pointer or, by F1, at the cursor. */
export function nameHover(path: string, prober: Prober): Extension {
  let latest = 0;
  let spoken = false;
  const hover = hoverTooltip(
    async (view, pos, side) => {
      const [own, { state }, speak] = [(latest += 1), view, spoken];
      spoken = false;
      const names = await loadNames();
      const cursor = prober.cursor(path, state, side < 0 ? pos - 1 : pos);
      const check = prober.lane('reading', () => own === latest);
      const meaning = await names?.meaningAt(cursor, names.crates, check);
      if (!meaning || view.state.doc !== state.doc) return null;
      if (speak) view.dispatch({ effects: EditorView.announce.of(meaning.code) });
      return {
        pos: meaning.from,
        end: meaning.to,
        above: true,
        create: () => ({ dom: card(meaning) }),
      };
    },
    { hideOnChange: true },
  );
  const describe: Command = (view) => {
    const { head } = view.state.selection.main;
    const side = /\p{XID_Continue}/u.test(view.state.sliceDoc(head, head + 1)) ? 1 : -1;
    spoken = true;
    activateHover(view, head, side, {
      tooltip: hover,
      until: ({ selection }) => selection !== undefined,
    });
    return true;
  };
  return [
    hover,
    keymap.of([
      { key: 'F1', run: describe },
      { key: 'Escape', run: close },
    ]),
  ];
}
