import { yieldToHost } from "../runtime/host.ts";
import type { Activity } from "../state/activity.ts";
import type { Store } from "../state/store.ts";
import { panelsOf } from "./panel.ts";

/** Resolves once these activities are over, and each panel has rendered at the size that it has. */
export async function settle(store: Store, activities: readonly Activity[]): Promise<void> {
  let idle = false;
  while (!idle) {
    await Promise.all(activities.map((activity) => activity.ended()));
    // Panels render, and one piece of work starts the next, in microtasks.
    await yieldToHost();
    const panels = panelsOf(store);
    for (const panel of panels) panel.measure();
    idle = activities.every(({ isIdle }) => isIdle) && !panels.some((panel) => panel.isUpdatePending);
  }
}
