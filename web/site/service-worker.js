// Keeps the site for use offline. The script is kept with its release: a new one is fetched in the background and used
// from the next load. All else may have been edited by whoever hosts it, so it comes from the network while there is
// one. The work is in localStorage, which an update does not touch. The build puts RELEASE before this text.
const SCRIPT = "automata-playground.js";
const PREFIX = `automata-playground ${registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

/** The name of a part tells its content, so it is good wherever it is found. */
const isPart = (file) => file.startsWith("parts/");
const isOfScript = (file) => file === SCRIPT || file === "start.js";

/** Only the one script is needed. Any other file may have been deleted. */
async function install() {
  const cache = await caches.open(CACHE);
  const keep = (file) => cache.add(new Request(file, { cache: isPart(file) ? "default" : "reload" }));
  await Promise.all(RELEASE.files.map((file) => (file === SCRIPT ? keep(file) : keep(file).catch(() => {}))));
  await skipWaiting();
}

/** The release before stays, since a page that is still open may yet ask for one of its parts. */
async function activate() {
  const older = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  for (const name of older.slice(0, -1)) await caches.delete(name);
  await clients.claim();
}

async function kept(file) {
  const response = await caches.match(file, { cacheName: CACHE });
  // Some hosts redirect index.html to its folder, and a browser refuses a redirected response as a page.
  return response?.redirected ? new Response(response.body, response) : response;
}

async function fresh(request, file) {
  const response = await fetch(request, { cache: "no-cache" });
  const cache = await caches.open(CACHE);
  if (response.ok) await cache.put(file, response.clone()).catch(() => {});
  if (response.status === 404) await cache.delete(file);
  return response;
}

async function answer(request, file) {
  if (isPart(file)) return (await caches.match(file)) ?? fetch(request);
  if (isOfScript(file)) return (await kept(file)) ?? fetch(request);
  return fresh(request, file).catch(async () => (await kept(file)) ?? Response.error());
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => {
  const address = event.request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const file = address.startsWith(registration.scope) ? address.slice(registration.scope.length) : "";
  if ((isPart(file) || RELEASE.files.includes(file)) && event.request.method === "GET")
    event.respondWith(answer(event.request, file));
});
