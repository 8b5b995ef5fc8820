// Makes a refusal point at the learner's code. rustc and a panic speak of the checks' file as
// readily as of any other, but a learner can neither see that file nor change it.
import { shorten } from '../nucleus/abi/print.ts';
import { render } from '../toolchain/render.ts';
import { remark } from '../toolchain/today/wording.ts';
import type { Diagnostic, Files, Place, Span } from '../toolchain/types.ts';
import { CHECKS_PATH } from './report.ts';
import type { CheckResult } from './verdict.ts';

export interface GradedCode {
  /** As the learner wrote it, without what the grader adds after the root's last line. */
  answer: Files;
  /** The text of `checks.rs`. */
  checks: string;
}

const ERRORS_SHOWN = 2;
const LINE_SHOWN = 200;

/** How rustc spells the modules that the grader adds. */
const HIDDEN_PATH = /\b(?:crate::)?__(?:checks|rejected)::/g;

const isOwn = ({ file, line }: Place, { answer }: GradedCode): boolean =>
  Object.hasOwn(answer, file) && line <= (answer[file] ?? '').split('\n').length;

/** The whole lines that the error marks in the checks. */
function linesOfChecks({ spans }: Diagnostic, { checks }: GradedCode): string[] {
  return spans
    .filter(({ file }) => file === CHECKS_PATH)
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, end }) => {
      const from = checks.lastIndexOf('\n', start) + 1;
      const lines = checks.slice(from, `${checks}\n`.indexOf('\n', end));
      return shorten(lines.replace(/\s*\n\s*/g, ' ').trim(), LINE_SHOWN);
    });
}

/** Where the answer defines one of `names`. With several such places, any choice could mislead. */
function definitionOf(keyword: string, names: string[] | null, { answer }: GradedCode): Span[] {
  const found = Object.entries(answer).flatMap(([file, text]) =>
    [...text.matchAll(new RegExp(`(?<=\\b(?:${keyword}) )\\w+`, 'g'))]
      .filter(([name]) => names?.includes(name))
      .map(({ 0: name, index: start }): Span => {
        const before = text.slice(0, start).split('\n');
        const place = { file, line: before.length, column: (before.at(-1) ?? '').length + 1 };
        const label = 'the checks use this';
        return { ...place, start, end: start + name.length, primary: true, label };
      }),
  );
  return found.length === 1 ? found : [];
}

/** A lifetime that is too strict, or a missing trait, is an error only where the checks use it. */
function likelyCause(error: Diagnostic, code: GradedCode): Span[] {
  const named = definitionOf('struct|enum|trait', error.message.match(/\w+/g), code);
  const called = linesOfChecks(error, code)
    .join(' ')
    .match(/\w+(?=\()/g);
  return named.length > 0 ? named : definitionOf('fn', called, code);
}

/** The error without its quotations of the checks, and without advice to change them. */
function inOwnCode(error: Diagnostic, code: GradedCode): Diagnostic {
  const own = (spans: Span[]): Span[] => spans.filter((span) => isOwn(span, code));
  // A label can hold the two types that differ. One that says "here" means nothing without its line.
  const labels = error.spans
    .flatMap((span) => (isOwn(span, code) ? [] : (span.label ?? [])))
    .filter((label) => !/\bhere\b/.test(label));
  const children = error.children
    .filter(({ level, message, spans }) =>
      spans.length > 0
        ? own(spans).length > 0
        : level === 'note' || message.startsWith('the trait '),
    )
    .map((child) => ({ ...child, spans: own(child.spans) }));
  const spans = own(error.spans);
  const shown = [...spans, ...children.flatMap((child) => child.spans)];
  return {
    ...error,
    spans: shown.length > 0 ? spans : likelyCause(error, code),
    children: [...[...new Set(labels)].map((label) => remark('note', label)), ...children],
  };
}

/** The errors that came of compiling the grader's code with an answer that compiles alone. */
export function blameErrors(
  errors: Diagnostic[],
  code: GradedCode,
): Pick<CheckResult, 'input' | 'actual' | 'place'> {
  const first = errors.slice(0, ERRORS_SHOWN);
  const shown = first.map((error) => inOwnCode(error, code));
  const [span] = shown.flatMap((error) => [error, ...error.children]).flatMap(({ spans }) => spans);
  const lines = new Set(first.flatMap((error) => linesOfChecks(error, code)));
  const texts = new Set(shown.map((error) => render(error, code.answer)));
  return {
    input: [...lines].join('\n') || undefined,
    actual: [...texts].join('').replace(HIDDEN_PATH, '').trim(),
    place: span && { file: span.file, line: span.line, column: span.column },
  };
}

/** A sentence for each type in `message` that the checks define. */
export function hiddenTypesIn(message: string, { checks }: GradedCode): string[] {
  const words = new Set(message.match(/\w+/g));
  return [...checks.matchAll(/(?<=^ *(?:struct|enum) )\w+/gm)]
    .filter(([name]) => words.has(name))
    .map(
      ([name]) =>
        `\`${name}\` is a type of the checks' own, and your code must accept it as it is.`,
    );
}

/** How a limit, and a report of undefined behaviour, say that they were in the checks. */
const ENDED_IN_CHECKS = new RegExp(
  ` It was at ${CHECKS_PATH}, line \\d+\\.|(?:\\n(?:help|note): .*)?\\n *--> ${CHECKS_PATH}.*(?:\\n(?:[ \\d]*\\||\\.\\.\\.).*)*`,
  'g',
);

/** A check that ended outside the learner's files has no place to go to. */
export function blameResult(result: CheckResult, code: GradedCode): CheckResult {
  if (result.passed) return result;
  const { place, ...rest } = result;
  const actual = result.actual?.replace(ENDED_IN_CHECKS, '');
  if (!place || isOwn(place, code)) return { ...result, actual };
  const line = place.file === CHECKS_PATH && code.checks.split('\n')[place.line - 1]?.trim();
  const lead = line ? `The check panicked at \`${line}\`` : 'It panicked';
  return { ...rest, actual: actual?.replace(/^It panicked at \S+:\d+:\d+/, () => lead) };
}
