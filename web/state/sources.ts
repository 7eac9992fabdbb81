// The ways in which curves arrive. The latest request wins, and a failed one leaves the scene as it is.
import { OBLIQUE } from "./camera.ts";
import { loadWithView } from "./scene-view.ts";
import type { SceneInput, Store } from "./store.ts";

const requests = new WeakMap<Store, AbortController>();

function noReader(cause: unknown): never {
  throw new Error("The file reader could not be loaded.", { cause });
}

/** Gives up whatever is being read for this store. */
export function stopReading(store: Store): void {
  requests.get(store)?.abort();
}

/** Resolves to whether the scene was shown. */
export async function openScene(
  store: Store,
  label: string,
  read: (signal: AbortSignal) => Promise<SceneInput>,
  orientation = OBLIQUE,
): Promise<boolean> {
  stopReading(store);
  const request = new AbortController();
  requests.set(store, request);
  const shown = await store.notices.run(
    label,
    async ({ signal }) => {
      const scene = await read(signal);
      signal.throwIfAborted();
      loadWithView(store, scene, orientation);
      store.setLayout({ tool: undefined });
      return true;
    },
    request.signal,
  );
  return shown ?? false;
}

/** Several files become one scene. */
export function openFiles(store: Store, files: readonly File[]): Promise<boolean> {
  const title = files.length === 1 ? files[0]!.name : `${files.length} files`;
  return openScene(store, `Reading ${title}`, async (signal) => {
    const { readFiles } = await import("../api/files/sources.ts").catch(noReader);
    return { ...(await readFiles([...files], { signal })), title };
  });
}

export function openText(store: Store, text: string, title: string): Promise<boolean> {
  return openScene(store, "Reading", async (signal) => {
    const { parse } = await import("../api/files/parse.ts").catch(noReader);
    return { ...(await parse(text, { signal })), title };
  });
}

export function openUrl(store: Store, url: string): Promise<boolean> {
  const title = /^(data|blob):/.test(url) ? "" : url.replace(/[?#].*/, "").replace(/.*\//, "");
  return openScene(store, `Reading ${title}`, async (signal) => {
    const { readUrl } = await import("../api/files/sources.ts").catch(noReader);
    return { ...(await readUrl(url, { signal })), title };
  });
}
