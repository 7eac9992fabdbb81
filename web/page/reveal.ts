import { settle } from "../ui/settle.ts";
import type { Page } from "./page.ts";

/** Scrolls a shown panel into sight: it may open below others, or below the fold of a phone. */
export async function reveal({ store, figure }: Page, name: string): Promise<void> {
  await settle(store, [store.loading]);
  const card = figure.shadowRoot!.querySelector(`[part~="${name}"]`)?.parentElement;
  card?.scrollIntoView({ block: "nearest", behavior: store.reducedMotion ? "auto" : "smooth" });
}
