// Rewords what rustc says about the stand-ins, so that it speaks of attributes and derives.
import { Problem } from '../../common/problem.ts';
import type { Export } from '../../expand/expansion.ts';
import { DERIVE_NAMES } from '../../expand/derives.ts';
import type { Diagnostic, Span } from '../../toolchain/types.ts';
import type { Package } from '../../cargo/package.ts';
import { USABLE, WASM_ROUTE } from '../../cargo/site-crates.ts';
import { GENERATED, retrace } from './retrace.ts';
import { remark, type SourceMap } from './source-map.ts';

/** The code uses a crate that cannot be had here. */
export class UnusableCrate extends Problem {
  readonly span: Span;

  constructor(name: string, span: Span) {
    super(
      `${span.file}, line ${span.line}, uses the crate \`${name}\`, which is not available here: source can use only ${USABLE}.`,
      WASM_ROUTE,
    );
    this.span = span;
  }
}

const MISSING_TRAIT =
  /^`(.+)` does not implement `(Encode|Decode|TypeInfo|Serialize|Deserialize)`$/;
const BAD_INDEX = 'each variant needs an index of its own, from 0 to 255';

/** What to do about a type for which a derive is no answer. */
const CURES: [type: RegExp, cure: string][] = [
  [/^[ui]size$/, 'its size depends on the machine, so SCALE leaves it out: use `u32` or `u64`'],
  [
    /^(\w+::)*Hash(Map|Set)</,
    'its order is not fixed, so SCALE leaves it out: use `BTreeMap` or `BTreeSet`',
  ],
  [/^f(32|64)$/, 'an ABI cannot describe a float: use a whole number of a small unit'],
  [/^char$/, 'SCALE has no `char`: use a `String` or a `u32`'],
  [/\bRuntimeError$/, 'return `Result<_, String>`, and convert with `.map_err(|e| e.to_string())`'],
  [
    /^&/,
    'decoding makes a new value, so use a type that owns its data, such as `String` or `Vec<u8>`',
  ],
];

const primaryOf = ({ spans }: Diagnostic): Span | undefined => spans.find(({ primary }) => primary);
const isError = ({ level }: Diagnostic): boolean => level === 'error';
const quoted = (names: Iterable<string>): string =>
  [...names].map((name) => `\`${name}\``).join(' or ');

/** The name of an attribute or a derive that the expander left where it was. */
function leftUnexpanded({ message, children }: Diagnostic): string | undefined {
  const isOurs =
    message.includes(', found macro `') ||
    children.some((child) => child.message.endsWith('it is a function-like macro'));
  const pattern = /^(?:expected|cannot find) (?:attribute|derive macro)[^`]*`(.+)`/;
  return isOurs ? pattern.exec(message)?.[1] : undefined;
}

/** One error for each type that lacks a derive, however many traits and places it takes. */
function mergeMissingTraits(diagnostics: Diagnostic[], sources: SourceMap): Diagnostic[] {
  const found = diagnostics.map(({ message }) => MISSING_TRAIT.exec(message) ?? []);
  return diagnostics.flatMap((diagnostic, index) => {
    const type = found[index]?.[1];
    if (!type) return [diagnostic];
    if (found.findIndex((other) => other[1] === type) < index) return [];
    const traits = DERIVE_NAMES.filter((name) =>
      found.some((other) => other[1] === type && other[2] === name),
    );
    const name = /^(?:\w+::)*([\p{L}\d_]+)/u.exec(type)?.[1];
    const declared = new RegExp(`\\b(struct|enum)\\s+${name}\\b`);
    const isOwn = name && Object.values(sources.project).some((text) => declared.test(text));
    const cure = isOwn
      ? `add \`#[derive(${traits.join(', ')})]\` to \`${name}\``
      : CURES.find(([pattern]) => pattern.test(type))?.[1];
    const spans = diagnostic.spans
      .filter(({ primary }) => primary)
      .map((span) => ({ ...span, label: 'needed here' }));
    const message = `\`${type}\` does not implement ${quoted(traits)}`;
    const children = cure
      ? [remark('help', cure)]
      : diagnostic.children.filter(({ spans }) => spans.length > 0);
    return [sources.rendered({ ...diagnostic, message, spans, children })];
  });
}

