import type { JSX } from 'preact';
import { isSourceCode } from '../../nucleus/source/source.ts';
import { saveFile } from '../page/dom.ts';
import type { Session } from './session.ts';

/** Saves the very module that is deployed. One that came from a file needs no such button. */
export function DownloadWasm({ session }: { session: Session }): JSX.Element | null {
  const { code } = session.live;
  if (!code || !isSourceCode(code)) return null;
  const download = async (): Promise<void> => {
    const { wasm, fileName } = await code.build();
    saveFile(fileName, wasm as Uint8Array<ArrayBuffer>);
  };
  return (
    <button
      type="button"
      class="quiet"
      title="The deployed code, as a file that a node can load"
      onClick={download}
    >
      Download .wasm
    </button>
  );
}
