// The versions of the page that are stored, each in a cache of its own, and which of them each tab runs.
import { HOME, openPages, worker } from "./scope.ts";

export interface Release {
  version: string;
  /** Each file's name, with its `integrity` where another version has a file of that name. */
  files: Record<string, string>;
}

/** Caches belong to the origin, which may have copies of the page in several folders. */
const PREFIX = `linkscope ${HOME.pathname} `;
const TABS = `${PREFIX}tabs`;
/** A page that the Back button can revive is not listed as open, so this many are remembered in any case. */
const RECENT_TABS = 20;

const at = (name: string): URL => new URL(name, HOME);

/** A cache that cannot be read is an empty one. */
function stored(cacheName: string, name: string): Promise<Response | undefined> {
  return caches.match(at(name), { cacheName, ignoreVary: true }).catch(() => undefined);
}

export const storedFile = (version: string, name: string): Promise<Response | undefined> =>
  stored(PREFIX + version, name);

/** Stores nothing unless every file has arrived, and is of this version. */
export async function storeRelease({ version, files }: Release): Promise<void> {
  const download = async ([name, integrity]: [string, string]): Promise<[string, Response]> => {
    const response = await fetch(at(name), { integrity, cache: "no-cache" });
    if (!response.ok) throw new Error(`${name} could not be fetched (status ${response.status}).`);
    // A new response, since a browser opens no page from one that was redirected, as index.html often is.
    const body = await response.blob();
    if (name === "index.html" && !(await body.text()).includes(version)) throw new Error("The page has changed again.");
    return [name, new Response(body, { headers: response.headers })];
  };
  const responses = await Promise.all(Object.entries(files).map(download));
  const cache = await caches.open(PREFIX + version);
  await Promise.all(responses.map(([name, response]) => cache.put(at(name), response)));
}

/** In a cache, since a browser ends an idle service worker and its variables with it. */
export async function noteVersion(tab: string, version: string): Promise<void> {
  await (await caches.open(TABS)).put(at(tab), new Response(version));
}

export async function versionOf(tab: string): Promise<string | undefined> {
  return tab ? (await stored(TABS, tab))?.text() : undefined;
}

/** Deletes the versions that no open tab runs, other than the newest. */
export async function deleteUnused(newest: string): Promise<void> {
  const [names, tabs] = [await caches.keys(), await caches.open(TABS)];
  const noted = await tabs.keys();
  const open = (await openPages()).map(({ id }) => at(id).href);
  // A newer version is on its way, and will do this itself.
  if (worker.registration.installing ?? worker.registration.waiting) return;
  const kept = new Set([TABS, PREFIX + newest]);
  for (const [index, tab] of noted.entries()) {
    if (open.includes(tab.url)) kept.add(PREFIX + (await (await tabs.match(tab))?.text()));
    else if (index < noted.length - RECENT_TABS) await tabs.delete(tab);
  }
  for (const name of names) if (name.startsWith(PREFIX) && !kept.has(name)) await caches.delete(name);
}
