// One of Wasmer's threads in a browser. Packing puts an import of Wasmer's own script before this.
import type { Sweep } from './sweep.ts';
import { provideWaitAsync } from './wait-async.ts';

const PRESSURE_BYTES = 128 * 1024 ** 2;
const PRESSURE_ROUNDS = 3;

/** A script cannot ask for a collection, but large buffers bring one on. Untouched, they are free. */
function sweep(): void {
  try {
    for (let round = 0; round < PRESSURE_ROUNDS; round += 1)
      new ArrayBuffer(PRESSURE_BYTES).slice(0, 0);
  } catch {
    // A browser that is short of memory has collected before refusing.
  }
}

provideWaitAsync();

const wasmerHandler = self.onmessage;
self.onmessage = (event: MessageEvent<Partial<Sweep> | undefined>) => {
  const deadline = event.data?.sweepBefore;
  if (deadline === undefined) wasmerHandler?.call(self, event);
  else if (Date.now() < deadline) sweep();
};
