// A share link's fragment: `v1=` and the base64url of zlib-compressed JSON. zlib's checksum is what
// tells a damaged link from a different program.
import { z } from 'zod';
import { LimitProblem, Problem } from '../common/problem.ts';
import { formatSize } from '../common/text.ts';

const MAX_LINK_CHARACTERS = 64 * 1024;
const MAX_SHARED_BYTES = 1024 ** 2;

/** A relative path with no `..`, so that it means the same in the page, a zip and on disk. */
export const FILE_PATH = /^(?!.*(^|\/)\.)[^\p{C}\\/:*?"<>|]+(\/[^\p{C}\\/:*?"<>|]+)*$/u;

export const settingsSchema = z.object({
  mode: z.enum(['program', 'test', 'nucleus']),
  checked: z.boolean().default(false),
  stdin: z.string().optional(),
  edition: z.enum(['2015', '2018', '2021']).optional(),
});

const sharedSchema = settingsSchema.extend({
  files: z
    .record(z.string().max(200).regex(FILE_PATH), z.string())
    .refine((files) => Object.keys(files).length > 0),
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
const tooMuchCode = (): LimitProblem => tooLarge(`${formatSize(MAX_SHARED_BYTES)} of code`);

export async function encodeShare(shared: Shared): Promise<string> {
  const json = new Blob([JSON.stringify(shared)]);
  if (json.size > MAX_SHARED_BYTES) throw tooMuchCode();
  const packed = await new Response(
    json.stream().pipeThrough(new CompressionStream('deflate')),
  ).arrayBuffer();
  const base64 = btoa(
    Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(''),
  );
  const fragment = `v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '')}`;
  if (fragment.length > MAX_LINK_CHARACTERS) throw tooLong();
  return fragment;
}

async function inflate(base64: string): Promise<string> {
  const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  const packed = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))]);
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
      'This share link is damaged, most likely cut short.',
      'Ask for the whole link again.',
    );
  }
}
