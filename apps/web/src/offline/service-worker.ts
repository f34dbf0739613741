// scripts/write-service-worker.ts only strips this file's types, so it can import nothing else.
import type { Release } from "./release.ts";

declare const self: ServiceWorkerGlobalScope;
declare const release: Release;

const cacheName = `release ${release.id} ${location.search}`;
/** A phone with a weak signal counts as online, and its requests neither fail nor arrive. */
const patienceMs = 8000;
const logo = "/icon.svg";
/** In an older release's cache: the tabs that were open when it was replaced. */
const tabsKey = "/open-tabs";

self.addEventListener("install", (event) => event.waitUntil(keepRelease().then(() => self.skipWaiting())));
self.addEventListener("activate", (event) => event.waitUntil(self.clients.claim().then(removeOldReleases)));
self.addEventListener("message", (event) => event.waitUntil(removeOldReleases()));

// Nothing is stored here, so no answer of the API's can be, and no page that was rendered for a visitor.
self.addEventListener("fetch", (event) => {
  const { request } = event;
  const { origin, pathname } = new URL(request.url);
  if (request.method !== "GET" || origin !== location.origin || pathname.startsWith("/api/")) return;

  if (request.mode === "navigate") event.respondWith(openPage(request, pathname));
  else if (pathname.startsWith("/_next/static/")) event.respondWith(openFile(request, pathname));
  else if (pathname === logo) event.respondWith(fetch(request).catch(() => openCopy(logo)));
});

/** If this fails, the last release stays, and the browser tries again at the next visit. */
async function keepRelease(): Promise<void> {
  // After a rollback it may be there already, and must count as the newest.
  await caches.delete(cacheName);
  const cache = await caches.open(cacheName);
  await cache.addAll([...release.files, logo]);

  for (const path of release.pages) {
    const page = await fetch(path, {
      credentials: "omit",
      redirect: "manual",
      headers: { "x-offline-copy": "1" },
    });
    if (isGatewayError(page)) throw new Error(`The server did not answer for ${path}.`);
    if (!page.ok) continue;
    if (!(await page.clone().text()).includes(release.id)) throw new Error(`${path} is of another release.`);
    await cache.put(path, page);
  }
}

/** A tab that was open during a deploy may still load its own release's scripts, which the server no longer has. */
async function removeOldReleases(): Promise<void> {
  const names = (await caches.keys()).filter((name) => name.startsWith("release "));
  const open = (await self.clients.matchAll({ includeUncontrolled: true })).map((tab) => tab.id);

  // They are in order of creation, and a later one is being installed.
  for (const name of names.slice(0, Math.max(0, names.indexOf(cacheName)))) {
    const cache = await caches.open(name);
    const tabs: string[] = (await (await cache.match(tabsKey))?.json()) ?? open;
    if (tabs.some((id) => open.includes(id))) await cache.put(tabsKey, Response.json(tabs));
    else await caches.delete(name);
  }
}

async function openFile(request: Request, path: string): Promise<Response> {
  return (await caches.match(path, { ignoreVary: true })) ?? fetch(request);
}

/** The server comes first, so that a deploy shows at the next load. */
async function openPage(request: Request, path: string): Promise<Response> {
  const asked = fetch(request).catch(() => undefined);
  const answer = await Promise.race([
    asked,
    new Promise<undefined>((resolve) => setTimeout(resolve, patienceMs)),
  ]);
  if (answer && !isGatewayError(answer)) return answer;
  if (path === "/" && !answer) return Response.redirect(release.homePath);
  return (await findPage(path)) ?? (await asked) ?? openCopy("/offline");
}

/** One copy serves all the addresses of a route such as `/parcels/[id]`, with each one's parameters filled in. */
async function findPage(path: string): Promise<Response | undefined> {
  const wanted = path.split("/");
  // Only what needs no escaping is put into a page.
  const fits = (segment: string, index: number): boolean =>
    segment.startsWith(release.placeholder)
      ? /^[\w.~%-]+$/.test(wanted[index] ?? "")
      : segment === wanted[index];
  const page = release.pages.find(
    (page) => page.split("/").length === wanted.length && page.split("/").every(fits),
  );
  const copy = page && (await caches.match(page, { cacheName, ignoreVary: true }));
  if (!copy) return undefined;

  const placeholders = new RegExp(`${release.placeholder}(\\d\\d)`, "g");
  const html = (await copy.text()).replace(placeholders, (_, index) => wanted[Number(index)] ?? "");
  return new Response(html, { headers: copy.headers });
}

async function openCopy(path: string): Promise<Response> {
  return (await caches.match(path, { cacheName, ignoreVary: true })) ?? Response.error();
}

/** What a proxy says when the web server is down. */
function isGatewayError({ status }: Response): boolean {
  return status >= 502 && status <= 504;
}
