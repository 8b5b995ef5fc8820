// A thread that unpacks one asset, so that the large ones are unpacked side by side.
import { messageOf } from '../common/problem.ts';
import { parentPort } from '../common/threads.ts';
import type { Bytes } from './download.ts';
import { decodeInPage, loadDecoder, type UnpackRequest } from './unpack.ts';

const port = parentPort<Bytes | string, UnpackRequest>();

port.listen(async ({ decoder, packed, length }) => {
  try {
    await loadDecoder(decoder);
    const bytes = decodeInPage(packed, length);
    port.post(bytes, [bytes.buffer]);
  } catch (error) {
    port.post(messageOf(error));
  }
});
