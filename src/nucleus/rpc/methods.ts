// The node's JSON-RPC methods. docs/node.md lists them.
import type { Json, Method } from '../abi/abi-types.ts';
import { ERROR_CODES, type CallError } from '../host/errors.ts';
import type { Host } from '../host/host.ts';
import { abiJson } from './abi-json.ts';
import { RPC_CODES, RpcError, type Methods } from './json-rpc.ts';
import { isSs58 } from './ss58.ts';

export const NO_NUCLEUS = { code: -32042, message: 'Nucleus not found' };
const NO_ENDPOINT = 'Endpoint not found';

const invalid = (reason: string): RpcError =>
  new RpcError(RPC_CODES.invalidParams, `Invalid params: ${reason}`);

const noMethod = (): RpcError => new RpcError(RPC_CODES.noMethod, 'Method not found');

function inNodesWords({ code, message }: CallError): RpcError {
  if (code === ERROR_CODES.noEndpoint) return new RpcError(code, NO_ENDPOINT);
  if (code === ERROR_CODES.badArguments) return new RpcError(code, 'Argument decoding error');
  const opening = code === ERROR_CODES.trap ? 'Function call error: ' : '';
  return new RpcError(code, opening + message);
}

/** The parameters, which are all strings. */
function strings<const Names extends string[]>(
  params: Json | undefined,
  ...names: Names
): { [At in keyof Names]: string } {
  const given = Array.isArray(params) ? params.slice(0, names.length) : [];
  if (given.length < names.length || given.some((param) => typeof param !== 'string')) {
    throw invalid(`expected the strings [${names.join(', ')}]`);
  }
  return given as { [At in keyof Names]: string };
}

function checkId(id: string): void {
  if (!isSs58(id)) throw invalid('the id is not SS58. Use the one that the server printed');
}

async function call(host: Host, method: Method, name: string, hex: string): Promise<string> {
  const digits = hex.startsWith('0x') ? hex.slice(2) : hex;
  if (digits.length % 2 !== 0 || /[^\da-fA-F]/.test(digits)) {
    throw invalid('the arguments are not hex, with two digits for each byte');
  }
  // Copied out of Node's pool, all of which would be sent to the nucleus's thread.
  const payload = new Uint8Array(Buffer.from(digits, 'hex'));
  const { bytes = [], error } = await host.call(method, name, payload);
  if (error) throw inNodesWords(error);
  return Buffer.from(bytes).toString('hex');
}

function abi({ abiBytes }: Host): Json {
  if (!abiBytes) throw new RpcError(ERROR_CODES.noEndpoint, NO_ENDPOINT);
  return abiJson(abiBytes);
}

/** The methods at `/`. */
export const nodeMethods =
  (host: Host): Methods =>
  (method, params) => {
    if (method === 'nucleus_abi') {
      checkId(...strings(params, 'id'));
      return abi(host);
    }
    if (method !== 'nucleus_get' && method !== 'nucleus_post') throw noMethod();
    const [id, endpoint, hex] = strings(params, 'id', 'endpoint', 'hex');
    checkId(id);
    return call(host, method === 'nucleus_get' ? 'get' : 'post', endpoint, hex);
  };

/** The methods at `/<id>`. */
export const nucleusMethods =
  (host: Host): Methods =>
  (method, params) => {
    if (method === 'abi') return abi(host);
    const [, kind, endpoint] = /^(get|post)_(.+)$/.exec(method) ?? [];
    if (!endpoint) throw noMethod();
    return call(host, kind as Method, endpoint, ...strings(params, 'hex'));
  };
