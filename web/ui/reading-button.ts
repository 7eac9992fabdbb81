import { html } from "lit";
import type { Panel } from "./panel.ts";

/** Shows and hides the panel "reading". */
export function readingButton({ store }: Panel, label = "How this was read"): unknown {
  const shown = store.layout.panels.includes("reading");
  const toggle = (): void => store.showPanel("reading", !shown);
  return html`<button class="outlined" aria-expanded=${shown} @click=${toggle}>${label}</button>`;
}
