// Keeps one whole version of the site for use offline.
//
// The page's scripts, styles, modules and data have their content's hash in their
// names, so a page can only ever load the files that it was built with. A host may
// answer for any of them with a login or its index.html, so each is checked against its
// digest before it is kept, and again whenever it is taken from a cache.
"use strict";

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
/**
 * The needed files are kept at once, and the others once they are first used.
 * @type { {version: string, needed: string[], others: string[]} }
 */
const site = /*site*/ { version: "", needed: [], others: [] }; /*/site*/
/**
 * Each file's digest, and for a packed file also that of its content.
 * @type {Record<string, string[]>}
 */
const digests = /*digests*/ {}; /*/digests*/
// The page that registers this script says which copy of its module it could unpack.
const brotli = location.search === "?brotli" && Object.keys(digests).find((name) => name.endsWith(".br"));
const needed = site.needed.map((name) => (brotli && name.startsWith("app.") ? brotli : name));
const wanted = [...needed, ...site.others];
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
 * @param {string} name any file but the page
 * @param {Response} response is left unread
 * @returns {Promise<boolean>} whether the response holds that file
 */
async function isGenuine(name, response) {
  if (name.endsWith(".html")) {
    // Hosts add to HTML, so the course is known by its style sheet.
    const text = await response.clone().text();
    return site.others.some((other) => other.endsWith(".css") && text.includes(other));
  }
  const sum = new Uint8Array(await crypto.subtle.digest("SHA-256", await response.clone().arrayBuffer()), 0, 6);
  const digest = Array.from(sum, (byte) => byte.toString(16).padStart(2, "0")).join("");
  // A tab that runs another version asks for that version's files, whose names give their digests.
  return (digests[name] ?? name.split(".")).includes(digest);
}

/**
 * Keeps a file from the server, if it is genuine.
 * @param {string} name
 * @param {Response} response a first answer, which may have come from the browser's HTTP cache
 * @returns {Promise<boolean>} whether it is kept
 */
async function keepGenuine(name, response) {
  if (!(await isGenuine(name, response))) {
    response = await fetch(name, { cache: "reload" });
    if (!(await isGenuine(name, response))) return false;
  }
  await keep(name, response);
  return true;
}

/**
 * Looks for a file in caches of this site, and removes any wrong or unreadable copy that it meets.
 * @param {string} name
 * @param {string[]} cacheNames
 * @returns {Promise<Response | undefined>}
 */
async function findKept(name, cacheNames) {
  for (const cacheName of cacheNames) {
    const kept = await caches.match(scope + name, { cacheName, ignoreVary: true });
    if (!kept) continue;
    if (name === "" || (await isGenuine(name, kept).catch(() => false))) return kept;
    await (await caches.open(cacheName)).delete(scope + name, { ignoreVary: true });
  }
}

/**
 * Keeps a file at installation. One that an earlier version has is not fetched again, and so
 * a module that was fetched on demand stays available for as long as the site has it.
 * @param {string} name
 */
async function installFile(name) {
  const kept = await findKept(name, hashed.test(name) ? await ownCaches() : []);
  if (kept) return keep(name, kept);
  if (!needed.includes(name)) return;
  const genuine = await keepGenuine(name, await fetch(name));
  // The page runs without its icon and its manifest, which some hosts rewrite.
  if (!genuine && hashed.test(name)) throw new Error(`the host sent something else for ${name}`);
}

// If this fails, the browser tries again at a later visit.
async function install() {
  const page = await fetch(scope, { cache: "no-cache" });
  // While a deployment is under way, the page may be of another version.
  if (!(await page.clone().text()).includes(site.version)) throw new Error("the page is of another version");
  await Promise.all(wanted.map(installFile));
  await keep("", page);
  await worker.skipWaiting();
}

async function activate() {
  // The latest other version that was installed whole stays, for tabs that still run it.
  let previousFound = false;
  for (const name of (await ownCaches()).filter((name) => name !== cacheName).reverse()) {
    if (!previousFound && (await findKept("", [name]))) previousFound = true;
    else await caches.delete(name);
  }
  const cache = await caches.open(cacheName);
  const unused = Object.keys(digests).filter((name) => !wanted.includes(name)); // the other copy of the page's module
  await Promise.all(unused.map((name) => cache.delete(scope + name)));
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
  const kept = await findKept(name, [cacheName]);
  const answer = fetch(event.request, { cache: "no-cache" }).then(async (response) => {
    const failed = response.status >= 400;
    if (name === "") {
      const gone = giveWay(response.clone()).catch(() => false);
      event.waitUntil(gone);
      const wantsLogin = response.status === 401;
      return failed && kept && !wantsLogin && !(await gone) ? kept : response;
    }
    // Storage may be full, and the download is still good.
    if (response.ok && !kept) event.waitUntil(keepGenuine(name, response.clone()).catch(() => {}));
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
  const kept = await findKept(name, await ownCaches());
  if (kept) return kept;
  // The answer is passed on as it arrives, for the progress bar. The loader refuses one of the wrong kind.
  const response = await fetch(event.request);
  if (response.ok && wanted.includes(name)) event.waitUntil(keepGenuine(name, response.clone()).catch(() => {}));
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
  } else if (wanted.includes(name)) {
    event.respondWith(fresh(event, name));
  }
});
