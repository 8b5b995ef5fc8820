// A share link's fragment: `v1=` and the base64url of zlib-compressed JSON. zlib's checksum is what
// tells a damaged link from a different program.
import { z } from 'zod';
import { fromBase64, toBase64 } from '../cargo/file-contents.ts';
import { MANIFEST } from '../cargo/project.ts';
import { LimitProblem, Problem } from '../common/problem.ts';
import { formatSize } from '../common/text.ts';
import { EDITIONS, type Files } from '../toolchain/types.ts';

const MAX_LINK_CHARACTERS = 64 * 1024;
const MAX_SHARED_BYTES = 1024 ** 2;

/** A relative path with no `..` but at its start, which is where a sibling crate's files have it. */
const SHARED_PATH = /^(\.\.\/){0,16}(?!(.*\/)?\.\.?(\/|$))[^\p{Cc}\\/]+(\/[^\p{Cc}\\/]+)*$/u;
const LONGEST_PATH = 400;

/** The first path that a link cannot carry. Only a Cargo.toml can lead out of the crate. */
function unshareablePath(files: Files): string | undefined {
  return Object.keys(files).find(
    (path) =>
      path.length > LONGEST_PATH ||
      path === '__proto__' ||
      !SHARED_PATH.test(path) ||
      (path.startsWith('../') && !Object.hasOwn(files, MANIFEST)),
  );
}

export const settingsSchema = z.object({
  mode: z.enum(['program', 'test', 'nucleus']),
  checked: z.boolean().default(false),
  stdin: z.string().optional(),
  edition: z.enum(EDITIONS).optional(),
  /** The program's arguments, as they were typed. */
  args: z.string().optional(),
  /** The program to run, where the project has several. */
  bin: z.string().optional(),
  /** The fingerprint of a Cargo.toml that was written or opened since a program's has counted. */
  manifest: z.string().optional(),
});

const sharedSchema = settingsSchema.extend({
  files: z
    .record(z.string(), z.string())
    .refine((files) => Object.keys(files).length > 0 && unshareablePath(files) === undefined),
});

export type Settings = z.output<typeof settingsSchema>;
export type Shared = z.output<typeof sharedSchema>;

function tooLarge(limit: string): LimitProblem {
  return new LimitProblem(
    `This is over the share link limit of ${limit}.`,
    'Download the project and send that.',
  );
}
const tooLong = (): LimitProblem =>
  tooLarge(`${MAX_LINK_CHARACTERS.toLocaleString('en')} characters`);
const tooMuchCode = (): LimitProblem =>
  tooLarge(`${formatSize(MAX_SHARED_BYTES)} of code and data`);

/** Refuses whatever `decodeShare` would. */
export async function encodeShare(shared: Shared): Promise<string> {
  const path = unshareablePath(shared.files);
  if (path !== undefined || !sharedSchema.safeParse(shared).success) {
    throw new Problem(
      path === undefined ? 'There is nothing to share.' : `A link cannot hold the file ${path}.`,
      path === undefined ? 'Add a file.' : 'Remove it, or download the project and send that.',
    );
  }
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MAX_SHARED_BYTES) throw tooMuchCode();
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = toBase64(new Uint8Array(packed));
  const fragment = `v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')}`;
  if (fragment.length > MAX_LINK_CHARACTERS) throw tooLong();
  return fragment;
}

async function inflate(base64: string): Promise<string> {
  const packed = new Blob([fromBase64(base64.replaceAll('-', '+').replaceAll('_', '/'))]);
  const reader = packed.stream().pipeThrough(new DecompressionStream('deflate')).getReader();
  const parts: BlobPart[] = [];
  for (let size = 0; size <= MAX_SHARED_BYTES;) {
    const { done, value } = await reader.read();
    if (done) return new Blob(parts).text();
    parts.push(value);
    size += value.length;
  }
  await reader.cancel();
  throw tooMuchCode();
}

export const isShareFragment = (fragment: string): boolean => /^v\d/.test(fragment);

export async function decodeShare(fragment: string): Promise<Shared> {
  if (fragment.length > MAX_LINK_CHARACTERS) throw tooLong();
  const [, version, body = ''] = /^v(\d+)=(.*)$/.exec(fragment) ?? [];
  if (Number(version) > 1) {
    throw new Problem('This link comes from a newer release.', 'Reload the page and try again.');
  }
  try {
    return sharedSchema.parse(JSON.parse(await inflate(body)));
  } catch (error) {
    if (error instanceof Problem) throw error;
    throw new Problem(
      'This share link is damaged, probably cut off.',
      'Ask for the whole link again.',
    );
  }
}
