// `tss` as a lone node does it: with an ordinary key for each nucleus and tweak.
import { ed25519 } from '@noble/curves/ed25519.js';
import { secp256k1 } from '@noble/curves/secp256k1.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { concat, utf8 } from '../bytes.ts';
import { reply } from './wire.ts';

export const PRACTICE_KEYS =
  'The keys of tss are for practice only here: anyone can work them out, so never let them guard anything.';

/** Values of the SDK's `CryptoType`. */
const [ED25519, ECDSA_SECP256K1] = [1, 6];
const HASH_BYTES = 32;

/** An encoded `CallResult`: the signature of `message`, or without one the public key. */
export function tssReply(
  nucleus: Uint8Array,
  kind: number,
  tweak: Uint8Array,
  message?: Uint8Array,
): Uint8Array {
  const secret = sha256(concat([utf8('practice key'), nucleus, Uint8Array.of(kind), tweak]));
  if (kind === ED25519) {
    return reply.bytes(message ? ed25519.sign(message, secret) : ed25519.getPublicKey(secret));
  }
  if (kind !== ECDSA_SECP256K1) {
    return reply.error('TssError', 'a single node signs only with Ed25519 and EcdsaSecp256k1');
  }
  if (!message) return reply.bytes(secp256k1.getPublicKey(secret, true));
  if (message.length !== HASH_BYTES) {
    const reason = `EcdsaSecp256k1 signs a hash of ${HASH_BYTES} bytes, and this message has ${message.length}`;
    return reply.error('TssError', reason);
  }
  // The library puts the recovery id first, and a node puts it last.
  const signature = secp256k1.sign(message, secret, { prehash: false, format: 'recovered' });
  return reply.bytes(concat([signature.subarray(1), signature.subarray(0, 1)]));
}
