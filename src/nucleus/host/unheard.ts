// Nobody receives what `#[init]`, a timer or a callback returns, and no ABI gives its type.
import { decodeValue } from '../abi/decode.ts';
import { printValue, shorten } from '../abi/print.ts';
import { STRING, type AbiType } from '../abi/abi-types.ts';
import { ValueError } from '../abi/value-error.ts';
import { toHex } from '../bytes.ts';

const ERR = 1;
const SHORT = 300;

/** The SDK's errors that carry a text. The others are one byte, as any small enum is. */
const RUNTIME_ERROR: AbiType = {
  kind: 'enum',
  variants: ['KvStorageError', 'HttpError', 'TimerError', 'TssError'].map((name, at) => ({
    name,
    index: 3 + at,
    payload: { name, kind: 'wrapper', inner: STRING },
  })),
};

/** The return value in words, if its bytes can be those of an `Err`. */
export function unheardError(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== ERR) return undefined;
  for (const type of [STRING, RUNTIME_ERROR]) {
    try {
      const error = decodeValue(type, bytes.subarray(1));
      if (error !== '') return `Err(${shorten(printValue(type, error), SHORT)})`;
    } catch (error) {
      if (!(error instanceof ValueError)) throw error;
    }
  }
  return `${shorten(toHex(bytes), SHORT)}, which is an Err if its type is a Result`;
}
