import type { Store } from "../../state/store.ts";
import type { Exhibit } from "./examples/index.ts";
import { exhibitIn, showExhibit } from "./exhibit.ts";

/** Shows a gallery entry. The ribbon brings its own view along, and takes it away again. */
export function visit(store: Store, exhibit: Exhibit): void {
  const wasRibbon = exhibitIn(store)?.example.id === "ribbon";
  const isRibbon = exhibit.example.id === "ribbon";
  showExhibit(store, exhibit);
  store.setLayout({ tool: undefined });
  if (isRibbon !== wasRibbon) store.showPanel("ribbon", isRibbon);
}
