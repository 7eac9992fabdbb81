/** The first figure has the network to itself for at most this long. */
const HEAD_START_MS = 3000;

/** Has the service worker store the whole page. A figure in somebody's iframe stores nothing. */
export async function keepOffline(): Promise<void> {
  if (new URLSearchParams(location.search).has("embed")) return;
  const shown = document.querySelector("link-scope")!.settled();
  await Promise.race([shown.catch(() => undefined), new Promise((resolve) => setTimeout(resolve, HEAD_START_MS))]);
  try {
    const registration = await navigator.serviceWorker.register("service-worker.js", { updateViaCache: "none" });
    await registration.update();
  } catch {
    // There is no network, or no service worker: not on plain http, nor in some private windows. The page needs none.
  }
}
