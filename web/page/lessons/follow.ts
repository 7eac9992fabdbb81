import { catalogue } from "../../features/gallery/examples/catalogue.ts";
import { isExample, resolveExample } from "../../features/gallery/examples/index.ts";
import { openExample } from "../../features/gallery/open-example.ts";
import { visit } from "../../features/gallery/visit.ts";
import type { Page } from "../page.ts";
import { courseOf } from "./course.ts";

/** Opens the lesson, the gallery entry or the named link that the page's address gives. */
export async function followAddress(page: Page, kind: string, address: string): Promise<void> {
  const course = courseOf(page);
  if (kind === "lesson") {
    course.openAddress(address);
  } else {
    const exhibit = (await isExample(address)) ? resolveExample(catalogue, address) : undefined;
    if (!exhibit && !(await openExample(page.store, decodeURIComponent(address)))) return;
    course.leave();
    if (exhibit) visit(page.store, exhibit);
    // From here on the scene is the reader's own, and a reload should bring back what they made of it.
    history.replaceState(history.state, "", location.pathname + location.search);
  }
  const drawer = kind === "lesson" ? "lessons" : "gallery";
  if (page.drawer !== drawer) page.openDrawer(drawer);
}
