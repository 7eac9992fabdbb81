import type { Panel } from "./panel.ts";

/** Scrolls to a card that the user has opened, as it may be below the fold. One that a figure starts with stays. */
export function revealCard(panel: Panel): void {
  if (!panel.store.result || !navigator.userActivation?.isActive) return;
  void panel.updateComplete.then(() => panel.parentElement?.scrollIntoView({ block: "nearest" }));
}
