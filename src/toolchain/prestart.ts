// Most of a short run is rustc loading the standard library. A spare process does that ahead of
// time: its crate root includes its stdin, so it waits there until it is told what to include.
import { WORKSPACE, runCommand } from './commands.ts';
import type { Machine, Process } from './machine.ts';
import { prepare } from './today/prepare.ts';
import type { Crate, Diagnostic, Outcome, RunOptions } from './types.ts';

const GATE = '.gate.rs';
const GATE_CRATE = prepare({
  root: GATE,
  files: { [GATE]: 'include!("/dev/stdin");' },
  edition: '2024',
});
const gateArgs = (crate: Crate, options: RunOptions): string =>
  runCommand({ ...crate, root: GATE }, options).args.join('\n');

/** What means something else in an included file: inner attributes and docs, exported macros. */
const NEEDS_OWN_ROOT = /^#!|#\s*!\s*\[|\/[/*]!/;

export function startSpare(machine: Machine): Process {
  return machine.spawn(runCommand(GATE_CRATE, {}));
}

export function suitsSpare(crate: Crate, options: RunOptions): boolean {
  return (
    !options.stdin &&
    !options.args?.length &&
    !options.folder &&
    gateArgs(crate, options) === gateArgs(GATE_CRATE, {}) &&
    !NEEDS_OWN_ROOT.test(crate.files[crate.root] ?? '') &&
    !Object.values(crate.files).some((text) => text.includes('macro_export'))
  );
}

export function releaseSpare(spare: Process, crate: Crate): void {
  spare.send({ type: 'files', files: { ...crate.data, ...crate.files } });
  spare.send({ type: 'input', data: `include!(${JSON.stringify(WORKSPACE + crate.root)});` });
}

/**
 * Whether an error may be the gate's doing, so that only a compile without it can be trusted: a
 * suggestion for the top of the crate, a missing `main`, or a name that is ambiguous only because
 * it came from a macro.
 */
export function blamesGate({ ending, diagnostics }: Outcome): boolean {
  const touchesGate = ({ code, rendered, children }: Diagnostic): boolean =>
    code === 'E0659' ||
    rendered.includes(GATE) ||
    rendered.includes('/dev/stdin') ||
    rendered.includes('include!') ||
    children.some(({ level, message }) => level === 'help' && /import|in scope/.test(message));
  return ending.kind === 'compile-error' && diagnostics.some(touchesGate);
}
