// Keeps the hosted page for use with no network. The page itself is asked of the server first, so a visit gets the
// newest version. Everything that a tab loads later comes from the version that it started with.
import { deleteUnused, noteVersion, type Release, storedFile, storeRelease, versionOf } from "./releases.ts";
import { type FetchEvent, HOME, openPages, worker } from "./scope.ts";

/** The build writes it. */
declare const RELEASE: Release;

/** A network that does not answer in this time counts as none. */
const PATIENCE_MS = 3000;
/** A tab of another version asks for files that this one lacks. */
const BUILT_FILE = /^[\w.-]+(-[a-f\d]{8}\.js|\.worker\.js|\.wasm)$/;
const { version, files } = RELEASE;

/** The browser's own cache could hold a file of another version. */
const fromServer = (request: Request): Promise<Response> => fetch(request, { cache: "no-cache" });

/** The server's answer, unless it is late or has failed and there is a stored one. */
async function newest(request: Request, name: string): Promise<Response> {
  const answer = fromServer(request);
  const late = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), PATIENCE_MS));
  const response = await Promise.race([answer.catch(() => undefined), late]);
  return response && response.status < 500 ? response : ((await storedFile(version, name)) ?? answer);
}

async function openPage(event: FetchEvent, name: string): Promise<Response> {
  const response = await newest(event.request, name);
  if (name !== "index.html" || !response.ok) return response;
  const named = /"page\.js\?v=(\w+)"/.exec(await response.clone().text())?.[1];
  if (named) await noteVersion(event.resultingClientId, named).catch(() => undefined);
  // Without a version it is another site that has taken this address, as happens on localhost.
  event.waitUntil(named ? deleteUnused(version) : worker.registration.unregister());
  return response;
}

/** Any page but ours gets just what it would with no service worker. */
async function loadFile({ request, clientId }: FetchEvent, name: string): Promise<Response> {
  const wanted = await versionOf(clientId);
  return wanted ? ((await storedFile(wanted, name)) ?? fromServer(request)) : fetch(request);
}

/** Takes on the tab of the first visit, so that it too can lose the network. */
async function takeOver(): Promise<void> {
  for (const { id, url } of await openPages()) {
    const { pathname, searchParams } = new URL(url);
    const isOurs = [HOME.pathname, `${HOME.pathname}index.html`].includes(pathname) && !searchParams.has("embed");
    if (isOurs && !(await versionOf(id))) await noteVersion(id, version);
  }
  await worker.clients.claim();
  await deleteUnused(version);
}

worker.addEventListener("install", (event) => event.waitUntil(storeRelease(RELEASE).then(() => worker.skipWaiting())));
worker.addEventListener("activate", (event) => event.waitUntil(takeOver()));
worker.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  if (method !== "GET" || !url.startsWith(HOME.href)) return;
  const { pathname, searchParams } = new URL(url);
  const name = pathname.slice(HOME.pathname.length) || "index.html";
  if (mode === "navigate") {
    if (name in files && !searchParams.has("embed")) event.respondWith(openPage(event, name));
  } else if (name in files || BUILT_FILE.test(name)) {
    event.respondWith(loadFile(event, name));
  }
});
