// Serves the page from a cache, so that it opens offline. Each deployment has a cache of its own,
// which is used only once it is complete, so old and new files never mix. The build puts
// `DEPLOYMENT` in front of this text.

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = service.registration.scope;
// Other sites can share this origin, and so its caches.
const PREFIX = `kicktable ${SCOPE} `;
const CACHE = `${PREFIX}${DEPLOYMENT.build} ${DEPLOYMENT.hash}`;
const KEPT_FOR_OPEN_TABS = 3;

service.addEventListener("install", (event) => event.waitUntil(install()));
service.addEventListener("activate", (event) => event.waitUntil(service.clients.claim()));
service.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  event.respondWith(answer(request));
  if (request.mode === "navigate") event.waitUntil(tidy());
});

async function install() {
  const files = await Promise.all(Object.entries(DEPLOYMENT.files).map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(files.map(([path, response]) => cache.put(path, response)));
  await service.skipWaiting();
}

/**
 * Fails unless the file is exactly this deployment's. The browser's own cache is tried first, as
 * the page has only just loaded most of them.
 * @param {[string, string]} file Its path and its hash.
 * @returns {Promise<[string, Response]>}
 */
async function download([path, integrity]) {
  const response = await fetch(path, { integrity, cache: "force-cache" }).catch(() =>
    fetch(path, { integrity, cache: "reload" }),
  );
  // A copy has no address of its own, so a worker keeps the query that it was asked for with.
  const headers = { "Content-Type": response.headers.get("Content-Type") ?? "" };
  return [path, new Response(await response.blob(), { headers })];
}

/** @returns {Promise<string[]>} */
async function otherCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
}

/**
 * A tab that an earlier deployment opened goes on getting that deployment's files. It asks for
 * its workers by build, and for everything else by a hashed name.
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function answer(request) {
  const url = new URL(request.url);
  const build = url.searchParams.get("build") ?? "";
  const path = url.origin + url.pathname.replace(/\/index\.html$/, "/");
  const fitting = (/** @type {string} */ name) =>
    path === SCOPE || !build || name.startsWith(`${PREFIX}${build} `);
  for (const cacheName of [CACHE, ...(await otherCaches())].filter(fitting)) {
    const response = await caches.match(path, { cacheName });
    if (response) return response;
  }
  return fetch(request);
}

/** Deletes earlier deployments: all of them if no tab is open, and otherwise all but the last few. */
async function tidy() {
  const [names, tabs] = await Promise.all([caches.keys(), service.clients.matchAll()]);
  // Caches are listed oldest first, and a later one may be an update that is being installed.
  const earlier = names.slice(0, Math.max(0, names.indexOf(CACHE))).filter((name) => name.startsWith(PREFIX));
  const unused = tabs.length === 0 ? earlier : earlier.slice(0, -KEPT_FOR_OPEN_TABS);
  await Promise.all(unused.map((name) => caches.delete(name)));
}
