// Assets are Brotli, which is a quarter smaller than gzip here. Chromium cannot unpack that for a
// script, and a static host cannot be made to declare it, so a small decoder comes with them.
import { BrotliDecStream, BrotliStreamResultCode, initSync } from 'brotli-dec-wasm/web';
import { inNode, startThread } from '../common/threads.ts';
import type { Bytes } from './download.ts';
import type { Asset } from './manifest.ts';

/** The decoder's memory never shrinks, so it is given a little at a time. */
const INPUT_STEP = 1 << 18;
const OUTPUT_STEP = 1 << 21;

export async function loadDecoder(wasm: Bytes): Promise<void> {
  initSync({ module: await WebAssembly.compile(wasm) });
}

export function decodeInPage(packed: Uint8Array, length: number): Bytes {
  const bytes = new Uint8Array(length);
  const stream = new BrotliDecStream();
  for (let read = 0, written = 0, finished = false; !finished;) {
    const step = stream.dec(packed.subarray(read, read + INPUT_STEP), OUTPUT_STEP);
    const { buf, code, input_offset } = step;
    step.free();
    bytes.set(buf, written);
    written += buf.length;
    read += input_offset;
    finished = code === BrotliStreamResultCode.ResultSuccess;
    if (!finished && buf.length + input_offset === 0) throw new Error('a part of it is cut short');
  }
  stream.free();
  return bytes;
}

/** Node's own decoder is faster, and unpacks several assets at once. */
function decodeInNode(packed: Uint8Array, length: number): Promise<Bytes> {
  const { promisify } = process.getBuiltinModule('node:util');
  const { brotliDecompress } = process.getBuiltinModule('node:zlib');
  return promisify(brotliDecompress)(packed, { chunkSize: length });
}

const lengthOf = ({ members }: Asset): number =>
  members.reduce((sum, [, length]) => sum + length, 0);

function membersIn(bytes: Bytes, { members }: Asset): [string, Bytes][] {
  let at = 0;
  return members.map(([path, length]) => [path, bytes.subarray(at, (at += length))]);
}

export async function unpack(packed: Uint8Array, asset: Asset): Promise<[string, Bytes][]> {
  return membersIn(await (inNode ? decodeInNode : decodeInPage)(packed, lengthOf(asset)), asset);
}

export interface UnpackRequest {
  decoder: Bytes;
  packed: Bytes;
  length: number;
}

/** For a large asset in a browser. `script` is unpack-thread.ts. */
export function unpackAside(
  script: URL,
  decoder: Bytes,
  packed: Bytes,
  asset: Asset,
): Promise<[string, Bytes][]> {
  const thread = startThread<UnpackRequest, Bytes | string>(script);
  return new Promise<[string, Bytes][]>((resolve, reject) => {
    const fail = (reason: string): void => reject(new Error(reason));
    thread.onCrash(fail);
    thread.listen((answer) =>
      typeof answer === 'string' ? fail(answer) : resolve(membersIn(answer, asset)),
    );
    thread.post({ decoder, packed, length: lengthOf(asset) }, [packed.buffer]);
  }).finally(() => thread.terminate());
}
