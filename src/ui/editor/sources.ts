import { batch, signal } from '@preact/signals';
import { sameFiles } from '../../learner/drafts.ts';
import type { Diagnostic, Files, Place } from '../../toolchain/types.ts';

const firstFile = (files: Files): string =>
  ['src/main.rs', 'src/lib.rs'].find((path) => path in files) ?? Object.keys(files)[0] ?? '';

/** The files in one editor, and what the compiler last said about them. */
export class Sources {
  readonly files;
  readonly active;
  /** With the very files they were made for, since their offsets mean nothing in any others. */
  readonly findings = signal<{ files: Files; diagnostics: Diagnostic[] } | undefined>(undefined);
  /** A request for the editor to put the cursor somewhere. */
  readonly cursor = signal<Place | undefined>(undefined);
  /** Called for the learner's own changes only. */
  onEdit?: (files: Files) => void;

  constructor(files: Files, active = firstFile(files)) {
    this.files = signal(files);
    this.active = signal(active);
  }

  edit(files: Files): void {
    this.#put(files);
    this.onEdit?.(files);
  }

  /** Puts other files in place. What the compiler said of the last ones goes with them. */
  show(files: Files): void {
    if (this.changedSince(files)) this.findings.value = undefined;
    this.#put(files);
  }

  #put(files: Files): void {
    batch(() => {
      this.files.value = files;
      if (!(this.active.value in files)) this.active.value = firstFile(files);
    });
  }

  /** Whether a result that was made from `files` is out of date. A component that asks follows it. */
  changedSince(files: Files): boolean {
    return !sameFiles(files, this.files.value);
  }

  /** A result for files that have since changed is dropped, so it never replaces a newer one. */
  report(files: Files, diagnostics: Diagnostic[]): void {
    if (files === this.files.value) this.findings.value = { files, diagnostics };
  }

  readonly goTo = (place: Place): void => {
    if (!(place.file in this.files.value)) return;
    batch(() => {
      this.active.value = place.file;
      this.cursor.value = { ...place };
    });
  };
}
