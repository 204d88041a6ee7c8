// Keeps one whole version of the site for use offline.
//
// The page's scripts, styles, modules and data have their content's hash in their
// names, so a page can only ever load the files that it was built with.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/**
 * The needed files are kept at once, and the others once they are first used.
 * @type { {version: string, needed: string[], others: string[]} }
 */
const site = /*site*/ { version: "", needed: [], others: [] }; /*/site*/
const scope = worker.registration.scope;
// Other sites on this origin have caches too. This site's are the ones with this prefix.
const prefix = `paretoscope ${scope} `;
const cacheName = prefix + site.version;
const hashed = /^[\w-]+\.[0-9a-f]{12}\./;
// Every version of the page and of this script has these words, and no other program's does.
const signature = /paretoscope-version|`paretoscope \$\{scope\} `/;

async function ownCaches() {
  return (await caches.keys()).filter((name) => name.startsWith(prefix));
}

/**
 * Keeps a response's content alone: browsers refuse to navigate to one that was redirected.
 * @param {string} name
 * @param {Response} response
 */
async function keep(name, response) {
  const cache = await caches.open(cacheName);
  await cache.put(scope + name, new Response(response.body, { headers: response.headers }));
}

/**
 * @param {string} name
 * @returns {Promise<Response | undefined>} the file, if any version's cache has it
 */
async function keptByAny(name) {
  for (const cacheName of await ownCaches()) {
    const kept = await caches.match(scope + name, { cacheName, ignoreVary: true });
    if (kept) return kept;
  }
}

async function install() {
  const page = await fetch(scope, { cache: "no-cache" });
  // While a deployment is under way, the page may be of another version. The browser tries again later.
  if (!(await page.clone().text()).includes(site.version)) throw new Error("the page is of another version");
  await (await caches.open(cacheName)).addAll(site.needed);
  await keep("", page);
  // A module that was fetched on demand stays available for as long as the site has it.
  for (const name of site.others.filter((name) => hashed.test(name))) {
    const kept = await keptByAny(name);
    if (kept) await keep(name, kept);
  }
  await worker.skipWaiting();
}

// The version before this one stays, for tabs that still run it.
async function activate() {
  const others = (await ownCaches()).filter((name) => name !== cacheName);
  await Promise.all(others.slice(0, -1).map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * Gives way if the site has moved, or another program serves its address.
 * @param {Response} page what the server answered for the page
 * @returns {Promise<boolean>} whether it did
 */
async function giveWay(page) {
  // An error or a redirect may be this site's own. Then its script is still there.
  const witness = page.ok ? page : await fetch("sw.js", { cache: "no-store", redirect: "manual" });
  const down = witness.status >= 500 || witness.status === 429;
  if (down || signature.test(await witness.text())) return false;
  await worker.registration.unregister();
  await Promise.all((await ownCaches()).map((name) => caches.delete(name)));
  return true;
}

/**
 * Asks the server, past any HTTP cache, so that a new deployment shows at once. The
 * request is the browser's own, so a redirect comes back for the browser to follow.
 * @param {FetchEvent} event
 * @param {string} name "" for the page
 * @returns {Promise<Response>}
 */
async function fresh(event, name) {
  const kept = await caches.match(scope + name, { cacheName, ignoreVary: true });
  const answer = fetch(event.request, { cache: "no-cache" }).then(async (response) => {
    const failed = response.status >= 400;
    if (name === "") {
      const gone = giveWay(response.clone()).catch(() => false);
      event.waitUntil(gone);
      const wantsLogin = response.status === 401;
      return failed && kept && !wantsLogin && !(await gone) ? kept : response;
    }
    // Storage may be full, and the download is still good.
    if (response.ok && !kept) event.waitUntil(keep(name, response.clone()).catch(() => {}));
    return response.status >= 500 && kept ? kept : response;
  });
  if (!kept) return answer;
  event.waitUntil(answer.catch(() => {}));
  /** @type {Promise<Response>} */
  const slow = new Promise((resolve) => setTimeout(resolve, 3000, kept));
  return Promise.race([answer.catch(() => kept), slow]);
}

/**
 * Answers for a file that never changes.
 * @param {FetchEvent} event
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function lasting(event, name) {
  const kept = await keptByAny(name);
  if (kept) return kept;
  const response = await fetch(event.request);
  if (response.ok && site.others.includes(name)) event.waitUntil(keep(name, response.clone()).catch(() => {}));
  return response;
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("fetch", (event) => {
  const { origin, pathname } = new URL(event.request.url);
  const url = origin + pathname;
  if (event.request.method !== "GET" || !url.startsWith(scope)) return;
  const name = url.slice(scope.length);
  if (name === "" || name === "index.html") {
    if (event.request.mode === "navigate") event.respondWith(fresh(event, ""));
  } else if (hashed.test(name)) {
    event.respondWith(lasting(event, name));
  } else if (site.needed.includes(name) || site.others.includes(name)) {
    event.respondWith(fresh(event, name));
  }
});
