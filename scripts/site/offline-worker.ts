// The service worker. The build gives it the site's files and a name for the release.

import {ANY_FUND, isFundPage} from "./fund-pages.js";

declare const FILES: readonly string[];
declare const RELEASE: string;

interface WorkerEvent {
  readonly request: Request;
  waitUntil(work: Promise<unknown>): void;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: {readonly scope: string};
  readonly clients: {claim(): Promise<void>};
  skipWaiting(): Promise<void>;
  addEventListener(type: "install" | "activate" | "fetch", listener: (event: WorkerEvent) => void): void;
};

const {scope} = self.registration;
const PREFIX = `fundcost ${scope} `;
const SLOW_NETWORK_MS = 2500;
/** The last file of a release to be stored, so a cache that has it is whole. */
const LAST_FILE = `${scope}index.html`;
/** Not a file of the site: a release's cache holds under this name the time at which it took over. */
const IN_USE_SINCE = `${scope}in-use-since`;
const hasHash = (url: string) => /^_(import|file|node|observablehq)\//.test(url.slice(scope.length));

async function fill(cache: Cache): Promise<void> {
  const others = FILES.map((file) => scope + file).filter((url) => url !== LAST_FILE);
  // One at a time, so that the open page keeps most of a slow line.
  for (const url of [...others, LAST_FILE]) {
    const response =
      (hasHash(url) && (await caches.match(url))) || (await fetch(url, {cache: hasHash(url) ? "default" : "no-cache"}));
    if (!response.ok) throw new Error(`${response.status} for ${url}`);
    // A host may redirect from `.html`, and a page cannot be opened from a redirected response.
    await cache.put(url, new Response(response.body, response));
  }
}

async function keepRelease(): Promise<void> {
  const cache = await caches.open(PREFIX + RELEASE);
  try {
    await fill(cache);
  } catch (error) {
    if (!(await cache.match(LAST_FILE))) await caches.delete(PREFIX + RELEASE);
    throw error;
  }
  await self.skipWaiting();
}

/** The whole release that took over last. Among those that recorded no time, it is the last to have been stored. */
async function lastInUse(names: readonly string[]): Promise<string | undefined> {
  let last: {name?: string; since: number} = {since: 0};
  for (const name of names) {
    const cache = await caches.open(name);
    const since = Number((await (await cache.match(IN_USE_SINCE))?.text()) ?? 0);
    if (since >= last.since && (await cache.match(LAST_FILE))) last = {name, since};
  }
  return last.name;
}

/** The release before stays, for tabs that are still open on it. A browser that is closed during an install leaves a part of one, which goes. */
async function dropOldReleases(): Promise<void> {
  const others = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== PREFIX + RELEASE);
  const before = await lastInUse(others);
  await Promise.all(others.filter((name) => name !== before).map((name) => caches.delete(name)));
  await (await caches.open(PREFIX + RELEASE)).put(IN_USE_SINCE, new Response(String(Date.now())));
  await self.clients.claim();
}

/** A page comes from the host if that answers soon, so a new release shows at once. */
async function newest(request: Request, url: string): Promise<Response> {
  const cache = await caches.open(PREFIX + RELEASE);
  const page = url.endsWith("/") ? `${url}index.html` : `${url}.html`;
  const kept =
    (await cache.match(url)) ?? (await cache.match(isFundPage(url.slice(scope.length)) ? scope + ANY_FUND : page));
  const fetched = fetch(request);
  if (!kept) return fetched;
  const late = new Promise<Response>((resolve) => setTimeout(resolve, SLOW_NETWORK_MS, kept));
  return Promise.race([
    fetched.then(
      (response) => (response.status < 500 ? response : kept),
      () => kept,
    ),
    late,
  ]);
}

self.addEventListener("install", (event) => event.waitUntil(keepRelease()));
self.addEventListener("activate", (event) => event.waitUntil(dropOldReleases()));
self.addEventListener("fetch", (event) => {
  const {request} = event;
  const url = request.url.replace(/[?#].*/, "");
  if (request.method !== "GET" || !url.startsWith(scope)) return;
  event.respondWith(hasHash(url) ? caches.match(url).then((kept) => kept ?? fetch(request)) : newest(request, url));
});
