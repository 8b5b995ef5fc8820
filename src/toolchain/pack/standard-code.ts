// Translates the standard library's machine code, so that linking a program only has to copy it.
// A function that it may link and that does not translate fails the build.
import { writeArchive } from '../../link/archive.ts';
import { objectUnit } from '../../link/elf/pieces.ts';
import { forwardingTo } from '../../link/glue.ts';
import { unitOf, type Unit } from '../../link/unit.ts';
import { objectsOf } from './rlib.ts';

const CRATES = ['std', 'core', 'alloc', 'hashbrown', 'std_detect'];
/** The helpers that code generators call, such as `__udivti3`. The probe has a convention of its own. */
const BUILTIN = /^__(?!rust_probestack)/;
/** They would bring in a reader of debugging information that is larger than all the rest. */
const BACKTRACES =
  /^_ZN(3std(12backtrace_rs|10sys_common9backtrace5print)|.*DisplayBacktrace|3std9backtrace9Backtrace6create)/;
/** The C library calls this by the name that pack/arguments.ts gives it. */
const TAKES_ARGUMENTS = /ARGV_INIT_ARRAY12init_wrapper/;

/** Each function for backtraces becomes a call of the C library's `lab_no_backtrace`. */
function withoutBacktraces(unit: Unit): Unit {
  return {
    symbols: unit.symbols,
    piece(index) {
      const piece = unit.piece(index);
      return piece.kind === 'code' && BACKTRACES.test(piece.name)
        ? Object.assign(piece, forwardingTo(piece.name, 'lab_no_backtrace'))
        : piece;
    },
  };
}

export function standardArchive(): Uint8Array {
  const units = CRATES.flatMap(objectsOf).map((object) => objectUnit(object));
  const builtins = objectsOf('compiler_builtins').map((object) => objectUnit(object));
  const symbols = [
    ...units.flatMap(({ symbols, hidden }) =>
      [...symbols.keys()].filter((name) => !hidden.has(name)),
    ),
    ...builtins.flatMap(({ symbols }) => [...symbols.keys()].filter((name) => BUILTIN.test(name))),
  ];
  const alias = forwardingTo(
    'init_wrapper',
    symbols.find((name) => TAKES_ARGUMENTS.test(name)) ?? '',
  );
  return writeArchive(
    [unitOf([alias]), ...units.map(withoutBacktraces), ...builtins],
    [alias.name, ...symbols],
  );
}
