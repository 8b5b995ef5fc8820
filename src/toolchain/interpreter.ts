// Reads what the interpreter says about a running program.
import { hideBuildFolder, primaryPlace, toDiagnostic, type RawDiagnostic } from './diagnostics.ts';
import { MESSAGES, aborted, limitEnding, unsupported, whereItWas } from './limits.ts';
import type { Ending, Files, Place } from './types.ts';

export interface Progress {
  depth: number;
  place?: Place;
  /** Whether the crate's own code was adding to one of std's collections. */
  adding: boolean;
}

const ADDING = /^inside `<?std::(vec|string|collections)::.*::(push\w*|insert|extend\w*)(::<.*>)?`/;

function placeNamedBy(raw: RawDiagnostic, files: Files): Place | undefined {
  const place = primaryPlace(toDiagnostic({ ...raw, children: [], rendered: '' }, files));
  if (place) return place;
  const [, file = '', line, column] = / at (.+):(\d+):(\d+): \d+:\d+$/.exec(raw.message) ?? [];
  return Object.hasOwn(files, file)
    ? { file, line: Number(line), column: Number(column) }
    : undefined;
}

/** The innermost place in the crate's own files that a message or its backtrace names. */
function ownPlace(raw: RawDiagnostic, files: Files): Place | undefined {
  for (const message of [raw, ...raw.children]) {
    if (message !== raw && !message.message.startsWith('inside ')) continue;
    const place = placeNamedBy(message, files);
    if (place) return place;
  }
  return undefined;
}

export function progressOf(raw: RawDiagnostic, files: Files): Progress | undefined {
  if (raw.message !== 'tracking was triggered') return undefined;
  const frames = raw.children;
  const own = frames.findIndex(
    (frame) => frame.message.startsWith('inside ') && placeNamedBy(frame, files),
  );
  const adding = ADDING.test(frames[own - 1]?.message ?? '');
  return { depth: frames.length, place: ownPlace(raw, files), adding };
}

/** The report up to its backtrace, which is mostly the standard library's frames. */
function withoutBacktrace(rendered: string): string {
  return hideBuildFolder(rendered.replace(/\n *= note: BACKTRACE[^]*/, '')).trimEnd();
}

/** How the program ended, if this message says that the interpreter gave up on it. */
export function endingOf(raw: RawDiagnostic, files: Files): Ending | undefined {
  if (raw.level !== 'error') return undefined;
  const [kind, ...rest] = raw.message.split(': ');
  const detail = rest.join(': ');
  const place = ownPlace(raw, files);
  const at = whereItWas(place);
  switch (kind) {
    case 'deadlock':
      return limitEnding('deadlock', MESSAGES.deadlock, place);
    case 'resource exhaustion':
      return detail.includes('stack')
        ? limitEnding('stack', MESSAGES.stack, place)
        : limitEnding('memory', MESSAGES.memory, place);
    case 'Undefined Behavior': {
      const report = withoutBacktrace(raw.rendered ?? raw.message);
      const named = !place || report.includes(`--> ${place.file}:${place.line}:`);
      const message = named ? report : `${report}\n${at.trim()}`;
      return { kind: 'fault', cause: 'undefined-behaviour', message, place };
    }
    case 'unsupported operation':
      if (!detail.includes('_Unwind_Backtrace')) return unsupported(detail, place);
      // A panic inside a panic prints a backtrace on its way to an abort.
      return raw.children.some(({ message }) => message.includes('rust_panic_with_hook'))
        ? aborted(place)
        : unsupported('taking a backtrace', place);
    case 'abnormal termination':
      return aborted(place);
    default:
      return undefined;
  }
}
