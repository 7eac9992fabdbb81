import { createPanel } from "../../ui/panel.ts";
import type { Page } from "../page.ts";
import { KeyStrip } from "../presentation/key-strip.ts";
import { actOnKey } from "../presentation/keys.ts";

/** Presents until Escape, the strip's button or the end of full screen. */
export default async function present(page: Page): Promise<void> {
  const { store } = page;
  if (store.layout.presenting) return;
  const opener = document.activeElement;
  const listening = new AbortController();
  const { signal } = listening;
  const stop = (): void => store.setLayout({ presenting: false });
  const strip = document.body.appendChild(Object.assign(createPanel("key-strip", KeyStrip, page), { page }));

  store.setLayout({ presenting: true });
  if (opener instanceof HTMLElement) opener.blur();
  store.notices.announce("Presenting. Space plays, the arrow keys step, and Escape stops presenting.");
  addEventListener("keydown", (event) => (event.key === "Escape" ? stop() : actOnKey(event, page)), { signal });
  document.addEventListener("fullscreenchange", () => document.fullscreenElement ?? stop(), { signal });
  const unsubscribe = store.subscribe(["layout"], () => {
    if (store.layout.presenting) return;
    unsubscribe();
    listening.abort();
    strip.remove();
    if (document.fullscreenElement) void document.exitFullscreen();
    if (opener instanceof HTMLElement) opener.focus();
  });

  // Where full screen is refused or missing, as on some phones, the window will do.
  await document.documentElement.requestFullscreen?.().catch(() => undefined);
  if (signal.aborted && document.fullscreenElement) await document.exitFullscreen();
}
