// From what rustc knows about a program to the report that "Show borrows" draws.
import { primaryPlace } from '../../toolchain/diagnostics.ts';
import type { Files, Outcome } from '../../toolchain/types.ts';
import type { MirFunction } from '../mir/mir-types.ts';
import { LineIndex } from '../mir/positions.ts';
import { readMir } from '../mir/read-mir.ts';
import { withoutRegions } from '../mir/statement.ts';
import { Body, fieldNamesIn, lastName, quoted } from './body.ts';
import { isBorrowError } from './borrow-errors.ts';
import type { BorrowReport, Collision, FunctionBorrows } from './borrow-report.ts';
import { collisionOf, type Analysed, type Found } from './collisions.ts';
import { loansOf, type Loan } from './loans.ts';
import { ownersOf } from './owners.ts';
import { withAllCaptures } from './unprinted-captures.ts';

const isClosure = ({ path }: MirFunction): boolean => path.endsWith('}');

/** The body of an `async fn` is a closure in an otherwise empty function. */
const wraps = (outer: MirFunction, inner: MirFunction): boolean =>
  inner.path === `${outer.path}::{closure#0}` &&
  outer.statements.some(
    ({ text, span }) => /^_0 = \{coroutine/.test(text) && span?.end === outer.span.end,
  );

function titleOf(mir: MirFunction, all: readonly MirFunction[]): string {
  const own = all.find((outer) => wraps(outer, mir)) ?? mir;
  if (isClosure(own)) return `the closure on line ${mir.span.line}`;
  return quoted(lastName(own.path));
}

function obstacleOf({ ending, diagnostics }: Outcome, files: Files): string | undefined {
  if (ending.kind === 'limit' && ending.cause === 'output') {
    return 'This program has too many functions to draw: the limit is about 330, with closures and what is derived.';
  }
  if ('message' in ending) return ending.message;
  // A lint has a name for its code, and does not keep the borrow checker from running.
  const error = diagnostics.find(
    (each) => each.level === 'error' && !isBorrowError(each) && !/^[a-z]/.test(each.code ?? ''),
  );
  if (!error) return undefined;
  const place = primaryPlace(error);
  const several = Object.keys(files).filter((path) => path.endsWith('.rs')).length > 1;
  const where = place ? ` on line ${place.line}${several ? ` of ${place.file}` : ''}` : '';
  const message = withoutRegions(error.message).replace(/\.$/, '');
  return `rustc checks borrows only after names and types, so first fix the error${where}: ${message}.`;
}

/** `checked` is the outcome of a check of `files` that asked for `mir`. */
export function reportOf(checked: Outcome, files: Files): BorrowReport {
  const { mir = [], diagnostics } = checked;
  const source = new LineIndex(files);
  const functions = withAllCaptures(readMir(mir, files), ({ span }) =>
    span ? source.textOf(span) : '',
  );
  const fields = fieldNamesIn(functions);
  const analysed = functions
    .filter((outer) => !functions.some((inner) => wraps(outer, inner)))
    .map((mir): Analysed => {
      const body = new Body(mir, source, fields);
      return { body, owners: ownersOf(body), loans: loansOf(body) };
    });
  const errors = diagnostics.filter(isBorrowError);
  const found = errors.map((error) => collisionOf(error, analysed, source));

  const isDrawn = (loan: Loan): boolean =>
    loan.interest === 'drawn' || found.some((each) => each.loan === loan || each.rival === loan);
  const shown = analysed.filter((each) => {
    const { mir } = each.body;
    const slight = isClosure(mir) && mir.span.line === mir.span.endLine;
    return found.some(({ within }) => within === each) || (each.owners.length > 0 && !slight);
  });
  const described = shown.map(({ body: { mir }, owners, loans }): FunctionBorrows => {
    for (const { borrow } of loans.filter((loan) => loan.interest === 'brief' && !isDrawn(loan))) {
      const lines = owners[borrow.owner ?? -1]?.brief[borrow.mutable ? 'mutable' : 'shared'];
      if (!lines?.includes(borrow.at.line)) lines?.push(borrow.at.line);
    }
    const { file, line: from, endLine: to } = mir.span;
    const borrows = loans.filter(isDrawn).map(({ borrow }) => borrow);
    return { title: titleOf(mir, functions), file, from, to, owners, borrows };
  });

  const victimOf = ({ within, loan, owner }: Found): Collision['victim'] => {
    const index = shown.findIndex((each) => each === within);
    if (loan) return { function: index, borrow: described[index]?.borrows.indexOf(loan.borrow) };
    return owner === undefined ? undefined : { function: index, owner };
  };
  const collisions = errors.map(({ code, message }, at): Collision => {
    const each = found[at] as Found;
    const victim = victimOf(each);
    return {
      ...(code && { code }),
      message: withoutRegions(message),
      parties: each.parties,
      ...(victim && { victim }),
    };
  });
  const obstacle = obstacleOf(checked, files);
  return { functions: described, collisions, ...(obstacle && { obstacle }) };
}
