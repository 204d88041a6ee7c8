// Keeps one whole version of the site for use offline.
//
// Every file but the page and the icon has its content's hash in its name, so a page
// can only ever load the files that it was built with.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
const version = "{{version}}";
const needed = "{{needed}}".split(" ");
const onDemand = "{{modules}}".split(" ");
const scope = worker.registration.scope;
// Other sites on this origin have caches too. This site's are the ones with this prefix.
const prefix = `paretoscope ${scope} `;

async function install() {
  const page = await fetch(scope, { cache: "no-cache" });
  // While a deployment is under way, the page may be of another version. The browser tries again later.
  if (!(await page.clone().text()).includes(version)) throw new Error("the page is of another version");
  const cache = await caches.open(prefix + version);
  await cache.addAll(needed);
  await cache.put(scope, page);
  await worker.skipWaiting();
}

// The version before this one stays, for tabs that still run it.
async function activate() {
  const others = (await caches.keys()).filter((name) => name.startsWith(prefix) && name !== prefix + version);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Asks the server, past any HTTP cache, so that a new deployment shows at once.
 * @returns {Promise<Response>}
 */
async function page() {
  const kept = await caches.match(scope, { cacheName: prefix + version });
  const fresh = fetch(scope, { cache: "no-cache" });
  if (!kept) return fresh;
  /** @type {Promise<Response>} */
  const slow = new Promise((resolve) => setTimeout(resolve, 3000, kept));
  return Promise.race([fresh.then((response) => (response.ok ? response : kept), () => kept), slow]);
}

/**
 * @param {Request} request
 * @returns {Promise<Response>}
 */
async function file(request) {
  for (const cacheName of (await caches.keys()).filter((name) => name.startsWith(prefix)).reverse()) {
    const kept = await caches.match(request, { cacheName, ignoreVary: true });
    if (kept) return kept;
  }
  const response = await fetch(request);
  if (response.ok && onDemand.includes(request.url.slice(scope.length))) {
    // Storage may be full, and the download is still good.
    await (await caches.open(prefix + version)).put(request, response.clone()).catch(() => {});
  }
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname;
  if (event.request.method !== "GET" || !url.startsWith(scope)) return;
  const name = url.slice(scope.length);
  if (name === "" || name === "index.html") event.respondWith(page());
  else if (needed.includes(name) || /^\w+\.[0-9a-f]{12}\./.test(name)) event.respondWith(file(event.request));
});
