import { css, html, type TemplateResult } from "lit";
import { courseOf } from "../lessons/course.ts";
import { Drawer } from "../page.ts";

/** A line under the figure that names the keys, and the way out. */
export class KeyStrip extends Drawer {
  static override topics = ["layout"] as const;
  static override styles = [
    Drawer.styles,
    css`
      footer {
        display: flex;
        gap: 1em;
        align-items: center;
        justify-content: space-between;
        padding: 0 0.4em 0 1.2em;
        border-top: 1px solid var(--ls-line);
      }
      p {
        display: flex;
        gap: 1.3em;
        overflow: hidden;
        white-space: nowrap;
      }
      kbd {
        color: var(--ls-text);
        font: inherit;
        font-weight: 600;
      }
      button {
        min-height: 24px;
      }
    `,
  ];

  override render(): TemplateResult {
    const arrows = courseOf(this.page).lesson ? { "← →": "slide", "Shift ← →": "step" } : { "← →": "step" };
    const digits = this.registry.panels.flatMap(({ key }) => key ?? []).sort();
    const views = `${digits[0]}–${digits.at(-1)}`;
    const keys = { Space: "play", ...arrows, "↑ ↓": "pass the cut", [views]: "views", G: "gallery", L: "lessons" };
    return html`<footer class="caption">
      <p>${Object.entries(keys).map(([key, effect]) => html`<span><kbd>${key}</kbd> ${effect}</span>`)}</p>
      <button @click=${() => this.store.setLayout({ presenting: false })}><kbd>Esc</kbd> Stop presenting</button>
    </footer>`;
  }
}
