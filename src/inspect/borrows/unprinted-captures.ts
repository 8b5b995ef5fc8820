// Where a closure is made, the dump prints one operand for each variable that it mentions. One that
// captures two fields of a variable has more operands than that, and the last ones are left out.
import { spanHolds, type MirFunction, type MirPlace, type MirStatement } from '../mir/mir-types.ts';

/** The dump does not say what is `Copy`, so in a `move` closure only these count as moved. */
const NEVER_COPY = /^(&mut |std::(string|vec|boxed|rc|sync::(Arc|mpsc)|collections)\b)/;

function unprinted(
  outer: MirFunction,
  at: number,
  all: readonly MirFunction[],
  isMove: boolean,
): MirPlace[] {
  const { span, moves, reads } = outer.statements[at] as MirStatement;
  if (!span) return [];
  const closure = all.find(
    (each) => each.path.startsWith(`${outer.path}::`) && spanHolds(span, each.span),
  );
  const references = outer.statements.flatMap((each) =>
    each.borrow &&
    each.assigns &&
    each.span === span &&
    !moves.some(({ local }) => local === each.assigns?.local)
      ? [each.assigns]
      : [],
  );
  const values = (closure?.variables ?? []).flatMap(
    ({ role, name, place, type, span: declared }) => {
      const position = Number(place.path.at(-1)?.slice(1) || NaN);
      const from = outer.variables.find((each) => each.span.start === declared.start);
      if (role !== 'captured' || !from || !(position >= moves.length + reads.length)) return [];
      if (isMove && !NEVER_COPY.test(type)) return [];
      // The position of a field is not known here, and its name stands in.
      const fields = name.slice(from.name.length).match(/\.[^.]+/g) ?? [];
      return [{ ...from.place, path: [...from.place.path, ...fields] }];
    },
  );
  return [...references, ...values];
}

/** `textOf` gives the source of a statement. */
export function withAllCaptures(
  functions: readonly MirFunction[],
  textOf: (statement: MirStatement) => string,
): MirFunction[] {
  return functions.map((outer) => ({
    ...outer,
    statements: outer.statements.map((statement, at) => {
      if (!statement.text.includes(' = {closure@')) return statement;
      const more = unprinted(outer, at, functions, textOf(statement).startsWith('move'));
      return { ...statement, moves: [...statement.moves, ...more] };
    }),
  }));
}
