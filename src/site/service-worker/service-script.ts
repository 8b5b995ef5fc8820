// The service worker. It adds the headers that a static host may be unable to send, and answers
// from the offline copy if the reader has made one. It stores nothing itself and knows no release,
// so a new one can take over at any moment.
import { registerRoute, setCatchHandler } from 'workbox-routing';
import { ISOLATION_HEADERS } from '../../common/isolation.ts';
import { FROM_SERVER, copyInUse, copyNames, isPage } from '../../ui/offline/copies.ts';

// TypeScript cannot load the DOM's types and a worker's in one project.
declare const self: {
  registration: { scope: string };
  clients: { claim(): Promise<void> };
  skipWaiting(): Promise<void>;
  addEventListener(
    type: 'install' | 'activate',
    listener: (event: { waitUntil(work: Promise<void>): void }) => void,
  ): void;
};

const base = new URL(self.registration.scope);

function isolated(response: Response, status = response.status): Response {
  // A redirect is opaque, and the page that it leads to comes through here again.
  if (response.type === 'opaqueredirect') return response;
  const headers = new Headers(response.headers);
  for (const [name, value] of Object.entries(ISOLATION_HEADERS)) headers.set(name, value);
  return new Response(response.body, { status, headers });
}

async function stored(path: string): Promise<Response | undefined> {
  const copy = await copyInUse(base);
  if (!copy) return undefined;
  const address = path.replace(/\/index\.html$/, '/');
  const from = (cacheName: string, url = address): Promise<Response | undefined> =>
    caches.match(url, { cacheName });
  const found = (await from(copy.name)) ?? (await from(copy.name, `${address}/`));
  if (found || isPage(address)) return found;
  // Only a tab of another release asks for a file that this one lacks, and by a name that holds
  // the file's hash.
  for (const name of await copyNames(base)) {
    const other = await from(name);
    if (other) return other;
  }
  return undefined;
}

registerRoute(
  // The compiler's parts have a cache of their own, which the compiler reads by itself.
  ({ url }) =>
    url.href.startsWith(base.href) && url.search !== FROM_SERVER && !url.pathname.endsWith('.bin'),
  async ({ request, url }) => {
    const response = (await stored(url.pathname).catch(() => undefined)) ?? (await fetch(request));
    // Only pages and workers need the headers, and a response made anew forgets its redirects.
    return ['document', 'worker'].includes(request.destination) ? isolated(response) : response;
  },
);

setCatchHandler(async ({ request }) => {
  const page = request.mode === 'navigate' && (await stored(`${base.pathname}404.html`));
  return page ? isolated(page, 404) : Response.error();
});

self.addEventListener('install', (event) => event.waitUntil(self.skipWaiting()));
self.addEventListener('activate', (event) => event.waitUntil(self.clients.claim()));
