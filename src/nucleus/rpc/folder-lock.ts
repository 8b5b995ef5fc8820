// A lock that the system itself releases when the process ends, so that `kill -9` leaves none.
import { closeSync, constants, openSync, statSync } from 'node:fs';
import { createServer } from 'node:net';

/** BSD's flag for locking a file as it is opened. Node has no name for it. */
const O_EXLOCK = 0x20;

/** Names that only one process can listen on at a time, and that are no files. */
const NAME_SPACES: Partial<Record<NodeJS.Platform, string>> = {
  linux: '\0',
  android: '\0',
  win32: '\\\\.\\pipe\\',
};

function lockByName(name: string): Promise<() => void> {
  const server = createServer((socket) => socket.destroy()).unref();
  return new Promise((resolve, reject) => {
    server.once('error', reject).listen(name, () => resolve(() => void server.close()));
  });
}

/** Gives what releases the lock, or nothing if another process holds it. */
export async function lockFolder(folder: string): Promise<(() => void) | undefined> {
  const space = NAME_SPACES[process.platform];
  const { dev, ino } = statSync(folder, { bigint: true });
  try {
    // Padded to the longest name, since some versions of Node pad a shorter one and some do not.
    if (space) return await lockByName(`${space}nucleus-lab-${dev}-${ino}`.padEnd(108, '-'));
    const file = openSync(folder, constants.O_RDONLY | constants.O_NONBLOCK | O_EXLOCK);
    return () => closeSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE' || code === 'EAGAIN') return undefined;
    throw error;
  }
}
