import type { Page } from "../page.ts";

/** Follows `#lesson=<id>`, `#example=<address>` and `#about`. Other fragments belong to others. */
async function follow(page: Page): Promise<void> {
  if (location.hash === "#about") return page.openDrawer("about");
  const [, kind, address] = /^#(lesson|example)=(.*)$/.exec(location.hash) ?? [];
  if (kind) await (await import("../lessons/follow.ts")).followAddress(page, kind, address!);
}

export async function openAddressed(page: Page): Promise<void> {
  addEventListener(
    "hashchange",
    () => void page.store.loading.track(follow(page)).catch((error: unknown) => page.store.notices.fail(error)),
  );
  await follow(page);
}
