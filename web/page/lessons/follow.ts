import { catalogue } from "../../features/gallery/examples/catalogue.ts";
import { resolveExample } from "../../features/gallery/examples/index.ts";
import { visit } from "../../features/gallery/visit.ts";
import type { Page } from "../page.ts";
import { courseOf } from "./course.ts";

/** Opens the lesson or the gallery entry that the page's address names. */
export function followAddress(page: Page, kind: string, address: string): void {
  const course = courseOf(page);
  if (kind === "lesson") {
    course.openAddress(address);
  } else {
    const exhibit = resolveExample(catalogue, address);
    course.leave();
    visit(page.store, exhibit);
    // From here on the scene is the reader's own, and a reload should bring back what they made of it.
    history.replaceState(history.state, "", location.pathname + location.search);
  }
  const drawer = kind === "lesson" ? "lessons" : "gallery";
  if (page.drawer !== drawer) page.openDrawer(drawer);
}
