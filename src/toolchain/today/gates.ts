// The language features that were behind a gate in the page's compiler and are stable today.
import type { Edition } from '../types.ts';
import type { Tokens } from './tokens.ts';

/** Always open, so that one spare process serves nearly every program. */
const USUAL = [
  'associated_type_bounds',
  'async_closure',
  'cfg_target_abi',
  'const_extern_fn',
  'const_fn_floating_point_arithmetic',
  'const_mut_refs',
  'const_refs_to_cell',
  'const_refs_to_static',
  'diagnostic_namespace',
  'exclusive_range_pattern',
  'if_let_guard',
  'imported_main',
  'inline_const',
  'lint_reasons',
  'offset_of_nested',
  'raw_ref_op',
  'trait_upcasting',
];

/** Unfinished in this compiler, and so open only for source that can need them. */
const ON_DEMAND = {
  generic_arg_infer: /;\s*_\s*\]/,
  min_exhaustive_patterns: /\bInfallible\b|\benum\s+\w+\s*\{\s*\}/,
  repr128: /\brepr\s*\(\s*[iu]128\b/,
  target_feature_11: /\btarget_feature\s*\(/,
};

/** Where each chain of conditions with a `let` in it ends: `=>` for a guard, `{` for the rest. */
function chainEnds(tokens: Tokens): string[] {
  return tokens.find('let').flatMap((at) => {
    if (!/^(if|while|&&)$/.test(tokens.text(at - 1))) return [];
    const next = tokens.seek(tokens.seek(at + 1, /^(=|;|let)$/), /^(&&|=>|\{|;|let)$/);
    if (tokens.text(at - 1) !== '&&' && tokens.text(next) !== '&&') return [];
    let end = tokens.seek(next, /^(let|=>|\{|;)$/);
    // A later `let` of the same chain speaks for it.
    if (tokens.text(end) === 'let') return [];
    if (tokens.text(tokens.after(end)) === '=>') end = tokens.after(end);
    return [tokens.text(end)];
  });
}

/** Before edition 2024, only a match guard may be a let chain. One gate opens both kinds. */
function allowsChains(edition: Edition, sources: readonly Tokens[]): boolean {
  if (edition === '2024') return true;
  const ends = sources.flatMap(chainEnds);
  return ends.length > 0 && ends.every((end) => end === '=>');
}

export function gatesFor(edition: Edition, sources: readonly Tokens[]): string[] {
  const needed = Object.entries(ON_DEMAND).filter(([, sign]) =>
    sources.some(({ source }) => sign.test(source)),
  );
  return [
    ...USUAL,
    ...needed.map(([gate]) => gate),
    ...(allowsChains(edition, sources) ? ['let_chains'] : []),
  ];
}
