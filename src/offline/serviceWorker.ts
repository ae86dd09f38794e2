// The page comes from the network whenever that answers, so a new release or a rebuilt copy shows at the next load.
// A new worker takes over only when all tabs have closed, so that an open one keeps the files that it has yet to load.

/** The build puts this in front. `entry` is the script that its page loads, and `files` are all but the page. */
declare const BUILD: { version: string; entry: string; files: string[] };

const worker = self as unknown as ServiceWorkerGlobalScope;
const PAGE = worker.registration.scope;
/** Several copies of the site may share a host. */
const PREFIX = `semiflow ${PAGE} `;
const CACHE = PREFIX + BUILD.version;
const PATIENCE_MS = 4000;
const AT_ONCE = 4;

/** The name of an asset carries a hash of its content, so the copy in any release's cache will do. */
const isAsset = (address: string) => address.startsWith(`${PAGE}assets/`);
const storedAsset = (address: string) => caches.match(address, { ignoreVary: true });
const storedFile = (address: string) => caches.match(address, { cacheName: CACHE, ignoreVary: true });

async function download(address: string): Promise<Response> {
  const response = await fetch(address, { cache: isAsset(address) ? 'default' : 'no-cache' });
  if (!response.ok) throw new Error(`${address} answered with ${response.status}.`);
  return response;
}

async function storeSite(): Promise<void> {
  const page = await download(PAGE);
  // The browser tries again at the next visit.
  if (!(await page.clone().text()).includes(BUILD.entry)) throw new Error('The page is of another release.');
  const cache = await caches.open(CACHE);
  const waiting = BUILD.files.map((file) => new URL(file, PAGE).href).values();
  const storeEach = async () => {
    for (const address of waiting) {
      await cache.put(address, (isAsset(address) && (await storedAsset(address))) || (await download(address)));
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, storeEach));
  await cache.put(PAGE, page);
}

async function takeOver(): Promise<void> {
  await worker.clients.claim();
  // One of the other caches is then that of a still newer release, which clears up in its turn.
  if (worker.registration.installing || worker.registration.waiting) return;
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(others.map((name) => caches.delete(name)));
}

async function networkFirst(request: Request, address: string): Promise<Response> {
  const fresh = fetch(request);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MS));
  const response = await Promise.race([fresh.catch(() => undefined), late]);
  return response && response.status < 500 ? response : ((await storedFile(address)) ?? fresh);
}

worker.addEventListener('install', (event) => event.waitUntil(storeSite()));
worker.addEventListener('activate', (event) => event.waitUntil(takeOver()));
worker.addEventListener('fetch', (event) => {
  const { request } = event;
  if (request.method !== 'GET') return;
  const address = request.url.replace(/[?#].*/, '');
  if (isAsset(address)) event.respondWith(storedAsset(address).then((stored) => stored ?? fetch(request)));
  else if (request.mode === 'navigate' && [PAGE, `${PAGE}index.html`].includes(address)) {
    event.respondWith(networkFirst(request, PAGE));
  } else if (BUILD.files.includes(address.slice(PAGE.length))) event.respondWith(networkFirst(request, address));
});
