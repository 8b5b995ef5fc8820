import { Reader } from '../abi/reader.ts';
import { NO_BYTES } from '../bytes.ts';
import type { HostCalls } from '../engine.ts';
import { REPLY_BYTES, type ImportCall, type ImportMailbox } from './thread-protocol.ts';

const decoder = new TextDecoder();

/** A reply for the SDK's buffer, or the import's own result. */
export function answer(host: HostCalls, { name, bytes, numbers }: ImportCall): Uint8Array | number {
  const [first = NO_BYTES, second = NO_BYTES] = bytes;
  const [number = 0, limit = 0] = numbers;
  const direction = number === 0 ? 'forward' : 'reverse';
  switch (name) {
    case 'storage_put':
      return host.storagePut(first, second);
    case 'storage_del':
      return host.storageDel(first);
    case 'storage_del_range':
      return host.storageDelRange(first, second);
    case 'storage_get':
      return host.storageGet(first);
    case 'storage_get_prefix':
      return host.storageSearch(first, direction);
    case 'storage_get_range':
      return host.storageGetRange(first, direction, limit);
    case 'timer_set_delay':
      return host.setTimer(number, decoder.decode(first), second) ? 0 : 1;
    case 'now_timestamp':
      return host.now();
    case 'http_request':
      return host.httpRequest(first);
    case 'stdout_print':
    case 'stderr_print':
      host.print(name === 'stdout_print' ? 'stdout' : 'stderr', new Reader(first).text());
      return 0;
    case 'get_nucleus_id':
      return host.nucleusId();
    case 'tss_get_public_key_host_fn':
    case 'tss_sign_host_fn':
      return host.tss(number, first, bytes[1]);
  }
}

/** Answers the imports of one call. */
export function importServer(host: HostCalls, mailbox: ImportMailbox): (call: ImportCall) => void {
  // Kept while the SDK fetches it piece by piece, which would otherwise take quadratic time.
  let long: { name: string; offset: number; reply: Uint8Array } | undefined;
  return (call) => {
    const { name, offset } = call;
    const reply = long?.name === name && long.offset === offset ? long.reply : answer(host, call);
    long = undefined;
    if (typeof reply === 'number') return mailbox.put(reply, NO_BYTES);
    const end = offset + REPLY_BYTES;
    if (end < reply.length) long = { name, offset: end, reply };
    mailbox.put(long ? 1 : 0, reply.subarray(offset, end));
  };
}
