import type { Store } from "../../state/store.ts";
import type { Exhibit } from "./examples/index.ts";
import { exhibitIn, showExhibit } from "./exhibit.ts";

/** Shows a gallery entry. One that brings its own view along takes it away again. */
export function visit(store: Store, exhibit: Exhibit): void {
  const [before, after] = [exhibitIn(store)?.example.panel, exhibit.example.panel];
  showExhibit(store, exhibit);
  store.setLayout({ tool: undefined });
  if (before === after) return;
  if (before) store.showPanel(before, false);
  if (after) store.showPanel(after);
}
