// The HTTP requests that a node refuses. It builds them with the `http` crate, whose rules these are.
import { shorten } from '../abi/print.ts';
import { utf8 } from '../bytes.ts';
import type { HttpRequest } from './wire.ts';

const MOST_ADDRESS_BYTES = 65_534;

const ADDRESS = /^https:\/\/([^/?#]+)([^?#]*)([^#]*)/i;
/** What the host, the path and the query may not hold. */
const BARRED = [/[^\w!$%&'()*+,.:;=@[\]~-]/u, /[^!-~\P{ASCII}]|[<>`]/u, /[^!-~\P{ASCII}]|["<>]/u];
const HOST_AND_PORT = /^(?:.*@)?(?:\[[^[\]]*\]|[^[\]:%@]+)(?::[^[\]:%@]*)?$/;
const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]+$/;
const BARRED_IN_VALUE = /[^\t -~\P{ASCII}]/u;

const quoted = (text: string): string => JSON.stringify(shorten(text, 100));

function addressFault(uri: string): string | undefined {
  if (utf8(uri).length > MOST_ADDRESS_BYTES) return 'the address is too long';
  const parts = ADDRESS.exec(uri)?.slice(1);
  if (!parts) return 'only https addresses are allowed';
  const barred = parts.map((part, at) => BARRED[at]?.exec(part)?.[0]).find(Boolean);
  if (barred) return `the address holds ${quoted(barred)}, which must be percent-encoded`;
  return HOST_AND_PORT.test(parts[0] ?? '') ? undefined : 'the address has no valid host';
}

function headerFault([name, value]: [string, string]): string | undefined {
  if (!HEADER_NAME.test(name)) return `${quoted(name)} cannot be the name of a header`;
  const barred = BARRED_IN_VALUE.exec(value)?.[0];
  return barred && `the value of the header ${quoted(name)} holds ${quoted(barred)}`;
}

/** Why a node would not send this, if it would not. */
export function requestFault({ uri, headers }: HttpRequest): string | undefined {
  return addressFault(uri) ?? Object.entries(headers).map(headerFault).find(Boolean);
}
