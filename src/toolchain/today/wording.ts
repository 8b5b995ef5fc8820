// Makes the messages of a nightly with open gates read as stable Rust's do.
import type { Diagnostic } from '../types.ts';
import { NEWER_LINTS } from './newer-lints.ts';

export const remark = (level: 'note' | 'help', message: string): Diagnostic => ({
  level,
  message,
  spans: [],
  children: [],
  rendered: '',
});

/** Warnings that come of the open gates or the respelling, or of not knowing a newer name. */
export function isOutdated({ level, code, spans, message }: Diagnostic, source: string): boolean {
  if (level !== 'warning') return false;
  const at = source.slice(spans[0]?.start ?? source.length);
  switch (code) {
    case 'incomplete_features':
    case 'stable_features':
      return spans.length === 0;
    case 'elided_lifetimes_in_associated_constant':
      return true;
    case 'unknown_lints':
      return NEWER_LINTS.has(/`(\w+)`/.exec(message)?.[1] ?? '');
    case 'unused_braces':
      return at.startsWith('const');
    case 'unreachable_patterns':
      return spans.length === 1 && at.startsWith('Err(') && source.includes('Infallible');
    default:
      return message === 'unknown diagnostic attribute' && at.includes('do_not_recommend');
  }
}

/** `use<'a>` is compiled as a bound, which would show in the name of the type. */
export function withCaptureLists(diagnostic: Diagnostic): Diagnostic {
  const text = JSON.stringify(diagnostic);
  const shown = text.replace(/(\w+::)*__Captures</g, 'use<');
  return shown === text ? diagnostic : (JSON.parse(shown) as Diagnostic);
}

const ABOUT_GATES = /#!\[feature|this compiler was built on/;

/** The diagnostic in stable Rust's words. It is the same object if nothing had to change. */
export function reworded(diagnostic: Diagnostic, gapNote?: string): Diagnostic {
  const { code, message } = diagnostic;
  if (gapNote) {
    // The compiler's guess at a similar name, and its reasons, would only mislead.
    const isFix = ({ spans }: Diagnostic): boolean => spans.some((span) => span.replacement);
    const fixes = /^E0(597|716)$/.test(code ?? '') ? diagnostic.children.filter(isFix) : [];
    const isCrash = message.startsWith('compiler/');
    const plain = isCrash ? 'an `async fn` cannot be passed for an `AsyncFn` here' : message;
    return { ...diagnostic, message: plain, children: [remark('note', gapNote), ...fixes] };
  }
  if (code === 'E0725') {
    const message = '`#![feature]` may not be used on the stable release channel';
    return { ...diagnostic, code: 'E0554', message, children: [remark('help', 'remove it')] };
  }
  if (message === '`let` expressions in this position are unstable') {
    return {
      level: 'error',
      message: 'let chains are only allowed in Rust 2024 or later',
      spans: diagnostic.spans,
      children: [remark('help', 'use edition 2024, or put one `if` inside the other')],
      rendered: '',
    };
  }
  const nameless = message.replace(/^use of (unstable library feature) '[^]*/, 'use of an $1');
  const children = diagnostic.children.filter((child) => !ABOUT_GATES.test(child.message));
  const same = nameless === message && children.length === diagnostic.children.length;
  return same ? diagnostic : { ...diagnostic, message: nameless, children };
}
