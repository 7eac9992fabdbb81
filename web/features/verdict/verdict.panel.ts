import { css, html, nothing } from "lit";
import { BUDGET_RADIANS } from "../../api/trace-types.ts";
import { curveName } from "../../state/scene.ts";
import { clamp } from "../../state/vector.ts";
import { formatBound } from "../../ui/format.ts";
import { glyph, swatch } from "../../ui/glyph.ts";
import { InnerPanel } from "../../ui/inner-panel.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { inFull, sealText, wording, writheText } from "./wording.ts";

const SEAL = "M10 2.2a7.8 7.8 0 100 15.6a7.8 7.8 0 100-15.6M6.6 10.2l2.4 2.4l4.4-5";
const QUERY = "M10 2.2a7.8 7.8 0 100 15.6a7.8 7.8 0 100-15.6M7.9 8.1a2.1 2.1 0 113 1.9q-.9.5-.9 1.3M10 14v.1";
/** The meter is logarithmic, and spans this many powers of ten below the budget. */
const METER_DECADES = 16;

/** The number, whether it is proved, and each curve's writhe. */
export default class Verdict extends Panel {
  static override area: Area = "side";
  static override topics = ["scene", "selection", "results", "trace", "tasks", "layout"] as const;
  static override styles = [
    Panel.styles,
    css`
      :host {
        display: grid;
        gap: 0.45em;
        grid-template-columns: minmax(0, 1fr);
        align-content: start;
      }
      .headline {
        display: flex;
        flex-wrap: wrap;
        gap: 0 0.7em;
        align-items: baseline;
        min-height: 2.9em;
      }
      strong {
        align-self: center;
        font-size: 1.15em;
        font-weight: 600;
        line-height: 1.25;
      }
      .certified strong {
        align-self: auto;
        font: 500 2.4em / 1.2 var(--ls-math);
      }
      .certified strong.long {
        font-size: 1.6em;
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
      .meter {
        display: flex;
        gap: 0.5em;
        align-items: center;
      }
      .meter svg {
        flex: 1;
        min-width: 0;
        height: 0.9em;
        overflow: visible;
      }
      .meter line {
        stroke: var(--ls-line);
        stroke-width: 4;
      }
      .meter .used {
        stroke: var(--ls-muted);
      }
      .meter .limit {
        stroke: var(--ls-text);
        stroke-width: 1.5;
      }
      .curves {
        display: grid;
        grid-template-columns: minmax(0, 1fr);
        margin: 0 -0.4em;
      }
      .curves button {
        /* A bound for which a long name leaves no room drops out whole. It is in the title too. */
        flex-wrap: wrap;
        align-content: start;
        justify-content: start;
        height: 1.8em;
        min-height: 0;
        overflow: hidden;
        line-height: calc(1.8em - 2px);
        padding: 0 0.3em;
      }
      .name {
        max-width: calc(100% - 10em);
        margin-right: auto;
        overflow: hidden;
        text-overflow: ellipsis;
      }
      .back {
        justify-self: start;
      }
    `,
  ];

  /** The pair to go back to from one of its curves' writhe. */
  #partner: { curve: number; pair: [number, number]; epoch: number } | undefined;

  readonly #doubts = new InnerPanel(this, "doubts");
  readonly #type = new InnerPanel(this, "identify");

  protected override render(): unknown {
    const { store } = this;
    const { tone, headline, explanation } = wording(store);
    const { a, b } = store.selection;
    const isDoubted = store.scene.doubts.length > 0;
    // The comma and the word stand in the text as they are read out: "Lk = −2, certified".
    const seal = html`<span class="seal ${isDoubted ? "warning" : ""}"
      ><span class="unseen">, </span>${glyph(isDoubted ? QUERY : SEAL)}${sealText(store)}</span
    >`;
    const number = html`<strong class=${headline.length > 12 ? "long" : ""}>${headline}</strong>`;
    return html`
      <p class="headline ${tone}">${[number, tone === "certified" ? seal : nothing]}</p>
      ${store.layout.panels.includes("identify") && store.curves.length > 0 ? this.#type.render() : nothing}
      ${isDoubted ? this.#doubts.render() : this.#proof()}
      ${explanation ? html`<p class="caption">${explanation}</p>` : nothing}
      ${store.halted ? html`<button class="outlined back" @click=${() => store.setHalted(false)}>Compute</button>` : nothing}
      ${
        b !== undefined
          ? html`<div class="curves">${this.#curve(a)}${this.#curve(b)}</div>`
          : store.filed.curves.length > 1
            ? html`<button class="outlined back" @click=${() => this.#backToPair()}>
                ${swatch(a)} Back to the linking number
              </button>`
            : nothing
      }
    `;
  }

  /** Why a whole number can be trusted: the sum's error bound against its budget, or an exact count. */
  #proof(): unknown {
    const { result, selected } = this.store;
    const { trace } = this.store.playhead;
    if (result?.status !== "certified" || selected.length < 2 || selected.some((curve) => !curve.closed))
      return nothing;
    const bound =
      result.method === "triples" ? 2 * Math.PI * result.errorBound : trace?.overview.errorBoundRadians.at(-1);
    const proves = bound !== undefined && bound < BUDGET_RADIANS;
    const used = proves ? clamp(1 + Math.log10(bound / BUDGET_RADIANS) / METER_DECADES, 0.01, 1) : 0;
    return html`<div class="caption">
      <p>
        ${
          proves
            ? html`Rounding moved the dial by at most ${formatBound(bound).replaceAll(" ", "\u00a0")} radians. Under
              π/2, that is a proof.`
            : bound === undefined
              ? "Proved by an exact count of the crossings, in which nothing is rounded."
              : "Proved by an exact count of the crossings. The dial's sum alone could not prove it here."
        }
      </p>
      <div class="meter" aria-hidden="true" title="The error bound against π/2, on a log scale">
        <svg>
          <line x2="100%" y1="50%" y2="50%" />
          <line class="used" x2="${100 * used}%" y1="50%" y2="50%" />
          <line class="limit" x1="100%" x2="100%" y2="100%" />
        </svg>
        π/2
      </div>
    </div>`;
  }

  #curve(index: number): unknown {
    const { store } = this;
    const result = store.writheOf(store.curves[index]!);
    const { value, bound } = writheText(result);
    const digits = result?.status === "certified" ? `${inFull(result)}\n` : "";
    const { a, b } = store.selection;
    const watch = (): void => {
      this.#partner = { curve: index, pair: [a, b!], epoch: store.epoch };
      store.select(index);
    };
    return html`<button title="${digits}Show the sum for this curve's writhe" @click=${watch}>
      ${swatch(index)}<span class="name">${curveName(store.curves, index)}</span> <span class="number">${value}</span>
      <span class="caption number">${bound}</span>
    </button>`;
  }

  #backToPair(): void {
    const { a } = this.store.selection;
    const partner = this.#partner;
    const known = partner?.curve === a && partner.epoch === this.store.epoch;
    const [first, second] = known ? partner.pair : [0, a || 1];
    this.store.select(first, second);
  }
}
