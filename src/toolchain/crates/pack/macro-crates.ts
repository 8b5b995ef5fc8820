// rustc cannot load a procedural macro here. Such a crate becomes a program, and leaves a stub in its place.
import { readFileSync } from 'node:fs';
import type { Macro } from '../crate-list.ts';
import type { Fetched } from './resolve.ts';

const MARK = /^#\[proc_macro(_derive|_attribute)?(?:\(([^\]]*)\))?\]/gm;
const MARKED_FUNCTION = new RegExp(`${MARK.source}[^]*?^pub fn (\\w+)`, 'gm');
const MOST_BRANCHES = 64;

/** The derives and attributes of a crate, each with the function behind it. */
export function macrosOf({ root }: Fetched): (Macro & { function: string })[] {
  const marked = [...readFileSync(root, 'utf8').matchAll(MARKED_FUNCTION)];
  return marked.flatMap(([, kind, settings = '', name = '']) => {
    const [derived, , ...helpers] = settings.match(/\w+/g) ?? [];
    if (!kind) return [];
    return { name: derived ?? name, function: name, ...(derived && { helpers }) };
  });
}

export const withoutMarks = (source: string): string => source.replace(MARK, '');

/** `tokio::select!` calls this from inside `macro_rules!`, where no reader of source can see it. */
function selectOutput(): string {
  const rules = Array.from({ length: MOST_BRANCHES + 1 }, (_, count) => {
    const names = Array.from({ length: count }, (_, at) => `_${at}`);
    const variants = names.map((name) => `${name}(${name}),`).join('');
    const bits = [8, 16, 32, 64].find((each) => count <= each);
    return `((${'_ '.repeat(count)})) => {
      pub(super) enum Out<${names.join()}> { ${variants} Disabled }
      pub(super) type Mask = u${bits};
    };`;
  });
  return `#[macro_export] macro_rules! select_priv_declare_output_enum { ${rules.join('\n')} }
    #[macro_export] macro_rules! select_priv_clean_pattern { () => {} }`;
}

/**
 * Its other helper takes `mut` and `ref` out of a pattern, to try it on a reference. A guard that
 * fails tries the pattern as it is, and moves nothing.
 */
export function withPlainSelect(source: string): string {
  return source.replace(
    /match &out \{\s*\$crate::select_priv_clean_pattern!\(\$bind\) => \{\}\s*_ => continue,\s*\}/,
    () => `#[allow(unreachable_patterns)] let out = {
      let (mut out, mut fits) = (out, false);
      match out { $bind if { fits = true; false } => unreachable!(), _ if fits => {} _ => continue }
      out
    };`,
  );
}

/** Each macro does nothing. Expanded code calls it, so that rustc still checks and counts its import. */
export function stubOf(crate: Fetched): string {
  return [
    '#![no_std]',
    ...macrosOf(crate).map(({ name }) => `#[macro_export] macro_rules! ${name} { () => {} }`),
    crate.name === 'tokio-macros' ? selectOutput() : '',
  ].join('\n');
}

/** What src/crates/run_macros.rs includes. */
export function dispatcherOf(crate: Fetched): string {
  const arms = macrosOf(crate).map(
    (macro) =>
      `"${macro.name}" => macros::${macro.function}(${macro.helpers ? '' : 'arguments, '}item),`,
  );
  return `match name { ${arms.join(' ')} _ => unreachable!() }`;
}
