// Keeps one whole version of the app for use offline. A new version waits until the technician lets it in.

import { unpacked } from "./packed";

declare const FILES: string[];
declare const VERSION: string;

const worker = self as unknown as ServiceWorkerGlobalScope;
const PREFIX = `pump-diagnose ${worker.registration.scope} `;
const NAME = PREFIX + VERSION;

async function install(): Promise<void> {
  const cache = await caches.open(NAME);
  const keep = async (file: string) => {
    const named = file.startsWith("app-"); // by its content, so any copy will do
    const response =
      (named && (await caches.match(file))) || (await fetch(file, { cache: named ? "force-cache" : "reload" }));
    if (!response.ok) throw new Error(`${file}: ${response.status}`);
    await cache.put(file, unpacked(file, response.redirected ? new Response(response.body, response) : response));
  };
  await Promise.all(FILES.map(keep));
}

async function activate(): Promise<void> {
  const old = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== NAME);
  await Promise.all(old.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

async function respond(request: Request): Promise<Response> {
  const url = request.url.replace(/index\.html(?=$|[?#])/, "");
  return (await caches.match(url, { cacheName: NAME, ignoreSearch: true, ignoreVary: true })) ?? fetch(request);
}

worker.addEventListener("install", (event) => event.waitUntil(install()));
worker.addEventListener("activate", (event) => event.waitUntil(activate()));
worker.addEventListener("message", () => worker.skipWaiting());
worker.addEventListener("fetch", (event) => {
  if (event.request.method === "GET" && !event.request.headers.has("Authorization"))
    event.respondWith(respond(event.request));
});
