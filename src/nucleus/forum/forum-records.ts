// What the forum's nucleus returns, as labs/forum-sync declares it in model.rs and log.rs.
import { z } from 'zod';
import { fromHex, fromUtf8, isHex } from '../bytes.ts';
import { secondsSchema as time } from '../host/snapshot.ts';

export const KINDS = ['subspace', 'article', 'comment'] as const;
export type ForumKind = (typeof KINDS)[number];

export const idSchema = z.int().nonnegative();
const text = z.string();
const standing = { status: z.enum(['Open', 'Closed']), weight: z.int() };

const dataSchemas = {
  subspace: z.object({ title: text, slug: text, description: text, banner: text, ...standing }),
  article: z.object({
    subspace: idSchema,
    title: text,
    content: text,
    author: text,
    link: text,
    ...standing,
  }),
  comment: z.object({ article: idSchema, content: text, author: text, ...standing }),
};

export type Data<K extends ForumKind> = z.output<(typeof dataSchemas)[K]>;

/** A union over `K`, which `kind` tells apart. */
export type Stored<K extends ForumKind = ForumKind> = {
  [Each in K]: { kind: Each; id: number; created: number; updated: number; data: Data<Each> };
}[K];

export interface ForumTarget {
  kind: ForumKind;
  id: number;
}

/** Such as `article 7`. No two records share one. */
export const nameOf = ({ kind, id }: ForumTarget): string => `${kind} ${id}`;

export const recordSchema = <K extends ForumKind>(kind: K): z.ZodType<Stored<K>> =>
  z
    .object({ id: idSchema, created: time, updated: time, data: dataSchemas[kind as ForumKind] })
    .transform((record) => ({ kind, ...record }) as Stored<K>);

export const changeSchema = z.object({
  number: idSchema,
  action: z.enum(['Create', 'Update', 'Delete']),
  key: z.string().refine(isHex),
});

/** An entry of the log, with its key read. */
export type ForumChange = Omit<z.output<typeof changeSchema>, 'key'> & ForumTarget;

/** A record's key is its kind, a colon, and its id in eight big-endian bytes. */
export function readKey(hex: string): ForumTarget | undefined {
  const prefix = fromUtf8(fromHex(hex).subarray(0, -8));
  const kind = KINDS.find((kind) => prefix === `${kind}:`);
  const id = Number(`0x${hex.slice(-16)}`);
  return kind && Number.isSafeInteger(id) ? { kind, id } : undefined;
}
