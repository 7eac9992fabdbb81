import { css, html, svg, type TemplateResult } from "lit";
import { flatten } from "../../api/flat-curve.ts";
import { link, writhe } from "../../api/index.ts";
import type { Result } from "../../api/types.ts";
import { type SceneCurve, vertexCount } from "../../state/scene.ts";
import { formatSigned } from "../../ui/format.ts";
import { Job } from "../../ui/job.ts";
import { linearScale, plotStyles } from "../../ui/plot.ts";
import { signColor } from "../../ui/theme.ts";
import { openSession } from "./session.ts";
import { SumPanel } from "./sum-panel.ts";

const MAX_LIGHT_VERTICES = 50_000;
/** Tw + Wr is always a whole number, so it either meets Lk to rounding error or misses by at least 1. */
const AGREEMENT = 1e-3;

/** There is no Lk where a strand is open. The remark follows the check. */
export interface Terms {
  lk: number | undefined;
  tw: number;
  wr: number;
  remark: string;
}

function proved(result: Result): number {
  if (result.status !== "certified") throw new Error("The ribbon touches itself, or comes too close to tell.");
  return result.value;
}

function noRibbon(cause: Error): never {
  throw new Error(`These curves are not a ribbon: ${cause.message}.`, { cause });
}

/** Lk = Tw + Wr for the selected pair, read as a ribbon's axis and its edge. No term is got from the others. */
export default class RibbonPanel extends SumPanel {
  static override heading = "Twist and writhe";
  static override wide = true;
  static override topics = ["scene", "selection", "results"] as const;
  static override styles = [
    plotStyles,
    css`
      :host {
        height: auto;
        min-height: 7.4em;
        container-type: inline-size;
      }
      /* The height of the words and the bars, so that the stage holds still while they are worked out. */
      @container (width <= 48em) {
        .layout,
        .empty {
          min-height: 11.3em;
        }
      }
      .layout {
        gap: 0.3em 1.5em;
      }
      .words {
        flex: 1 1 20em;
      }
      .equation {
        font-size: 1.15em;
      }
      .plot text.name {
        font-size: 1em;
        font-weight: 600;
        fill: var(--ls-text);
      }
    `,
  ];

  readonly #job = new Job(
    this,
    () => this.inputs,
    (_, signal) => this.findTerms(signal),
  );

  protected readonly request: string = "Select two loops: a ribbon’s axis, and the strand that winds about it.";
  protected readonly mismatch: string = "the band between these curves passes through its axis, so it is no ribbon.";
  protected readonly meanings = [
    "twist: the strand’s turns about the axis",
    "writhe: the axis coiling about itself",
    "linking number of axis and strand",
  ];

  /** All that the terms depend on, if two curves are selected. */
  protected get inputs(): unknown[] | undefined {
    return this.store.selected.length < 2 ? undefined : this.store.selected.map(({ points }) => points);
  }

  /** Throws, in a sentence, why there are none. */
  protected async findTerms(signal: AbortSignal): Promise<Terms> {
    const [axis, strand] = this.store.selected as [SceneCurve, SceneCurve];
    const session = await openSession(vertexCount(strand) > MAX_LIGHT_VERTICES, signal);
    const tw = await session.calls.twist(flatten(axis, "the axis"), flatten(strand, "the strand")).catch(noRibbon);
    const [lk, wr] = await Promise.all([link(axis, strand, { signal }), writhe(axis, { signal })]);
    return { lk: proved(lk), tw, wr: proved(wr), remark: "" };
  }

  /** Twist and writhe laid end to end, above the linking number. */
  #bars({ lk, tw, wr }: Terms): TemplateResult {
    const { em } = this;
    const pitch = 2.45 * em;
    const width = Math.floor(this.width > 48 * em ? this.width - 25 * em : this.width);
    const ends = [0, lk ?? 0, tw, tw + wr];
    const x = linearScale([Math.min(...ends) - 0.3, Math.max(...ends) + 0.3], [2.2 * em, width - 0.3 * em]);
    const bars = [["Tw", 0, tw], ["Wr", tw, tw + wr], ...(lk === undefined ? [] : [["Lk", 0, lk] as const])] as const;
    return html`<svg class="plot" width=${width} height=${bars.length * pitch} aria-hidden="true">
      ${bars.map(([name, from, to], row) => {
        const [y, half, start, tip] = [row * pitch + 1.65 * em, 0.42 * em, x(from), x(to)];
        const neck = tip - Math.sign(tip - start) * Math.min(half * 1.4, Math.abs(tip - start));
        return svg`<text class="name" y=${y} dominant-baseline="central">${name}</text>
          <polygon fill=${signColor(to - from)}
            points="${start},${y - half} ${neck},${y - half} ${tip},${y} ${neck},${y + half} ${start},${y + half}" />
          <path class="guide" d="M${tip} ${y}v${row < bars.length - 1 ? pitch : 0}" />
          <text class="halo" x=${x.pixels[0]} y=${y - 0.75 * em}>${this.meanings[row]}</text>`;
      })}
    </svg>`;
  }

  #check({ lk, tw, wr, remark }: Terms): TemplateResult {
    if (lk === undefined)
      return html`<p class="check caption">A strand is open, so there is no linking number for this to match.</p>`;
    return Math.abs(tw + wr - lk) < AGREEMENT
      ? html`<p class="check caption">
          ✓ That is Lk = ${formatSigned(lk)}. Each of the three is computed on its own. ${remark}
        </p>`
      : html`<p class="check caption warning">Lk is ${formatSigned(lk)}: ${this.mismatch}</p>`;
  }

  override render(): TemplateResult {
    const { value: terms, problem } = this.#job;
    if (!this.inputs) return this.notice(this.request);
    if (!terms || this.width === 0) return this.notice(problem ?? "");
    const { tw, wr } = terms;
    const signed = (value: number): string => formatSigned(value, 3);
    return html`<div class="layout row">
      <div class="words">
        <p class="equation number">
          Tw <b class="tw">${signed(tw)}</b> + Wr <b class="wr">${signed(wr)}</b> = <b>${signed(tw + wr)}</b>
        </p>
        ${this.#check(terms)}
      </div>
      ${this.#bars(terms)}
    </div>`;
  }
}
