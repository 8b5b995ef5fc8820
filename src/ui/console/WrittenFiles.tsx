import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { count } from '../../common/text.ts';
import type { DataFiles } from '../../toolchain/types.ts';
import { FileView } from './FileView.tsx';

/** A program may write a picture for every frame. */
const SHOWN_AT_ONCE = 12;

export function WrittenFiles({ files }: { files: DataFiles }): JSX.Element | null {
  const [shown, setShown] = useState(SHOWN_AT_ONCE);
  const entries = Object.entries(files).sort(([a], [b]) =>
    a.localeCompare(b, 'en', { numeric: true }),
  );
  if (entries.length === 0) return null;
  return (
    <div class="written-files" role="group" aria-label="Files that the program wrote">
      <p>
        {entries.length === 1 ? 'It wrote one file' : `It wrote ${count(entries.length)} files`}
      </p>
      {entries.slice(0, shown).map(([path, bytes]) => (
        <FileView key={path} path={path} bytes={bytes} />
      ))}
      {entries.length > shown && (
        <button type="button" onClick={() => setShown(shown + SHOWN_AT_ONCE)}>
          Show more files
        </button>
      )}
    </div>
  );
}
