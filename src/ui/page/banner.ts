// Notices that stay. They get a strip of their own under the header, and push the page down.
import { element } from './dom.ts';

const strip = element('div', { className: 'banners' });

/** Whatever sticks below the header, or scrolls to it, goes by `--header`, which counts this in. */
function makeRoom(): void {
  document.documentElement.style.setProperty('--banners', `${strip.offsetHeight}px`);
}
new ResizeObserver(() => requestAnimationFrame(makeRoom)).observe(strip);
document.addEventListener('astro:before-swap', () => strip.replaceChildren());

export function showBanner(kind: string, ...children: (Node | string)[]): HTMLElement {
  const banner = element('div', { className: `${kind} notice`, role: 'alert' }, ...children);
  const top = scrollY;
  if (!strip.isConnected) document.querySelector('.masthead')?.after(strip);
  strip.append(banner);
  makeRoom();
  // Scroll anchoring would hold the page still, and the banner would then lie over part of it.
  scrollTo({ top });
  return banner;
}
