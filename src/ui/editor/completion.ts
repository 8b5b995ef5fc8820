import {
  autocompletion,
  insertCompletionText,
  pickedCompletion,
  type Completion,
  type CompletionContext,
  type CompletionResult,
} from '@codemirror/autocomplete';
import { syntaxTree } from '@codemirror/language';
import type { Extension } from '@codemirror/state';
import type { Offer } from '../../inspect/names/offers.ts';
import { element } from '../page/dom.ts';
import { loadNames, type Prober } from './prober.ts';

type Option = Completion & Pick<Offer, 'use'>;

const VALID_FOR = /^\p{XID_Continue}*$/u;

const words = (type: string, list: string): Completion[] =>
  list.split(' ').map((label) => ({ label, type }));

const LANGUAGE = [
  ...words(
    'keyword',
    'as async await break const continue crate dyn else enum extern false fn for if impl in let loop match mod move mut pub ref return self Self static struct super trait true type unsafe use where while',
  ),
  ...words(
    'type',
    'bool char str u8 u16 u32 u64 u128 usize i8 i16 i32 i64 i128 isize f32 f64 String Vec Box Option Some None Result Ok Err',
  ),
  ...words(
    'function',
    'println! print! eprintln! format! vec! assert! assert_eq! panic! todo! matches! write! writeln!',
  ),
];

function localNames({ state, pos }: CompletionContext): Completion[] {
  const names = new Map<string, string>();
  syntaxTree(state).iterate({
    enter: ({ name, from, to }) => {
      if (!name.endsWith('Identifier') || (from <= pos && pos <= to)) return;
      const label = state.sliceDoc(from, to);
      if (/^\w+$/.test(label)) names.set(label, name === 'TypeIdentifier' ? 'type' : 'variable');
    },
  });
  return [...names].map(([label, type]) => ({ label, type, boost: 1 }));
}

/** Whether what is typed so far asks for a list. */
function isDue(before: string, typed: string): boolean {
  // `5.` and `5.0` are the start of a number, and `..` is a range.
  const isNumber = /(^|[^\w.])\d[\d_]*\.$/.test(before) && !/^\p{L}/u.test(typed);
  if (/(^|[^.])\.$/.test(before)) return !isNumber;
  return before.endsWith('::') || (typed.length >= 2 && !/^\d/.test(typed));
}

async function complete(
  context: CompletionContext,
  path: string,
  prober: Prober,
): Promise<CompletionResult | null> {
  const { state, pos, explicit } = context;
  if (/Comment|String|Char/.test(syntaxTree(state).resolveInner(pos, -1).name)) return null;
  const line = state.doc.lineAt(pos);
  const [typed = ''] =
    /\p{XID_Continue}*$/u.exec(state.sliceDoc(Math.max(line.from, pos - 200), pos)) ?? [];
  const from = pos - typed.length;
  const before = state.sliceDoc(Math.max(line.from, from - 200), from);
  if (!explicit && !isDue(before, typed)) return null;

  const names = await loadNames();
  const check = prober.lane('typing', () => !context.aborted);
  const found = await names?.offersAt(prober.cursor(path, state, from), names.crates, check);
  const optionOf = ({ label, kind, detail, rank, use }: Offer): Option => {
    const option = { label, detail, type: kind, boost: -rank, use };
    if (!use || !names) return option;
    const apply: Completion['apply'] = (view, picked, start, end) => {
      const changes = names.useInsertion(prober.cursor(path, view.state, start), names.crates, use);
      const completed = insertCompletionText(view.state, label, start, end);
      view.dispatch({ ...completed, annotations: pickedCompletion.of(picked) }, { changes });
    };
    return { ...option, apply };
  };
  if (found?.complete) return { from, options: found.offers.map(optionOf), validFor: VALID_FOR };

  const isMember = /(^|[^.])\.$|::$/.test(before);
  // With no list of members, the next letters ask again: the compiler may have loaded by then.
  if (isMember && typed.length < 2 && !explicit) return null;
  // A loose match is no reason to import something.
  const items = (found?.offers ?? []).filter(
    ({ label, use }) => !use || label.startsWith(typed.slice(0, 2)),
  );
  const labels = new Set(items.map(({ label }) => label));
  const general = isMember ? [] : LANGUAGE.filter(({ label }) => !labels.has(label));
  const offered = [...general, ...items.filter(({ use, label }) => !use || /^\p{Lu}/u.test(label))];
  const known = new Set(offered.map(({ label }) => label.replace('!', '')));
  const locals = localNames(context).filter(({ label }) => !known.has(label));
  const validFor = (text: string): boolean => VALID_FOR.test(text) && text.startsWith(typed);
  return { from, options: [...general, ...items.map(optionOf), ...locals], validFor };
}

function useNote({ use }: Option): HTMLElement | null {
  return use ? element('span', { className: 'completion-use' }, ` use ${use}`) : null;
}

export function rustCompletion(path: string, prober: Prober): Extension {
  return autocompletion({
    override: [(context) => complete(context, path, prober)],
    addToOptions: [{ render: useNote, position: 90 }],
    // A probe is the slow part, so it starts almost at once.
    activateOnTypingDelay: 30,
    defaultKeymap: false,
    icons: false,
  });
}
