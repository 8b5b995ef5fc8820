// Where the site is served from. Read while building.
import { Problem } from '../common/problem.ts';

export interface Address {
  /** Such as `https://example.org`. Absent when the build is not told. */
  origin?: string;
  /** The path, with a slash at each end. */
  base: string;
}

const slashed = (path: string): string => `/${path}/`.replace(/\/+/g, '/');

export function addressOf(settings: Record<string, string | undefined>): Address {
  const { NUCLEUS_LAB_URL: given, NUCLEUS_LAB_BASE: path } = settings;
  if (path && /[:\\?#]/.test(path)) {
    throw new Problem(
      `NUCLEUS_LAB_BASE is "${path}", which is not a path on a site.`,
      'Give one such as some/path. Git Bash turns a value with a leading slash into a folder of its own.',
    );
  }
  if (!given) return { base: slashed(path ?? '') };
  const url = URL.canParse(given) ? new URL(given) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.search || url.hash) {
    throw new Problem(
      `NUCLEUS_LAB_URL is "${given}", which is not the address of a site.`,
      'Give one such as https://example.org/course/.',
    );
  }
  const base = slashed(path || url.pathname);
  if (url.pathname !== '/' && slashed(url.pathname) !== base) {
    throw new Problem(
      `NUCLEUS_LAB_URL has the path ${url.pathname}, but NUCLEUS_LAB_BASE is ${base}.`,
      'Leave NUCLEUS_LAB_BASE out.',
    );
  }
  return { origin: url.origin, base };
}

export const { origin: ORIGIN, base: BASE } = addressOf(process.env);

/** What a link to the site is previewed with. */
export const SOCIAL_IMAGE = 'social.png';

/** `route` starts with a slash. */
export const href = (route: string): string => BASE + route.slice(1);
