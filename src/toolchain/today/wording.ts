// Makes the messages of a nightly with open gates read as stable Rust's do.
import type { Diagnostic } from '../types.ts';

export const remark = (level: 'note' | 'help', message: string): Diagnostic => ({
  level,
  message,
  spans: [],
  children: [],
  rendered: '',
});

/** Warnings about the gates that we open, or about what is no longer new. */
export function isOutdated({ level, code, spans, message }: Diagnostic): boolean {
  if (level !== 'warning') return false;
  if (code === 'incomplete_features' || code === 'stable_features') return spans.length === 0;
  return message === 'unknown diagnostic attribute';
}

const ABOUT_GATES = /#!\[feature|-Z ?[a-z]|this compiler was built on|\bnightly\b/;

/** The diagnostic in stable Rust's words. It is the same object if nothing had to change. */
export function reworded(diagnostic: Diagnostic): Diagnostic {
  const { code, message } = diagnostic;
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
