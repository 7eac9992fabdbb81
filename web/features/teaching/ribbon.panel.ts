import { css, html, svg, type TemplateResult } from "lit";
import { state } from "lit/decorators.js";
import { flatten } from "../../api/flat-curve.ts";
import type { Result } from "../../api/types.ts";
import { vertexCount } from "../../state/scene.ts";
import { formatSigned } from "../../ui/format.ts";
import { Job } from "../../ui/job.ts";
import { linearScale, plotStyles } from "../../ui/plot.ts";
import { signColor } from "../../ui/theme.ts";
import { emOf } from "./paint.ts";
import { openSession } from "./session.ts";
import { SumPanel } from "./sum-panel.ts";

const MAX_LIGHT_VERTICES = 50_000;
/** Tw + Wr is always a whole number, so it either meets Lk to rounding error or misses by at least 1. */
const AGREEMENT = 1e-3;

const proved = (result: Result | null | undefined): number | undefined =>
  result?.status === "certified" ? result.value : undefined;

/** Lk = Tw + Wr for the selected pair, read as a ribbon's axis and its edge. No term is got from the others. */
export default class RibbonPanel extends SumPanel {
  static override heading = "Twist and writhe";
  static override wide = true;
  static override topics = ["scene", "selection", "results"] as const;
  static override styles = [
    SumPanel.styles,
    plotStyles,
    css`
      :host {
        height: auto;
        min-height: 7.4em;
      }
      .layout {
        display: flex;
        flex-wrap: wrap;
        gap: 0.3em 1.5em;
        align-items: center;
      }
      .words {
        flex: 1 1 20em;
      }
      .equation {
        font-size: 1.3em;
      }
      .plot text.name {
        font-size: 1em;
        font-weight: 600;
        fill: var(--ls-text);
      }
    `,
  ];

  @state() private twist: number | undefined;
  #pair: { curves: unknown[] } | undefined;
  readonly #job = new Job(
    this,
    () => this.#selectedPair(),
    async (_, signal) => {
      const { selected } = this.store;
      const [axis, strand] = selected.map((curve, index) => flatten(curve, `curve ${index}`));
      const session = await openSession(vertexCount(selected[0]!) > MAX_LIGHT_VERTICES, signal);
      this.twist = await session.calls.twist(axis!, strand!);
    },
    () => (this.twist = undefined),
  );

  /** An object that stays the same for as long as the two selected curves do. */
  #selectedPair(): object | undefined {
    const curves = this.store.selected;
    if (curves.length < 2) return undefined;
    if (!this.#pair?.curves.every((curve, index) => curve === curves[index])) this.#pair = { curves };
    return this.#pair;
  }

  /** Twist and writhe laid end to end, above the linking number. */
  #bars(lk: number, tw: number, wr: number): TemplateResult {
    const em = emOf(this);
    const pitch = 2.45 * em;
    const width = Math.floor(this.width > 48 * em ? this.width - 25 * em : this.width);
    const ends = [0, lk, tw, tw + wr];
    const x = linearScale([Math.min(...ends) - 0.3, Math.max(...ends) + 0.3], [2.2 * em, width - 0.3 * em]);
    const bars = [
      ["Tw", 0, tw, "twist: the strand’s turns about the axis"],
      ["Wr", tw, tw + wr, "writhe: the axis coiling about itself"],
      ["Lk", 0, lk, "linking number of axis and strand"],
    ] as const;
    return html`<svg class="plot" width=${width} height=${3 * pitch} aria-hidden="true">
      ${bars.map(([name, from, to, meaning], row) => {
        const [y, half, start, tip] = [row * pitch + 1.65 * em, 0.42 * em, x(from), x(to)];
        const neck = tip - Math.sign(tip - start) * Math.min(half * 1.4, Math.abs(tip - start));
        return svg`<text class="name" y=${y} dominant-baseline="central">${name}</text>
          <polygon fill=${signColor(to - from)}
            points="${start},${y - half} ${neck},${y - half} ${tip},${y} ${neck},${y + half} ${start},${y + half}" />
          <path class="guide" d="M${tip} ${y}v${row < 2 ? pitch : 0}" />
          <text class="over" x=${x.pixels[0]} y=${y - 0.75 * em}>${meaning}</text>`;
      })}
    </svg>`;
  }

  override render(): TemplateResult {
    const { store, twist: tw } = this;
    const [axis, strand] = store.selected;
    if (!axis || !strand) return this.notice("Select two loops: a ribbon’s axis, and the strand that winds about it.");
    const problem = this.#job.problem && `These curves are not a ribbon: ${this.#job.problem}.`;
    const writhe = store.writheOf(axis);
    const unproved = [store.result, writhe].some((result) => result && result.status !== "certified");
    if (problem ?? unproved) return this.notice(problem ?? "The ribbon touches itself, or comes too close to tell.");
    const [lk, wr] = [proved(store.result), proved(writhe)];
    if (lk === undefined || tw === undefined || wr === undefined || this.width === 0) return this.notice("");
    const agrees = Math.abs(tw + wr - lk) < AGREEMENT;
    const signed = (value: number): string => formatSigned(value, 3);
    return html`<div class="layout">
      <div class="words">
        <p class="equation number">
          Tw <b class="tw">${signed(tw)}</b> + Wr <b class="wr">${signed(wr)}</b> = <b>${signed(tw + wr)}</b>
        </p>
        <p class="check caption ${agrees ? "" : "warning"}">
          ${
            agrees
              ? `✓ That is Lk = ${formatSigned(lk)}. Each of the three is computed on its own.`
              : `Lk is ${formatSigned(lk)}: the band between these curves passes through its axis, so it is no ribbon.`
          }
        </p>
      </div>
      ${this.#bars(lk, tw, wr)}
    </div>`;
  }
}
