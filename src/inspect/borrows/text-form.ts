// A report as sentences. They say all that the drawing does, and list the brief borrows too.
import type { Borrow, BorrowReport, Collision, FunctionBorrows, Owner } from './borrow-report.ts';
import { eventWords, linesWords, listed } from './phrases.ts';

export interface Passage {
  title: string;
  /** One for each variable, with code between backticks. */
  paragraphs: string[];
}

const sentence = (words: string): string => `${words.charAt(0).toUpperCase()}${words.slice(1)}.`;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, at) => from + at);

function keeperWords({ keeper }: Borrow): string {
  switch (keeper.kind) {
    case 'use':
      return `, until the last use of \`${keeper.name}\` on line ${keeper.at.line}`;
    case 'again':
      return `, because each iteration uses \`${keeper.name}\` on line ${keeper.at.line}`;
    case 'drop':
      return `, until \`${keeper.name}\` is dropped on line ${keeper.at.line}`;
    case 'loop':
      return ', until the loop ends';
    case 'caller':
      return ', and after the function has returned';
    case 'nothing':
      return ', and the borrow is never used';
    case 'call':
      return '';
  }
}

function borrowSentence(borrow: Borrow): string {
  const { what, mutable, holders, lines } = borrow;
  const by = holders.length > 0 ? ` by ${listed(holders)}` : '';
  const manner = mutable ? ' mutably' : '';
  return sentence(
    `${what} is borrowed${manner}${by} on ${linesWords(lines)}${keeperWords(borrow)}`,
  );
}

function ownerParagraph(owner: Owner, borrows: Borrow[]): string {
  const { name, type, kind, stretches, events, brief } = owner;
  const owned = stretches
    .filter(({ state }) => state !== 'moved' && state !== 'unset')
    .flatMap(({ from, to }) => range(from, to));
  const has = {
    reference: 'is a reference, in scope',
    captured: 'is captured',
    value: 'owns its value',
    plain: 'owns its value',
  }[kind];
  const briefly = [
    ...(brief.shared.length > 0 ? [`on ${linesWords(brief.shared)}`] : []),
    ...(brief.mutable.length > 0 ? [`mutably on ${linesWords(brief.mutable)}`] : []),
  ];
  return [
    `\`${name}: ${type}\` ${owned.length > 0 ? `${has} on ${linesWords(owned)}` : 'never has a value'}.`,
    ...borrows.map(borrowSentence),
    ...(briefly.length > 0 ? [`It is borrowed for a moment ${briefly.join(', and ')}.`] : []),
    ...events.map((event) => `On line ${event.at.line}, ${eventWords(event)}.`),
  ].join(' ');
}

function passageOf({ title, file, owners, borrows }: FunctionBorrows, named: boolean): Passage {
  const of = (owner?: number): Borrow[] => borrows.filter((each) => each.owner === owner);
  return {
    title: `In ${title}${named ? `, in ${file}` : ''}`,
    paragraphs: [
      ...owners.map((owner, at) => ownerParagraph(owner, of(at))),
      ...of(undefined).map(borrowSentence),
    ],
  };
}

const spansFiles = ({ functions }: BorrowReport): boolean =>
  functions.some(({ file }) => file !== functions[0]?.file);

export const passagesOf = (report: BorrowReport): Passage[] =>
  report.functions.map((each) => passageOf(each, spansFiles(report)));

/** One sentence for each side. */
export const collisionSentences = ({ parties }: Collision, report: BorrowReport): string[] =>
  parties.map(
    ({ file, at, text }) => `Line ${at.line}${spansFiles(report) ? ` of ${file}` : ''}: ${text}.`,
  );
