import type { LimitCause, Place } from '../../toolchain/types.ts';

/** The node's JSON-RPC error codes. */
export const ERROR_CODES = {
  noEndpoint: -32070,
  noMemory: -32071,
  argumentsTooLarge: -32072,
  outsideMemory: -32075,
  trap: -32076,
  badArguments: -32077,
  notDeployed: -32079,
  /** Not the node's: for what can only go wrong here, such as answering no request. */
  other: -32000,
} as const;

export interface CallError {
  code: number;
  message: string;
  /** Set when it was not the nucleus that ended the work. */
  cause?: 'limit' | 'fault' | 'stopped';
  limit?: LimitCause;
  place?: Place;
}
