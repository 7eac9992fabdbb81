import { css, html, type TemplateResult } from "lit";
import { SHEET_CAMERA } from "../../state/camera.ts";
import { stopReading } from "../../state/sources.ts";
import type { Topic } from "../../state/topics.ts";
import { glyph } from "../../ui/glyph.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { canStepHistory, type Direction, handleUndoKey, stepHistory } from "./undo.ts";

const ICONS = {
  pencil: "M3 17l1-4L14 3l3 3L7 16zM12 5l3 3",
  loop: "M9.5 5a6 6 0 1 0 5.5 5.5M15 2v6M12 5h6",
  pointer: "M5 3l11 7-5 1.2L8.5 16z",
  crossing: "M3 17L17 3M3 3l4.5 4.5M12.5 12.5L17 17",
  formula: "M14 3.5c-3-1-3.5 1-4 6.5s-1 7.5-4 6.5M7 8h6.5",
  undo: "M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9",
  redo: "M13 4l4 4-4 4M17 8H8a4 4 0 0 0 0 8h3",
};

/** The row of editing tools above the stage. */
export default class ToolbarPanel extends Panel {
  // A draft announces each of its steps, and those decide whether there is anything to undo.
  static override topics: readonly Topic[] = ["scene", "layout", "announcement"];
  static override area: Area = "tools";
  static override styles = [
    Panel.styles,
    css`
      :host {
        container-type: inline-size;
      }
      div {
        display: flex;
        gap: 0.2em;
      }
      .undo {
        margin-left: auto;
      }
      [aria-disabled="true"] {
        opacity: 0.38;
        cursor: default;
      }
      @container (max-width: 42em) {
        [aria-pressed] span {
          display: none;
        }
        [aria-pressed] {
          padding: 0 0.6em;
        }
      }
    `,
  ];

  #keys: AbortController | undefined;

  override connectedCallback(): void {
    super.connectedCallback();
    this.#keys = new AbortController();
    const onKey = (event: Event): void => handleUndoKey(this.store, event as KeyboardEvent);
    this.getRootNode().addEventListener("keydown", onKey, { signal: this.#keys.signal });
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#keys?.abort();
  }

  protected override render(): TemplateResult {
    const { store } = this;
    const { tool, view, panels } = store.layout;
    const toggle = (name: string, icon: string, help: string, on: boolean, set: (on: boolean) => void): unknown =>
      html`<button aria-label=${name} title=${help} aria-pressed=${on} @click=${() => set(!on)}>
        ${glyph(icon)}<span>${name}</span>
      </button>`;
    const toolToggle = (name: string, icon: string, help: string, id: string): unknown =>
      toggle(name, icon, help, tool === id, (on) => this.#takeUp(on ? id : undefined));
    // Not `disabled`, which would drop the focus, and with it the keys, at the last step.
    const history = (name: string, direction: Direction, keys: string): unknown =>
      html`<button
        class="icon ${direction}"
        aria-label=${name}
        title="${name} (${keys})"
        aria-disabled=${!canStepHistory(store, direction)}
        @click=${() => stepHistory(store, direction)}
      >
        ${glyph(ICONS[direction])}
      </button>`;
    return html`<div role="group" aria-label="Editing">
      <button class="outlined" title="Start an empty sheet" @click=${() => this.#newSheet()}>
        ${glyph(ICONS.pencil)}<span>Draw</span>
      </button>
      ${toolToggle("Add loop", ICONS.loop, "Sketch another loop into this scene", "sketch")}
      ${toolToggle("Edit", ICONS.pointer, "Pull, move and change the curves", "edit")}
      ${toggle("Diagram", ICONS.crossing, "Show a flat diagram with signed crossings", view === "diagram", (on) =>
        store.setLayout({ view: on ? "diagram" : undefined }),
      )}
      ${toggle("Formula", ICONS.formula, "Type a curve as x(t), y(t), z(t)", panels.includes("formula"), (on) =>
        store.showPanel("formula", on),
      )}
      ${history("Undo", "undo", "Ctrl+Z")} ${history("Redo", "redo", "Ctrl+Shift+Z")}
    </div>`;
  }

  #newSheet(): void {
    const { store } = this;
    stopReading(store);
    const isFresh = store.epoch > 0 && store.curves.length === 0 && store.camera === SHEET_CAMERA;
    if (!isFresh) store.load({ curves: [] }, { camera: SHEET_CAMERA });
    this.#takeUp("sketch");
  }

  /** A tool's keys work on the stage, so the focus goes there. */
  #takeUp(tool: string | undefined): void {
    this.store.setLayout({ tool });
    const stage = (this.getRootNode() as ShadowRoot).querySelector<HTMLElement>('[part~="stage"]');
    if (tool) stage?.focus({ preventScroll: true });
  }
}
