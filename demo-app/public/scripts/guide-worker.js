// The field guide's service worker. It fetches the tips itself, and keeps a copy.

/** @typedef {Event & { request: Request, respondWith: (answer: Promise<Response>) => void, waitUntil: (work: Promise<void>) => void }} WorkerEvent */

const TIPS = '/api/tips';
/** @type {unknown} */
const scope = self;
// The project is checked against a window's types, which lack a worker's.
const worker =
  /** @type {{ clients: { claim: () => Promise<void> }, addEventListener: (type: string, listener: (event: WorkerEvent) => void) => void }} */ (
    scope
  );

async function freshOrKept() {
  const cache = await caches.open('field-guide');
  try {
    const response = await fetch(TIPS);
    if (response.ok) await cache.put(TIPS, response.clone());
    return response;
  } catch {
    return (await cache.match(TIPS)) ?? Response.error();
  }
}

worker.addEventListener('activate', (event) => {
  event.waitUntil(worker.clients.claim());
});

worker.addEventListener('fetch', (event) => {
  if (new URL(event.request.url).pathname === TIPS)
    event.respondWith(freshOrKept());
});
