import { navigate } from 'astro:transitions/client';
import { NEWEST_EDITION } from '../../cargo/default-manifest.ts';
import { encodeShare, type Settings, type Shared } from '../../learner/share.ts';
import { siteUrl } from '../routes.ts';

/** An example as the page was built with it. */
export function readExample(host: HTMLElement): Shared {
  const listings = [...host.querySelectorAll<HTMLElement>('.example-page pre[data-path]')];
  return {
    ...(JSON.parse(host.dataset.settings ?? '{}') as Settings),
    files: Object.fromEntries(
      listings.map(({ dataset, textContent }) => [dataset.path, textContent]),
    ),
  };
}

/** By file, the numbers of the lines that the example hides until they are asked for. */
export function hiddenLines(host: HTMLElement): Record<string, number[]> {
  const listings = [...host.querySelectorAll<HTMLElement>('.example-page pre[data-path]')];
  return Object.fromEntries(
    listings.map((listing) => [
      listing.dataset.path,
      [...listing.querySelectorAll<HTMLElement>('.set-up')].map(({ dataset }) =>
        Number(dataset.line),
      ),
    ]),
  );
}

export async function openInPlayground(shared: Shared): Promise<void> {
  // Without an edition the playground may choose an older one than the lesson's.
  const link = await encodeShare({ ...shared, edition: shared.edition ?? NEWEST_EDITION });
  await navigate(siteUrl(`/playground/#${link}`));
}
