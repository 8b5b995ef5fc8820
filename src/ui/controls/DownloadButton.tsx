import type { JSX } from 'preact';
import type { Scaffolding } from '../../cargo/zip.ts';
import { messageOf } from '../../common/problem.ts';
import type { Lab } from '../../labs/lab.ts';
import { labReadme } from '../../labs/readme.ts';
import type { Files } from '../../toolchain/types.ts';
import { saveFile, toast } from '../page/dom.ts';
import { siteUrl } from '../routes.ts';

interface DownloadProps {
  name: string;
  files(): Files;
  /** The lab whose task goes into the README. */
  lab?: Lab;
  /** For files that have no Cargo.toml. */
  scaffolding?(): Promise<Scaffolding>;
}

export function DownloadButton({ name, files, lab, scaffolding }: DownloadProps): JSX.Element {
  async function download(): Promise<void> {
    const { projectZip } = await import('../../cargo/zip.ts');
    const address = new URL(siteUrl(`/labs/${lab?.id}/`), location.href).href;
    const whole = { ...(lab && { 'README.md': labReadme(lab, address) }), ...files() };
    const zip = projectZip(whole, name, await scaffolding?.());
    saveFile(`${name}.zip`, zip as Uint8Array<ArrayBuffer>);
  }
  return (
    <button
      type="button"
      class="quiet"
      onClick={() => download().catch((error) => toast(messageOf(error)))}
    >
      Download<span class="wide-only"> as Cargo project</span>
    </button>
  );
}
