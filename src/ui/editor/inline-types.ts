import { StateEffect, StateField, type Extension } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  ViewPlugin,
  WidgetType,
  type DecorationSet,
} from '@codemirror/view';
import { effect } from '@preact/signals';
import { loadState } from '../page-compiler.ts';
import { element } from '../page/dom.ts';
import { editorSettings } from './editor-settings.ts';
import { loadNames, type Prober } from './prober.ts';

/** Longer than the pause before a check, so that errors come first. */
const PAUSE_MS = 900;
const LONGEST = 32;

class TypeLabel extends WidgetType {
  readonly type: string;

  constructor(type: string) {
    super();
    this.type = type;
  }

  override eq({ type }: TypeLabel): boolean {
    return type === this.type;
  }

  override toDOM(): HTMLElement {
    const { type } = this;
    const label = element('span', { className: 'inline-type', title: type });
    // Drawn by the style sheet, so that it is never taken for a part of the code.
    label.dataset.type = type.length > LONGEST ? `${type.slice(0, LONGEST - 1)}…` : type;
    return label;
  }
}

const setLabels = StateEffect.define<DecorationSet>();

const labels = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (shown, { changes, effects }) =>
    effects.find((each) => each.is(setLabels))?.value ?? shown.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

/** While the setting is on, shows the type after each variable that has none written. */
export function inlineTypes(path: string, prober: Prober): Extension {
  const follower = ViewPlugin.define((view) => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    let latest = 0;

    async function show(on: boolean, own: number): Promise<void> {
      if (!on && view.state.field(labels).size === 0) return;
      const { files } = prober.cursor(path, view.state, 0);
      const check = prober.lane('reading', () => own === latest);
      const types = on ? await (await loadNames())?.inferredTypes(files, path, check) : [];
      if (own !== latest || !types) return;
      const ranges = types.map(({ offset, type }) =>
        Decoration.widget({ widget: new TypeLabel(type), side: 1 }).range(offset),
      );
      view.dispatch({ effects: setLabels.of(Decoration.set(ranges, true)) });
    }

    let seen = prober.sources.files.peek();
    const stop = effect(() => {
      const on = editorSettings.value.types && loadState.value.phase === 'ready';
      const edited = seen !== prober.sources.files.value;
      seen = prober.sources.files.value;
      clearTimeout(timer);
      timer = setTimeout(show, on && edited ? PAUSE_MS : 0, on, (latest += 1));
    });
    return {
      destroy() {
        stop();
        clearTimeout(timer);
        latest += 1;
      },
    };
  });
  return [labels, follower];
}
