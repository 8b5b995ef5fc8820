// JSON-RPC 2.0, apart from any transport and any method.
import { messageOf } from '../../common/problem.ts';
import { count, formatSize } from '../../common/text.ts';
import { isObject, type Json } from '../abi/abi-types.ts';
import { fromUtf8 } from '../bytes.ts';
import { NUCLEUS_LIMITS } from '../nucleus-limits.ts';

/** The standard's codes, and then jsonrpsee's for its limits. */
export const RPC_CODES = {
  parse: -32700,
  invalidRequest: -32600,
  noMethod: -32601,
  invalidParams: -32602,
  internal: -32603,
  tooLarge: -32007,
  tooManyCalls: -32010,
  answersTooLarge: -32011,
} as const;

/** In characters. It keeps a batch of large reads from filling the memory. */
const MOST_BATCH_ANSWER = 16 * NUCLEUS_LIMITS.rpcRequestBytes;

export class RpcError extends Error {
  readonly code: number;

  constructor(code: number, message: string) {
    super(message);
    this.code = code;
  }
}

/** Gives a method's result, or throws an `RpcError`. */
export type Methods = (method: string, params: Json | undefined) => Promise<Json> | Json;

export const errorText = (code: number, message: string, id: Json = null): string =>
  JSON.stringify({ jsonrpc: '2.0', id, error: { code, message } });

export const TOO_LARGE = errorText(
  RPC_CODES.tooLarge,
  `Request is too big: the limit is ${formatSize(NUCLEUS_LIMITS.rpcRequestBytes)}`,
);

async function answerCall(call: Json, methods: Methods): Promise<string | undefined> {
  const { jsonrpc, id, method, params } = isObject(call) ? call : {};
  const idFits = id === undefined || id === null || ['string', 'number'].includes(typeof id);
  if (jsonrpc !== '2.0' || typeof method !== 'string' || !idFits) {
    const message = 'Invalid request: expected {"jsonrpc": "2.0", "id", "method", "params"}';
    return errorText(RPC_CODES.invalidRequest, message, idFits ? id : null);
  }
  let text: string;
  try {
    text = JSON.stringify({ jsonrpc, id, result: await methods(method, params) });
  } catch (error) {
    text =
      error instanceof RpcError
        ? errorText(error.code, error.message, id)
        : errorText(RPC_CODES.internal, `Internal error: ${messageOf(error)}`, id);
  }
  return id === undefined ? undefined : text;
}

async function answerBatch(calls: Json[], methods: Methods): Promise<string | undefined> {
  const { rpcBatchCalls } = NUCLEUS_LIMITS;
  if (calls.length === 0) {
    return errorText(RPC_CODES.invalidRequest, 'Invalid request: the batch is empty');
  }
  if (calls.length > rpcBatchCalls) {
    const message = `The batch request was too large: the limit is ${count(rpcBatchCalls)} calls`;
    return errorText(RPC_CODES.tooManyCalls, message);
  }
  const answers: string[] = [];
  let size = 0;
  for (const call of calls) {
    const answer = await answerCall(call, methods);
    if (answer) answers.push(answer);
    if ((size += answer?.length ?? 0) > MOST_BATCH_ANSWER) {
      return errorText(RPC_CODES.answersTooLarge, 'The batch response was too large');
    }
  }
  return answers.length > 0 ? `[${answers.join(',')}]` : undefined;
}

/** The answer to one message. A call with no id is a notification, and gets none. */
export async function answerMessage(
  bytes: Uint8Array,
  methods: Methods,
): Promise<string | undefined> {
  if (bytes.length > NUCLEUS_LIMITS.rpcRequestBytes) return TOO_LARGE;
  let message: Json;
  try {
    message = JSON.parse(fromUtf8(bytes) ?? '') as Json;
  } catch {
    return errorText(RPC_CODES.parse, 'Parse error');
  }
  return Array.isArray(message) ? answerBatch(message, methods) : answerCall(message, methods);
}
