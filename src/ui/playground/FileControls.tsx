import type { JSX } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import { MANIFEST } from '../../cargo/project.ts';
import type { OpenDraft } from '../editor/draft.ts';

/** A relative path with no `..`, so that it means the same in the page, a zip and on any disk. */
const FILE_PATH = /^(?!.*(^|\/)\.)[^\p{C}\\/:*?"<>|]+(\/[^\p{C}\\/:*?"<>|]+)*$/u;

/** A module goes into src/. Data stays where it was put, since that is the path a program opens. */
function pathOf(typed: string): string {
  const name = /\.\w+$/.test(typed) ? typed : `${typed}.rs`;
  const placed = !name.endsWith('.rs') || /(^|\/)(src|tests|examples)\//.test(name);
  return placed ? name : `src/${name}`;
}

interface FileControlsProps {
  draft: OpenDraft;
  /** The text that a new Cargo.toml starts with. */
  manifest(): string;
}

/** Adds a file, or removes the one that is open. A removal can be undone. */
export function FileControls({ draft, manifest }: FileControlsProps): JSX.Element {
  const { sources } = draft;
  const [naming, setNaming] = useState(false);
  const field = useRef<HTMLInputElement>(null);
  useEffect(() => field.current?.focus(), [naming]);

  function add(event: Event): void {
    event.preventDefault();
    const input = field.current;
    if (!input) return;
    const path = pathOf(input.value.trim());
    const clashes = Object.keys(sources.files.value).some(
      (other) => other.startsWith(`${path}/`) || path.startsWith(`${other}/`),
    );
    if (!FILE_PATH.test(path) || path.length > 200 || clashes) {
      input.setCustomValidity(
        'Use a name such as bank.rs, bank/fees.rs, tests/fees.rs or data.txt.',
      );
      return void input.reportValidity();
    }
    const text = sources.files.value[path] ?? (path === MANIFEST ? manifest() : '');
    sources.edit({ ...sources.files.value, [path]: text });
    sources.goTo({ file: path, line: 1, column: 1 });
    setNaming(false);
  }

  const active = sources.active.value;
  const remove = (): void =>
    draft.replace(
      Object.fromEntries(Object.entries(sources.files.value).filter(([path]) => path !== active)),
    );
  if (naming) {
    return (
      <form
        class="row"
        onSubmit={add}
        onKeyDown={({ key }) => key === 'Escape' && setNaming(false)}
      >
        <input
          ref={field}
          aria-label="Name of the new file"
          placeholder="bank.rs"
          required
          onInput={({ currentTarget }) => currentTarget.setCustomValidity('')}
        />
        <button type="submit">Add</button>
        <button type="button" class="quiet" onClick={() => setNaming(false)}>
          Cancel
        </button>
      </form>
    );
  }
  return (
    <>
      <button type="button" class="quiet" onClick={() => setNaming(true)}>
        New file
      </button>
      {!/^src\/(main|lib)\.rs$/.test(active) && Object.keys(sources.files.value).length > 1 && (
        <button type="button" class="quiet" onClick={remove}>
          Remove this file
        </button>
      )}
    </>
  );
}
