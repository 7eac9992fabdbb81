import { css, html, nothing } from "lit";
import { doubtsOf } from "../../state/scene.ts";
import { plural } from "../../ui/format.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { readingButton } from "../../ui/reading-button.ts";
import { remedyButton } from "../../ui/remedy.ts";

/** The first doubt about the reading, with its remedy. The verdict shows it under the number. */
export default class Doubts extends Panel {
  static override area: Area = "side";
  static override topics = ["scene", "layout"] as const;
  static override styles = css`
    div[role="note"] {
      display: grid;
      grid-template-columns: minmax(0, 1fr);
      gap: 0.4em;
      padding: 0.1em 0 0.1em 0.8em;
      border-left: 3px solid var(--ls-warning);
      font-size: 0.88em;
      overflow-wrap: anywhere;
    }
  `;

  protected override render(): unknown {
    const { store } = this;
    const doubts = doubtsOf(store.scene);
    if (doubts.length === 0) return nothing;
    const shown = doubts.find(({ remedy }) => remedy) ?? doubts[0]!;
    return html`<div role="note" aria-label="Doubt">
      <p>${shown.text}</p>
      <div class="row">
        ${remedyButton(store, shown)}
        ${readingButton(this, doubts.length > 1 ? `${plural(doubts.length - 1, "more doubt")}` : undefined)}
      </div>
    </div>`;
  }
}
