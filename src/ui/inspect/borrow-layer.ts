// Draws a `BorrowWatch` in an editor. After an edit the drawing moves with the text, dimmed, until
// the next report replaces it.
import { RangeSet, StateEffect, StateField, type Extension, type Range } from '@codemirror/state';
import {
  Decoration,
  EditorView,
  GutterMarker,
  ViewPlugin,
  WidgetType,
  gutter,
  type DecorationSet,
} from '@codemirror/view';
import { signal } from '@preact/signals';
import type { Cell, Drawing } from '../../inspect/borrows/drawing.ts';
import type { Note } from '../../inspect/borrows/line-notes.ts';
import { lanesPart, notesPart, type Make } from './borrow-parts.ts';
import type { BorrowWatch } from './borrow-watch.ts';

/**
 * Text is put in an attribute, which CSS shows. A browser may copy a widget as it replaces a
 * selection, and the editor would then take the copy's text for typed code.
 */
const make: Make<HTMLElement> = (tag, attributes, children) => {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) made.setAttribute(name, value);
  made.append(
    ...children.map((child) =>
      typeof child === 'string' ? make('span', { 'data-words': child }, []) : child,
    ),
  );
  return made;
};

class Lanes extends GutterMarker {
  readonly #cells: Cell[];
  readonly #columns: number;

  constructor(cells: Cell[], columns: number) {
    super();
    this.#cells = cells;
    this.#columns = columns;
  }

  override toDOM(): HTMLElement {
    return lanesPart(make, this.#cells, this.#columns);
  }
}

class Notes extends WidgetType {
  readonly #notes: Note[];
  readonly #below?: string;

  /** `below` is the style of notes that go under their line, for lack of room beside it. */
  constructor(notes: Note[], below?: string) {
    super();
    this.#notes = notes;
    this.#below = below;
  }

  toDOM(): HTMLElement {
    const made = notesPart(make, this.#notes);
    // A screen reader would take them for code. It has the text form.
    made.ariaHidden = 'true';
    made.classList.toggle('below', this.#below !== undefined);
    if (this.#below) made.style.cssText = this.#below;
    return made;
  }
}

interface Layer {
  lanes: RangeSet<GutterMarker>;
  decorations: DecorationSet;
  /** Keeps the gutter's width where no line in view has a lane. */
  spacer?: Lanes;
  stale: boolean;
}

const NOTHING: Layer = { lanes: RangeSet.empty, decorations: Decoration.none, stale: false };
const setLayer = StateEffect.define<Layer>();

const layer = StateField.define<Layer>({
  create: () => NOTHING,
  update(old, { effects, changes, docChanged, startState }) {
    const set = effects.findLast((each) => each.is(setLayer));
    if (set) return set.value as Layer;
    if (!docChanged || old === NOTHING) return old;
    let kept = 0;
    changes.iterGaps((_from, _to, length) => (kept += length));
    if (kept < startState.doc.length / 2) return NOTHING;
    return {
      ...old,
      lanes: old.lanes.map(changes),
      decorations: old.decorations.map(changes),
      stale: true,
    };
  },
  provide: (field) => [
    EditorView.decorations.from(field, ({ decorations }) => decorations),
    EditorView.editorAttributes.from(field, ({ stale }) => ({
      class: stale ? 'borrows-stale' : '',
    })),
  ],
});

/** In characters of the code: a letter of a note, a lane, and the other gutters. */
const WIDTHS = { letter: 0.8, lane: 2.3, gutters: 8 };

function layerOf({ columns, rows }: Drawing, view: EditorView): Layer {
  const { doc } = view.state;
  const room =
    view.dom.clientWidth / view.defaultCharacterWidth - WIDTHS.gutters - columns * WIDTHS.lane;
  const lanes: Range<GutterMarker>[] = [];
  const decorations: Range<Decoration>[] = [];
  for (const [number, { cells, marks, notes }] of rows) {
    if (number > doc.lines) continue;
    const line = doc.line(number);
    lanes.push(new Lanes(cells, columns).range(line.from));
    for (const { from, to, tone } of marks.filter(({ to }) => to <= line.length)) {
      const mark = Decoration.mark({ class: `borrow-mark tone-${tone}` });
      decorations.push(mark.range(line.from + from, line.from + to));
    }
    if (notes.length === 0) continue;
    const width = notes.reduce((sum, { text }) => sum + text.length * WIDTHS.letter + 4, 0);
    const indent = Math.min(line.text.search(/\S|$/), 12);
    const below = `--indent:${indent};--room:${Math.max(16, Math.floor(room - indent))}`;
    const widget = new Notes(notes, line.length + width > room ? below : undefined);
    decorations.push(Decoration.widget({ widget, side: 1 }).range(line.to));
  }
  return {
    lanes: RangeSet.of(lanes, true),
    decorations: Decoration.set(decorations, true),
    spacer: new Lanes([], columns),
    stale: false,
  };
}

/** A browser that replaces a selection which ends at a note adds a line break of its own. */
const clearedBeforeReplacing = EditorView.domEventObservers({
  beforeinput(_event, view) {
    const { doc, selection } = view.state;
    const { from, to } = selection.main;
    if (view.state.field(layer) === NOTHING || to <= doc.lineAt(from).to) return;
    if (to === doc.lineAt(to).to) view.dispatch({ effects: setLayer.of(NOTHING) });
  },
});

const NO_LANES = new Lanes([], 0);

export function borrowLayer(watch: BorrowWatch, path: string): Extension {
  const follower = ViewPlugin.define((view) => {
    const width = signal(0);
    let live = true;
    const redraw = (): void => {
      const [latest, drawing, now] = [
        watch.latest.peek(),
        watch.drawing.peek(),
        view.state.field(layer),
      ];
      if (!latest || !drawing)
        return now === NOTHING ? undefined : view.dispatch({ effects: setLayer.of(NOTHING) });
      if (latest.files[path]?.replace(/\r\n?/g, '\n') !== view.state.doc.toString()) return;
      // Code that is half typed has no borrows yet, and the picture should not jump meanwhile.
      const { obstacle, collisions } = latest.report;
      if (obstacle && collisions.length === 0 && now.stale) return;
      view.dispatch({ effects: setLayer.of(layerOf(drawing, view)) });
    };
    // An editor cannot be changed while it is itself being made or changed.
    const soon = (): void => queueMicrotask(() => live && redraw());
    const stops = [watch.latest.subscribe(soon), width.subscribe(soon)];
    const resizes = new ResizeObserver(([entry]) => (width.value = entry?.contentRect.width ?? 0));
    resizes.observe(view.dom);
    return {
      destroy(): void {
        live = false;
        for (const stop of stops) stop();
        resizes.disconnect();
      },
    };
  });
  return [
    layer,
    follower,
    clearedBeforeReplacing,
    gutter({
      class: 'cm-borrows',
      markers: (view) => view.state.field(layer).lanes,
      initialSpacer: (view) => view.state.field(layer).spacer ?? NO_LANES,
      updateSpacer: (_, { state }) => state.field(layer).spacer ?? NO_LANES,
    }),
  ];
}
