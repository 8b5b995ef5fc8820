// Keeps a host's storage on the disk, as a journal that each event adds a line to.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { Problem, messageOf } from '../../common/problem.ts';
import { toHex } from '../bytes.ts';
import type { Host } from '../host/host.ts';
import type { Snapshot } from '../host/snapshot.ts';
import { StorageView } from '../host/storage.ts';
import { lockFolder } from './folder-lock.ts';
import { HEADER_BYTES, JournalFault, headerFor, lineFor, readJournal } from './journal-format.ts';

const JOURNAL = 'journal';
const DRAFT = 'journal.new';
/** The journal is written anew, as one line, once it has doubled and grown by this much more. */
const SLACK_BYTES = 4 * 1024 ** 2;

/** What of the host is on the disk. */
interface Written {
  storage: StorageView;
  events: number;
}

function lineSince(host: Host, written: Written): Buffer {
  return lineFor({
    storage: host.storage
      .changesSince(written.storage)
      .map(({ key, after }) => [toHex(key), after ? toHex(after) : null]),
    events: host.nodeKeys.save(written.events),
    nextRequestId: host.nextRequestId,
  });
}

function writeAt(file: number, bytes: Buffer, position: number): void {
  for (let done = 0; done < bytes.length;) {
    done += fs.writeSync(file, bytes, done, bytes.length - done, position + done);
  }
}

/** Makes a rename last through a power cut. Windows cannot open a folder for this. */
function syncFolder(path: string): void {
  if (process.platform === 'win32') return;
  const folder = fs.openSync(path, 'r');
  try {
    fs.fsyncSync(folder);
  } finally {
    fs.closeSync(folder);
  }
}

function savedIn(folder: string): Snapshot | undefined {
  const names = fs.readdirSync(folder);
  if (names.includes(JOURNAL)) return readJournal(fs.readFileSync(join(folder, JOURNAL)));
  const other = names.find(
    (name) => !name.startsWith('.') && ![DRAFT, 'lost+found'].includes(name),
  );
  if (other) throw new JournalFault(`it has no journal, and holds other files, such as ${other}`);
  return undefined;
}

export class DataFolder {
  /** What an earlier run left. */
  readonly saved?: Snapshot;
  readonly #path: string;
  readonly #unlock: () => void;
  /** Absent until the first save, and after one that failed: the next then starts a new journal. */
  #journal?: { file: number; length: number; rewriteAt: number; written: Written };

  /** Writes nothing, but for making a folder that is not there. */
  static async open(path: string): Promise<DataFolder> {
    let unlock: (() => void) | undefined;
    try {
      if (!fs.existsSync(path)) fs.mkdirSync(path, { recursive: true });
      if (!fs.statSync(path).isDirectory()) throw new JournalFault('it is a file');
      unlock = await lockFolder(path);
      if (unlock) return new DataFolder(path, unlock, savedIn(path));
    } catch (error) {
      unlock?.();
      throw new Problem(
        `The data folder ${path} cannot be used: ${messageOf(error)}.`,
        'Nothing in it was changed. Restore it from a copy, or give --data a new folder.',
      );
    }
    throw new Problem(
      `The data folder ${path} is in use by another nucleus-lab node.`,
      'Stop that one, or give --data another folder.',
    );
  }

  private constructor(path: string, unlock: () => void, saved?: Snapshot) {
    this.#path = path;
    this.#unlock = unlock;
    this.saved = saved;
  }

  /** Returns once all that the host has stored is on the disk. */
  save(host: Host): void {
    const written = { storage: host.storage, events: host.nodeKeys.count };
    const journal = this.#journal;
    try {
      if (!journal || journal.length > journal.rewriteAt) return this.#rewrite(host, written);
      const line = lineSince(host, journal.written);
      writeAt(journal.file, line, journal.length);
      // The line comes first, so that the header never promises what a power cut could lose.
      fs.fdatasyncSync(journal.file);
      writeAt(journal.file, headerFor(journal.length + line.length), 0);
      Object.assign(journal, { length: journal.length + line.length, written });
    } catch (error) {
      this.#closeJournal();
      throw new Problem(
        `Cannot save to ${this.#path} (${messageOf(error)}).`,
        'The change is only in memory, and is saved with the next one that can be.',
      );
    }
  }

  #rewrite(host: Host, written: Written): void {
    const [draft, path] = [join(this.#path, DRAFT), join(this.#path, JOURNAL)];
    const line = lineSince(host, { storage: new StorageView(), events: 0 });
    const length = HEADER_BYTES + line.length;
    this.#closeJournal();
    fs.writeFileSync(draft, Buffer.concat([headerFor(length), line]), { flush: true });
    fs.renameSync(draft, path);
    syncFolder(this.#path);
    const file = fs.openSync(path, 'r+');
    this.#journal = { file, length, rewriteAt: 2 * length + SLACK_BYTES, written };
  }

  #closeJournal(): void {
    const file = this.#journal?.file;
    this.#journal = undefined;
    if (file !== undefined) fs.closeSync(file);
  }

  close(): void {
    this.#closeJournal();
    this.#unlock();
  }
}
