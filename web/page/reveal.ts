import { registry } from "../features/registry.ts";
import type { Page } from "./page.ts";

/** A panel is mounted in one frame, measured in the next, and has its height in the third. */
const FRAMES_TO_SETTLE = 3;

/** Scrolls a shown panel into sight: it may open below others, or below the fold of a phone. */
export async function reveal({ store, figure }: Page, name: string): Promise<void> {
  await registry.loadPanel(name).catch(() => undefined);
  for (let frame = 0; frame < FRAMES_TO_SETTLE; frame++) await new Promise(requestAnimationFrame);
  const card = figure.shadowRoot!.querySelector(`[part~="${name}"]`)?.parentElement;
  card?.scrollIntoView({ block: "nearest", behavior: store.reducedMotion ? "auto" : "smooth" });
}
