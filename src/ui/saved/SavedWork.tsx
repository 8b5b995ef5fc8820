import { render, type JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { messageOf } from '../../common/problem.ts';
import { piecesOf, removeWork, type StoredPiece } from '../../learner/inventory.ts';
import {
  checkImportSize,
  gatherWork,
  mergeWork,
  readWork,
  type Work,
} from '../../learner/transfer.ts';
import { moveAllVersions } from '../../learner/versions.ts';
import { FileButton } from '../controls/FileButton.tsx';
import { toast } from '../page/dom.ts';
import { MAY_BE_DELETED, askToPersist } from '../page/persistence.ts';
import { store } from '../learner-store.ts';
import { StoredList, type Titles } from './StoredList.tsx';
import { exportWork, shelf } from './work.ts';

const COUNTED = {
  labs: 'Labs passed',
  drafts: 'Drafts',
  quizzes: 'Quizzes answered',
  nuclei: 'Nuclei saved',
} as const;

/** Another tab saves on every key. */
const REFRESH_MS = 300;

async function takeIn(work: Work): Promise<void> {
  await mergeWork(work, store, shelf);
  await moveAllVersions(store);
}

function SavedWork({ titles }: { titles: Titles }): JSX.Element {
  const [work, setWork] = useState<Work>();
  const [report, setReport] = useState({ text: '', failed: false });
  const [deleted, setDeleted] = useState<StoredPiece[]>([]);
  const [persistent, setPersistent] = useState<boolean>();
  const pieces = useMemo(() => (work ? piecesOf(work) : []), [work]);
  const refresh = async (): Promise<void> => setWork(await gatherWork(store, shelf));

  useEffect(() => {
    void moveAllVersions(store).then(refresh);
    let timer: ReturnType<typeof setTimeout> | undefined;
    const stop = store.watch(() => {
      clearTimeout(timer);
      timer = setTimeout(refresh, REFRESH_MS);
    });
    return () => {
      clearTimeout(timer);
      stop();
    };
  }, []);
  const hasWork = pieces.length > 0;
  useEffect(() => void (hasWork && askToPersist().then(setPersistent)), [hasWork]);

  const change = (done: Promise<void>): void =>
    void done.catch((error) => toast(messageOf(error))).then(refresh);
  const remove = (piece: StoredPiece): void => {
    setDeleted((all) => [
      ...all.filter(({ kind, id }) => kind !== piece.kind || id !== piece.id),
      piece,
    ]);
    change(removeWork(piece.work, store, shelf));
  };

  async function importFile(file: File): Promise<void> {
    try {
      checkImportSize(file.size, file.name);
      await takeIn(readWork(new Uint8Array(await file.arrayBuffer()), file.name));
      await refresh();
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
      {persistent === true && <p>This browser has agreed to keep your work until you delete it.</p>}
      {persistent === false && <p class="notice">{MAY_BE_DELETED} Export it now and then.</p>}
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
      <h2 id="stored">What is stored</h2>
      {work && (
        <StoredList
          {...{ pieces, titles, deleted }}
          onDelete={remove}
          onUndo={(piece) => change(takeIn(piece.work))}
        />
      )}
    </>
  );
}

export function mountSavedWork(host: HTMLElement): () => void {
  host.replaceChildren();
  render(<SavedWork titles={JSON.parse(host.dataset.titles ?? '{}') as Titles} />, host);
  return () => render(null, host);
}
