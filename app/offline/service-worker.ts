/** Keeps the whole site for use offline. The page itself is asked of the network first, so that no visit is a stale one. */
import { addRoute, matchPrecache, precache } from "workbox-precaching";

interface Fetching {
  readonly request: Request;
  respondWith(response: Promise<Response>): void;
}

declare const self: {
  readonly registration: { readonly scope: string };
  readonly clients: { claim(): Promise<void> };
  skipWaiting(): void;
  addEventListener(type: "fetch" | "install" | "activate", listener: (event: Fetching) => void): void;
};

/** The build writes the list in. */
declare const SITE_FILES: { url: string; revision: string | null }[];

/** In milliseconds. A lecture hall's network may neither answer nor fail. */
const PATIENCE = 3000;

async function freshPage({ url }: Request): Promise<Response> {
  const asked = fetch(url, { cache: "no-cache", redirect: "manual" });
  const answered = asked.then((response) => (response.status < 500 ? response : undefined)).catch(() => undefined);
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE));
  return (await Promise.race([answered, late])) ?? (await matchPrecache("index.html")) ?? asked;
}

self.addEventListener("install", () => self.skipWaiting());
self.addEventListener("activate", () => self.clients.claim());
self.addEventListener("fetch", (event) => {
  const isPage = event.request.url.replace(/(index\.html)?([?#].*)?$/, "") === self.registration.scope;
  if (event.request.mode === "navigate" && isPage) event.respondWith(freshPage(event.request));
});
precache(SITE_FILES);
addRoute({ directoryIndex: "", cleanURLs: false });
