// Serves the page from a cache, so that it opens offline. Each deployment has a cache of its own,
// which is used only once it is complete, so old and new files never mix. The build puts
// `DEPLOYMENT` in front of this text.

const service = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const SCOPE = service.registration.scope;
// Other sites can share this origin, and so its caches.
const PREFIX = `kicktable ${SCOPE} `;
const CACHE = `${PREFIX}${DEPLOYMENT.build} ${DEPLOYMENT.hash}`;
const KEPT_FOR_OPEN_TABS = 3;
const IS_LOCAL = /^(.*\.)?localhost$|^127(\.\d+){3}$|^\[::1\]$/.test(service.location.hostname);
const LOCAL_PATIENCE_MS = 3000;

service.addEventListener("install", (event) => event.waitUntil(install()));
service.addEventListener("activate", (event) => event.waitUntil(service.clients.claim()));
service.addEventListener("fetch", (event) => {
  const { request } = event;
  if (request.method !== "GET" || !request.url.startsWith(SCOPE)) return;
  if (request.mode !== "navigate") return event.respondWith(answer(request));
  const isGone = leaveIfDisplaced();
  event.respondWith(answerVisit(request, isGone));
  event.waitUntil(tidy());
  event.waitUntil(isGone.then((gone) => (gone ? undefined : refill())));
});

async function install() {
  await store(Object.entries(DEPLOYMENT.files));
  await service.skipWaiting();
}

/**
 * Stores the files once all of them have arrived.
 * @param {[string, string][]} files
 */
async function store(files) {
  const downloads = await Promise.all(files.map(download));
  const cache = await caches.open(CACHE);
  await Promise.all(downloads.map(([path, response]) => cache.put(path, response)));
}

/** Any site on this origin can delete the caches. If the files cannot be had, the next visit tries again. */
async function refill() {
  const files = Object.entries(DEPLOYMENT.files);
  const cached = await Promise.all(files.map(([path]) => caches.match(path, { cacheName: CACHE })));
  const missing = files.filter((_, place) => !cached[place]);
  if (missing.length > 0) await store(missing).catch(() => {});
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

/**
 * Whether a server answers at this address that has no Kicktable there. One that is down, busy or
 * out of reach tells nothing, and nor does one that wants the user to sign in first.
 * @returns {Promise<boolean>}
 */
async function isDisplaced() {
  try {
    const response = await fetch(service.location.href, { cache: "no-store", redirect: "manual" });
    if (response.type === "opaqueredirect" || response.status >= 500) return false;
    if ([401, 403, 407, 408, 429].includes(response.status)) return false;
    const isScript = response.ok && /script/.test(response.headers.get("Content-Type") ?? "");
    return !(isScript && (await response.text()).includes("kicktable"));
  } catch {
    return false;
  }
}

/**
 * A browser keeps a service worker whose script has gone, so it has to leave by itself.
 * @returns {Promise<boolean>} Whether it has left.
 */
async function leaveIfDisplaced() {
  if (!(await isDisplaced())) return false;
  await service.registration.unregister();
  const names = [CACHE, ...(await otherCaches())];
  await Promise.all(names.map((name) => caches.delete(name)));
  return true;
}

/**
 * A port of one's own machine passes from one program to the next, and answers at once, so there
 * a visit waits to learn whose it is. Elsewhere it does not wait for the network.
 * @param {Request} request
 * @param {Promise<boolean>} isGone
 * @returns {Promise<Response>}
 */
async function answerVisit(request, isGone) {
  const patience = new Promise((resolve) => setTimeout(resolve, IS_LOCAL ? LOCAL_PATIENCE_MS : 0));
  // The browser's own cache may hold Kicktable's page too.
  return (await Promise.race([isGone, patience])) ? fetch(request, { cache: "reload" }) : answer(request);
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
