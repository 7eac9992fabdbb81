import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { live } from "lit/directives/live.js";
import { idOf } from "../../state/identity.ts";
import { curveName, frameNumber, isDoubted, notesOf, type SceneCurve, vertexCount } from "../../state/scene.ts";
import { fileList, fileListStyles } from "../../ui/file-list.ts";
import { formatCount, plural } from "../../ui/format.ts";
import { glyph, PENCIL, swatch } from "../../ui/glyph.ts";
import { labelEditor, labelEditorStyles } from "../../ui/label-editor.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { readingButton } from "../../ui/reading-button.ts";

/** A long list grows by this many rows at a time. */
const BATCH = 50;

/** The files, what was read and assumed, and each curve with its name and its closed/open switch. It unfolds for notes, unless a doubt needs the room. */
export default class Curves extends Panel {
  static override area: Area = "side";
  static override topics = ["scene", "layout"] as const;
  static override styles = [
    labelEditorStyles,
    fileListStyles,
    css`
      details {
        border-top: 1px solid var(--ls-line);
      }
      summary {
        padding: 0.5em 0 0.3em;
      }
      .body {
        max-height: 10.5em;
      }
      details > :is(button, .files) {
        margin: 0.1em 0 0.2em;
      }
      .body p {
        margin: 0.3em 0;
      }
      .curve,
      .curve label {
        min-height: 1.95em;
        white-space: nowrap;
      }
      .name {
        color: var(--ls-text);
      }
      .size {
        margin-right: auto;
      }
      .relabel {
        min-width: 0;
        min-height: 1.95em;
        padding: 0 0.3em 0 0;
        outline-offset: -2px;
      }
    `,
  ];

  @state() private listed = BATCH;
  /** The id of the curve whose name and colour are being changed. */
  @state() private labelling: number | undefined;
  #epoch: number | undefined;

  protected override render(): unknown {
    const { scene } = this.store;
    const { curves } = this.store.currentFrame;
    const rest = curves.length - this.listed;
    const notes = [...this.#onlyFrame(), ...notesOf(scene).map(({ text }) => text)].map((text) => html`<p>${text}</p>`);
    const reading = scene.reading && !isDoubted(scene) ? readingButton(this) : nothing;
    const rows = curves.slice(0, this.listed).map((curve, index) => this.#row(curve, index));
    return html`<details class="caption">
      <summary class="clipped">${scene.title ? `${scene.title} · ` : ""}${plural(curves.length, "curve")}</summary>
      ${fileList(this.store)} ${reading}
      <div class="body scrolls" tabindex="0" role="group" aria-label="Notes and curves">
        ${curves.length > 2 ? [notes, rows] : [rows, notes]}
        ${rest > 0 ? html`<button @click=${() => (this.listed += BATCH)}>Show more (${plural(rest, "curve")})</button>` : nothing}
      </div>
    </details>`;
  }

  protected override updated(): void {
    const { scene, epoch } = this.store;
    if (epoch === this.#epoch) return;
    this.#epoch = epoch;
    this.labelling = undefined;
    this.renderRoot.querySelector("details")!.open = scene.findings.length > 0 && !isDoubted(scene);
  }

  /** A scene of one frame has no slider to say which that is. */
  #onlyFrame(): string[] {
    const { scene, frameCount } = this.store;
    const [number, [timestep]] = [frameNumber(scene, 0), scene.timesteps];
    if (frameCount > 1 || (number === 1 && timestep === undefined)) return [];
    return [`Frame ${formatCount(number)}${timestep === undefined ? "" : `, at timestep ${formatCount(timestep)}`}.`];
  }

  #row(curve: SceneCurve, index: number): unknown {
    const { store } = this;
    const [name, id] = [curveName(store.currentFrame.curves, index), idOf(store.currentFrame.curves, index)];
    const isOpen = store.layout.editable && id === this.labelling;
    const title = html`${swatch(store, index)}<span class="name clipped">${name}</span>`;
    const toggle = (): void => void this.#label(isOpen ? undefined : id);
    const button = html`<button
      class="relabel"
      aria-label="Rename or colour ${name}"
      title="Rename or colour"
      aria-expanded=${isOpen}
      @click=${toggle}
    >
      ${title}${glyph(PENCIL)}
    </button>`;
    return html`<div class="curve inline">
        ${store.layout.editable ? button : title}
        <span class="size">${plural(vertexCount(curve), "point")}</span>
        ${
          curve.edges
            ? "chain"
            : html`<label class="inline">
                closed
                <input
                  type="checkbox"
                  role="switch"
                  aria-label="${name} closed"
                  .checked=${live(curve.closed)}
                  @change=${() => this.#setClosed(id, !curve.closed)}
                />
              </label>`
        }
      </div>
      ${isOpen ? labelEditor(store, index) : nothing}`;
  }

  async #label(id: number | undefined): Promise<void> {
    this.labelling = id;
    await this.updateComplete;
    this.renderRoot.querySelector(".label-editor")?.scrollIntoView({ block: "nearest" });
  }

  /** A curve is the same curve in every frame, so the switch acts on all of them. */
  #setClosed(id: number, closed: boolean): void {
    try {
      this.store.editFrames((curves) =>
        curves.map((curve, at) => (idOf(curves, at) === id && !curve.edges ? { ...curve, closed } : curve)),
      );
    } catch (error) {
      this.store.notices.fail(error);
      this.requestUpdate();
    }
  }
}
