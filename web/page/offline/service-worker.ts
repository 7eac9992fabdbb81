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

/** Another site may take this address, as other servers on localhost do. */
async function leaveIfReplaced(response: Response): Promise<void> {
  if (response.ok && !(await response.text()).includes("page.js?v=")) await worker.registration.unregister();
}

async function openPage(event: FetchEvent, name: string): Promise<Response> {
  const answer = fromServer(event.request);
  const late = new Promise<undefined>((resolve) => setTimeout(() => resolve(undefined), PATIENCE_MS));
  const response = await Promise.race([answer.catch(() => undefined), late]);
  if (!response || response.status >= 500) return (await storedFile(version, name)) ?? answer;
  if (name === "index.html") event.waitUntil(leaveIfReplaced(response.clone()).then(() => deleteUnused(version)));
  return response;
}

/** The page names its version in the address of its script. Any other page gets just what it would without us. */
async function loadFile({ request, clientId }: FetchEvent, name: string, named: string | null): Promise<Response> {
  if (named && name === "page.js") await noteVersion(clientId, named).catch(() => undefined);
  const wanted = (name.startsWith("page.") && named) || (await versionOf(clientId));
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
    event.respondWith(loadFile(event, name, searchParams.get("v")));
  }
});
