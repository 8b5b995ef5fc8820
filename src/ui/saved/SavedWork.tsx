import { render, type JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { messageOf } from '../../common/problem.ts';
import {
  checkImportSize,
  gatherWork,
  mergeWork,
  readWork,
  type Work,
} from '../../learner/transfer.ts';
import { FileButton } from '../controls/FileButton.tsx';
import { store } from '../storage.ts';
import { exportWork, shelf } from './work.ts';

const COUNTED = {
  labs: 'Labs passed',
  drafts: 'Drafts',
  quizzes: 'Quizzes answered',
  nuclei: 'Nuclei saved',
} as const;

function SavedWork(): JSX.Element {
  const [work, setWork] = useState<Work>();
  const [report, setReport] = useState({ text: '', failed: false });
  useEffect(() => void gatherWork(store, shelf).then(setWork), [report]);

  async function importFile(file: File): Promise<void> {
    try {
      checkImportSize(file.size, file.name);
      await mergeWork(readWork(new Uint8Array(await file.arrayBuffer()), file.name), store, shelf);
      setReport({ text: `${file.name} has been merged with your work.`, failed: false });
    } catch (error) {
      setReport({ text: `${messageOf(error)} Nothing was changed.`, failed: true });
    }
  }

  return (
    <>
      <dl class="figures">
        {Object.entries(COUNTED).map(([field, label]) => (
          <div>
            <dt>{label}</dt>
            <dd>{work ? Object.keys(work[field as keyof typeof COUNTED]).length : '…'}</dd>
          </div>
        ))}
      </dl>
      <h2>Move it, or keep a copy</h2>
      <p>
        An export is one file with all of it. An import adds to what is here: where both have a
        draft of a lab, the newer one is shown and the older waits under “Earlier versions”.
      </p>
      <p class="row">
        <button type="button" class="primary" onClick={exportWork}>
          Export
        </button>
        <FileButton accept=".json" onFiles={([file]) => file && importFile(file)}>
          Import
        </FileButton>
      </p>
      <p role="status" class={report.text && `notice ${report.failed ? 'bad' : 'good'}`}>
        {report.text}
      </p>
    </>
  );
}

export function mountSavedWork(host: HTMLElement): () => void {
  host.replaceChildren();
  render(<SavedWork />, host);
  return () => render(null, host);
}