/** The parts of a diagnostic to change, if it needs other words. */
function reworded(
  diagnostic: Diagnostic,
  sources: SourceMap,
  exports: readonly Export[],
): Partial<Diagnostic> | undefined {
  const { message, children, code, spans } = diagnostic;
  const span = primaryOf(diagnostic);
  const bare = spans
    .filter(({ primary }) => primary)
    .map((each) => ({ ...each, label: undefined }));

  if (message.includes('__old_timer_form')) {
    return {
      message:
        'vrs-core-sdk 0.2 does not take `set_timer!(delay, handler(a, b))`, so Cargo will refuse this',
      spans: bare,
      children: [remark('help', 'write `set_timer!(delay, handler, a, b)`')],
    };
  }
  const [, missing] = /^cannot find macro `(.+)` in this scope$/.exec(message) ?? [];
  if (
    missing &&
    span &&
    !/^\s*!/.test(sources.textOf({ ...span, start: span.end, end: span.end + 9 }))
  ) {
    const kind = /^\p{Lu}/u.test(missing) ? 'derive macro' : 'attribute';
    return { message: `cannot find ${kind} \`${missing}\` in this scope` };
  }
  const unexpanded = leftUnexpanded(diagnostic);
  if (unexpanded) {
    const note =
      '`#[nucleus]` goes on a module, the other attributes on a free function, and a derive on a struct or an enum';
    return {
      message: `\`${unexpanded}\` cannot be expanded in this place`,
      spans: bare,
      children: [
        remark('note', note),
        remark('help', `if a macro writes this item, write it out. Or: ${WASM_ROUTE}`),
      ],
    };
  }
  const [, hidden] = /^cannot find (?:function|value) `(?:r#)?(.+?)` in /.exec(message) ?? [];
  if (hidden && exports.some((entry) => entry.function === hidden)) {
    const help = `the attribute on \`${hidden}\` hides it from other code: move its body into a plain function, and call that from both`;
    return { children: [remark('help', help)] };
  }
  if (code === 'E0080' && spans.some(({ label }) => label?.includes(BAD_INDEX))) {
    return {
      message: BAD_INDEX,
      spans: bare,
      children: [],
    };
  }
  const [, wide] = /^the trait bound `(.+): \w+::CompactAs` is not/.exec(message) ?? [];
  if (wide) {
    const note = 'only `u8` to `u128`, and types that derive `CompactAs`, can be compact';
    const changes = { spans: bare, children: [remark('note', note)] };
    return { ...changes, message: `\`${wide}\` has no compact encoding` };
  }
  const texts = [message, ...spans.map(({ label }) => label ?? '')];
  if (children.length === 0 && texts.some((text) => text.includes('undeclared crate or module'))) {
    const note = `a crate has to be listed in Cargo.toml, and source here can use only ${USABLE}`;
    return { children: [remark('note', note), remark('help', `for any other: ${WASM_ROUTE}`)] };
  }
  return undefined;
}

/** Errors that only follow from another: they are about generated code, or code left unexpanded. */
function withoutEchoes(diagnostics: Diagnostic[]): Diagnostic[] {
  const isEcho = (each: Diagnostic): boolean =>
    leftUnexpanded(each) !== undefined ||
    (GENERATED.test(each.message) && each.code !== 'deprecated');
  const isCause = (each: Diagnostic): boolean =>
    isError(each) &&
    !isEcho(each) &&
    !/^cannot find attribute `(codec|serde|scale_info)`/.test(each.message);
  const unresolved = diagnostics.some(({ message }) =>
    /^(cannot find macro|unresolved import)/.test(message),
  );
  if (!diagnostics.some(isCause)) {
    const unexpanded = diagnostics.filter(leftUnexpanded);
    return unexpanded.length > 0 ? unexpanded : diagnostics;
  }
  const lacksDerives = unresolved || diagnostics.some(leftUnexpanded);
  // Where the source parses, an item that was left unexpanded is a cause in its own right.
  const parses = !diagnostics.some((each) => isCause(each) && !each.code);
  return diagnostics.filter(
    (each) =>
      (!isEcho(each) || (parses && leftUnexpanded(each))) &&
      !(lacksDerives && MISSING_TRAIT.test(each.message)),
  );
}

/** Throws `UnusableCrate` where that is the cause of the errors. */
export function explain(
  raw: readonly Diagnostic[],
  sources: SourceMap,
  own: Package,
  exports: readonly Export[],
): Diagnostic[] {
  const traced = withoutEchoes(raw.map((diagnostic) => retrace(diagnostic, sources)));
  for (const diagnostic of traced.filter(({ code }) => /^E04(32|33|63)$/.test(code ?? ''))) {
    const span = primaryOf(diagnostic);
    const [, first = ''] =
      /^(?:extern crate |::)?(\w+)/.exec(span ? sources.textOf(span) : '') ?? [];
    const name = own.unusable.get(first);
    if (span && name) throw new UnusableCrate(name, span);
  }
  const worded = mergeMissingTraits(traced, sources).map((diagnostic) => {
    const changes = reworded(diagnostic, sources, exports);
    return changes ? sources.rendered({ ...diagnostic, ...changes }) : diagnostic;
  });
  // A type is copied into several derives, and an error in it comes back from each.
  const keyOf = (each: Diagnostic): string =>
    JSON.stringify([
      each.message,
      primaryOf(each)?.file,
      primaryOf(each)?.[each.message === BAD_INDEX ? 'line' : 'start'],
    ]);
  const keys = worded.map(keyOf);
  return worded.filter((each, index) => keys.indexOf(keyOf(each)) === index);
}
