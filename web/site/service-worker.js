// Keeps one whole release of the site. A new one is fetched in the background and used from the next load; the work is
// in localStorage, which an update does not touch. The build puts RELEASE, with its version and files, before this text.
const PREFIX = `automata-playground ${registration.scope} `;
const CACHE = PREFIX + RELEASE.version;

async function install() {
  await (await caches.open(CACHE)).addAll(RELEASE.files.map((file) => new Request(file, { cache: "reload" })));
  await skipWaiting();
}

async function activate() {
  for (const name of await caches.keys()) if (name.startsWith(PREFIX) && name !== CACHE) await caches.delete(name);
  await clients.claim();
}

async function answer(request) {
  const file = request.url.replace(/[?#].*/, "").replace(/\/$/, "/index.html");
  const kept = await caches.match(file, { cacheName: CACHE });
  // Some hosts redirect index.html to its folder, and a browser refuses a redirected response as a page.
  return kept?.redirected ? new Response(kept.body, kept) : (kept ?? fetch(request));
}

addEventListener("install", (event) => event.waitUntil(install()));
addEventListener("activate", (event) => event.waitUntil(activate()));
addEventListener("fetch", (event) => event.request.method === "GET" && event.respondWith(answer(event.request)));
