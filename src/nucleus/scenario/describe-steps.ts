// Steps and their results in words, for someone who has never seen the scenario.
import { count } from '../../common/text.ts';
import { decodeValue } from '../abi/decode.ts';
import { printBytes, printCall, printValue, shorten } from '../abi/print.ts';
import { argumentsType, type Json } from '../abi/abi-types.ts';
import { ValueError } from '../abi/value-error.ts';
import { toHex } from '../bytes.ts';
import type { Change } from '../host/storage.ts';
import type { CallEvent, HostEvent } from '../host/timeline.ts';
import { SAME, SELF, type Step } from './scenario-format.ts';

/** Such as `get_user(1)`. `args` stand in where the call never got as far as a payload. */
export function describeCall(
  { name, signature, payload }: CallEvent,
  args?: readonly Json[],
): string {
  const types = signature?.params.map(({ type }) => type) ?? [];
  if (args) return printCall(name, args, types);
  try {
    const decoded = signature && decodeValue(argumentsType(signature), payload);
    if (Array.isArray(decoded)) return printCall(name, decoded, types);
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
  }
  return `${name}(${payload.length > 0 ? shorten(toHex(payload)) : ''})`;
}

/** What a call returned, written as Rust where the ABI allows, or its error. */
export function describeResult({ error, signature, value, bytes }: CallEvent): string {
  if (error || !bytes) return error?.message ?? '';
  if (signature && value !== undefined) return printValue(signature.returns, value);
  return shorten(toHex(bytes));
}

/** For the steps that are not calls. */
export function describeStep({ advance, respond, upgrade, restart, storage }: Step): string {
  if (advance !== undefined) {
    return `${count(advance)} ${advance === 1 ? 'second passes' : 'seconds pass'}`;
  }
  if (respond?.fail !== undefined) return `the HTTP request fails: ${respond.fail}`;
  if (respond) {
    const body = respond.bodyHex ?? JSON.stringify(respond.body ?? '');
    return `the HTTP request is answered: ${respond.status ?? 200} ${shorten(body, 200)}`;
  }
  if (upgrade === SAME) return 'upgrade to the same code';
  if (upgrade) return `upgrade to ${upgrade === SELF ? 'your code' : upgrade}`;
  if (restart) return 'the node restarts';
  return storage === '0x' || !storage ? 'all of storage' : `the keys that start with ${storage}`;
}

export function describeChanges(changes: readonly Change[]): string {
  const lines = changes.slice(0, 3).map(({ key, before, after }) => {
    const verb = !after ? 'deleted' : before ? 'changed' : 'added';
    return `${verb} the key ${shorten(printBytes(key), 100)}`;
  });
  const more = changes.length > 3 ? [`and ${count(changes.length - 3)} more`] : [];
  return changes.length > 0 ? `it ${[...lines, ...more].join(', ')}` : 'nothing in storage changed';
}

/** The failures that only the log shows, since no step's result has them. */
export function hiddenFailures({ kind, error, log }: HostEvent): string[] {
  const isHidden = error && (kind === 'timer' || kind === 'deploy');
  return log
    .filter(({ stream, onlyHere }) => onlyHere || (isHidden && stream === 'host'))
    .map(({ text }) => text);
}
