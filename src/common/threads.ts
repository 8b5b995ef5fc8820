// One way to start and talk to a worker, in the browser and in Node.

export interface Port<Send, Receive> {
  /** The buffers in `moved` are handed over, not copied. */
  post(message: Send, moved?: ArrayBuffer[]): void;
  listen(handler: (message: Receive) => void): void;
}

export interface Thread<Send, Receive> extends Port<Send, Receive> {
  onCrash(handler: (reason: string) => void): void;
  /** Ends the thread and the threads it started, even inside a busy loop. */
  terminate(): void;
}

// Asked for at run time, so that no bundler tries to resolve it for the browser.
const nodeThreads = globalThis.process?.getBuiltinModule?.('node:worker_threads');

export const inNode = nodeThreads !== undefined;

/** Only Node lets a thread have a larger stack. */
export function startThread<Send, Receive>(url: URL, stackSizeMb?: number): Thread<Send, Receive> {
  if (nodeThreads) {
    // The thread's own console is dropped: what matters comes back as a message.
    const worker = new nodeThreads.Worker(url, {
      execArgv: [],
      stdout: true,
      stderr: true,
      resourceLimits: { stackSizeMb },
    });
    worker.stdout.resume();
    worker.stderr.resume();
    return {
      post: (message, moved = []) => worker.postMessage(message, moved),
      listen: (handler) => void worker.on('message', handler),
      onCrash: (handler) => void worker.on('error', (error) => handler(error.message)),
      terminate: () => void worker.terminate(),
    };
  }
  const worker = new Worker(url, { type: 'module' });
  return {
    post: (message, moved = []) => worker.postMessage(message, moved),
    listen: (handler) => worker.addEventListener('message', (event) => handler(event.data)),
    onCrash: (handler) =>
      worker.addEventListener('error', (event) => {
        event.preventDefault();
        handler(event.message || 'its script could not be loaded');
      }),
    terminate: () => worker.terminate(),
  };
}

/** Inside a thread: the way back to whoever started it. */
export function parentPort<Send, Receive>(): Port<Send, Receive> {
  const port = nodeThreads?.parentPort;
  if (port) {
    return {
      post: (message, moved) => port.postMessage(message, moved),
      listen: (handler) => void port.on('message', handler),
    };
  }
  return {
    post: (message, transfer) => self.postMessage(message, { transfer }),
    listen: (handler) => self.addEventListener('message', (event) => handler(event.data)),
  };
}
