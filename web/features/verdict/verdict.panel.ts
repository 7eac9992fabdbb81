import { css, html, nothing } from "lit";
import { state } from "lit/decorators.js";
import { isDuplexSelected } from "../../state/duplex.ts";
import { curveName, isDoubted } from "../../state/scene.ts";
import { glyph, swatch } from "../../ui/glyph.ts";
import { InnerPanel } from "../../ui/inner-panel.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { namedCurves, sealText, wording } from "./wording.ts";

const SEAL = "M10 2.2a7.8 7.8 0 100 15.6a7.8 7.8 0 100-15.6M6.6 10.2l2.4 2.4l4.4-5";
const QUERY = "M10 2.2a7.8 7.8 0 100 15.6a7.8 7.8 0 100-15.6M7.9 8.1a2.1 2.1 0 113 1.9q-.9.5-.9 1.3M10 14v.1";

/** The number, and whether it is proved. */
export default class Verdict extends Panel {
  static override area: Area = "side";
  static override topics = ["scene", "selection", "results", "tasks", "layout"] as const;
  static override styles = css`
    :host {
      display: grid;
      gap: 0.3em;
      grid-template-columns: minmax(0, 1fr);
      align-content: start;
      container-type: inline-size;
    }
    .headline {
      gap: 0 0.7em;
      align-items: baseline;
      min-height: 2.5em;
    }
    strong {
      align-self: center;
      font-size: 1.15em;
      font-weight: 600;
      line-height: 1.25;
    }
    .certified strong {
      align-self: auto;
      font: 500 min(2.05em, 8.8cqw, 7.2vw) / 1.2 var(--ls-math);
    }
    .certified strong.long,
    .certified.slide strong {
      font-size: 1.6em;
    }
    .certified.second strong {
      font-size: 1.15em;
    }
    .headline.second,
    .headline.slide {
      min-height: 2em;
    }
    .seal {
      font-weight: 600;
      white-space: nowrap;
    }
    .seal .glyph {
      margin-right: 0.2em;
      vertical-align: -0.25em;
    }
    :is(.uncertified, .intersecting) strong {
      color: var(--ls-warning);
    }
    .waiting strong {
      color: var(--ls-muted);
      font-weight: 400;
    }
    .for {
      gap: 0.25em;
      white-space: nowrap;
    }
    summary {
      width: fit-content;
      min-height: 24px;
    }
    .back {
      justify-self: start;
    }
  `;

  @state() private unfolded = false;
  /** The pair to go back to from one of its curves' writhe. */
  #last: { pair: [number, number]; epoch: number } | undefined;

  readonly #doubts = new InnerPanel(this, "doubts");
  readonly #type = new InnerPanel(this, "identify");
  readonly #twist = new InnerPanel(this, "twist");
  readonly #accuracy = new InnerPanel(this, "accuracy");

  protected override willUpdate(): void {
    const { selection, epoch } = this.store;
    if (selection.b !== undefined) this.#last = { pair: [selection.a, selection.b], epoch };
  }

  protected override render(): unknown {
    const { store } = this;
    const { layout, curves } = store;
    const { tone, headline, explanation } = wording(store);
    const { b } = store.selection;
    const hasDoubts = isDoubted(store.scene);
    // The comma stands in the text as it is read out: "Linking number −2, certified".
    const seal = html`<span class="seal ${hasDoubts ? "warning" : ""}"
      ><span class="unseen">, </span>${glyph(hasDoubts ? QUERY : SEAL)}${sealText(store)}</span
    >`;
    const number = html`<strong class=${headline.length > 18 ? "long" : ""}>${headline}</strong>`;
    const names = namedCurves(store).map(
      (index, at) =>
        html`${at ? " and" : "for"} ${swatch(store, index)}<b class="clipped">${curveName(curves, index)}</b>`,
    );
    const isDuplex = isDuplexSelected(store) && !layout.slide;
    const twist = isDuplex ? this.#twist.render() : nothing;
    // Open strands have no linking number, and their twist says more than their Gauss integral.
    const twistLeads = isDuplex && store.selected.some(({ closed }) => !closed);
    const main = html`
      ${twistLeads ? twist : nothing}
      <p class="headline row ${tone} ${layout.slide ? "slide" : twistLeads ? "second" : ""}">
        ${[number, tone === "certified" ? seal : nothing]}
      </p>
      ${names.length > 0 ? html`<p class="for inline">${names}</p>` : nothing} ${twistLeads ? nothing : twist}
      ${layout.panels.includes("identify") && curves.length > 0 ? this.#type.render() : nothing}
    `;
    if (layout.slide || curves.length === 0) return main;
    return html`
      ${main} ${hasDoubts ? this.#doubts.render() : nothing}
      ${explanation ? html`<p class="caption">${explanation}</p>` : nothing}
      ${store.halted ? html`<button class="outlined back" @click=${() => store.setHalted(false)}>Compute</button>` : nothing}
      <details
        ?open=${this.unfolded}
        @toggle=${(event: Event) => (this.unfolded = (event.target as HTMLDetailsElement).open)}
      >
        <summary class="caption">${b === undefined ? "Rounding" : "Rounding and writhe"}</summary>
        ${this.unfolded ? this.#accuracy.render() : nothing}
      </details>
      ${
        b === undefined && store.currentFrame.curves.length > 1
          ? html`<button class="outlined back" @click=${() => this.#backToPair()}>Back to the linking number</button>`
          : nothing
      }
    `;
  }

  #backToPair(): void {
    const { selection, epoch } = this.store;
    const last = this.#last;
    const [a, b] = last?.epoch === epoch && last.pair.includes(selection.a) ? last.pair : [0, selection.a || 1];
    this.store.select(a, b);
  }
}
