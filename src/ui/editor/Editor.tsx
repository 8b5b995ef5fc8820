import { setDiagnostics } from '@codemirror/lint';
import { EditorState, type Extension } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { effect } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { warmCompiler } from '../page-compiler.ts';
import { Tabs } from '../controls/Tabs.tsx';
import { rustCompletion } from './completion.ts';
import { EditorTools } from './EditorTools.tsx';
import { editingExtensions } from './extensions.ts';
import { nameHover } from './hover.ts';
import { inlineTypes } from './inline-types.ts';
import { lintsFor, type LintOffer } from './lints.ts';
import { checkAsTyped, type Checker } from './live-check.ts';
import { Prober } from './prober.ts';
import { reindent, reindentKey } from './reindent-command.ts';
import type { Sources } from './sources.ts';
import { vimKeys } from './vim-keys.ts';

interface Props {
  sources: Sources;
  locked?: readonly string[];
  check: Checker;
  onRun(): void;
  focus?: boolean;
  /** Keys of its surroundings, to be named beside its own. */
  keys?: string;
  /** Further CodeMirror extensions for a file. Asked once for each file, when it is first shown. */
  extensions?(path: string): Extension;
  offer?: LintOffer;
  /** Controls that go beside the file tabs. */
  children?: ComponentChildren;
}

/** CodeMirror has one kind of line break. Looking at a file with another kind must not change it. */
const asShown = (text = ''): string => text.replace(/\r\n?/g, '\n');

/** Keeps one view in step with `sources`. Each file has a state, and so an undo history, of its own. */
function attach(parent: HTMLElement, props: () => Props): () => void {
  const { sources, focus } = props();
  const states = new Map<string, EditorState>();
  const view = new EditorView({ parent });
  const prober = new Prober(sources, (files) => props().check(files));
  let shown: string | undefined;

  const onChange = EditorView.updateListener.of(({ docChanged, state }) => {
    if (!docChanged || shown === undefined) return;
    const [files, text] = [sources.files.peek(), state.doc.toString()];
    if (asShown(files[shown]) !== text) sources.edit({ ...files, [shown]: text });
  });
  const newState = (path: string, doc: string): EditorState => {
    const locked = props().locked?.includes(path) ?? false;
    return EditorState.create({
      doc,
      extensions: [
        vimKeys,
        editingExtensions(path, locked, () => props().onRun()),
        path.endsWith('.rs')
          ? [
              rustCompletion(path, prober),
              nameHover(path, prober),
              inlineTypes(path, prober),
              reindentKey,
            ]
          : [],
        props().extensions?.(path) ?? [],
        onChange,
      ],
    });
  };

  const stops = [
    effect(() => {
      const path = sources.active.value;
      const text = asShown(sources.files.value[path]);
      if (path !== shown) {
        if (shown !== undefined) states.set(shown, view.state);
        shown = path;
        view.setState(states.get(path) ?? newState(path, text));
      }
      if (view.state.doc.toString() !== text) {
        view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: text } });
        view.dispatch(setDiagnostics(view.state, []));
      }
    }),
    effect(() => {
      const [path, findings] = [sources.active.value, sources.findings.value];
      const text = findings?.files[path];
      if (findings && text === view.state.doc.toString()) {
        view.dispatch(
          setDiagnostics(view.state, lintsFor(findings.diagnostics, path, text, props().offer)),
        );
      }
    }),
    effect(() => {
      const place = sources.cursor.value;
      if (!place) return;
      // After the batch that may also have changed the file.
      queueMicrotask(() => {
        const line = view.state.doc.line(Math.min(place.line, view.state.doc.lines));
        view.dispatch({
          selection: { anchor: Math.min(line.to, line.from + place.column - 1) },
          scrollIntoView: true,
        });
        view.focus();
      });
    }),
    checkAsTyped(sources, (files) => props().check(files)),
  ];
  view.contentDOM.addEventListener('focus', warmCompiler);
  if (focus) view.focus();
  return () => {
    for (const stop of stops) stop();
    view.destroy();
  };
}

const OWN_KEYS = 'Tab completes · F1 describes · F8 next error · Esc then Tab leaves';

const byRole = (a: string, b: string): number =>
  Number(a.endsWith('.toml')) - Number(b.endsWith('.toml'));

export function Editor(props: Props): JSX.Element {
  const { sources, locked = [], children } = props;
  const latest = useRef(props);
  latest.current = props;
  const parent = useRef<HTMLDivElement>(null);
  useLayoutEffect(
    () => (parent.current ? attach(parent.current, () => latest.current) : undefined),
    [sources],
  );

  const reindentShown = (): void => {
    const view = parent.current && EditorView.findFromDOM(parent.current);
    if (view) reindent(view);
  };

  const active = sources.active.value;
  const paths = Object.keys(sources.files.value).sort(byRole);
  const errors = sources.findings.value?.diagnostics.filter(({ level }) => level === 'error') ?? [];
  const title = (path: string): JSX.Element => (
    <>
      {path.replace(/^src\//, '')}
      {locked.includes(path) && <small> locked</small>}
      {errors.some(({ spans }) => spans.some(({ file, primary }) => primary && file === path)) && (
        <span class="dot" role="img" aria-label="has errors" />
      )}
    </>
  );
  return (
    <div class="editor">
      {(paths.length > 1 || children) && (
        <div class="editor-head">
          <Tabs
            label="Files"
            tabs={paths.map((path) => [path, title(path)])}
            selected={active}
            onSelect={(path) => (sources.active.value = path)}
          />
          {children}
        </div>
      )}
      <div class="editor-view" ref={parent} />
      <div class="editor-foot">
        <EditorTools
          onReindent={
            active.endsWith('.rs') && !locked.includes(active) ? reindentShown : undefined
          }
        />
        <p class="editor-keys" aria-hidden="true">
          {['Ctrl+Enter runs', props.keys, OWN_KEYS].filter(Boolean).join(' · ')}
        </p>
      </div>
    </div>
  );
}
