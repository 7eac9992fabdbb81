import { css, html, nothing, svg } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { curveName } from "../../state/scene.ts";
import { pause } from "../../state/solver.ts";
import type { Store } from "../../state/store.ts";
import { formatCount, formatFixed } from "../../ui/format.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { slider } from "../../ui/slider.ts";
import { curveColor } from "../../ui/theme.ts";
import { emptySeries, fillSeries, type Series } from "./series.ts";

/** With more frames than this, the plot has no dots. */
const MAX_DOTS = 80;

const colorOf = ({ curve }: Series): string => (curve === undefined ? "var(--ls-text)" : curveColor(curve));

/** A trajectory: a slider for the frame, under a plot of the linking number and the writhes. */
export default class Frames extends Panel {
  static override area: Area = "bar";
  static override topics = ["scene", "selection"] as const;
  static override styles = [
    Panel.styles,
    slider,
    css`
      :host {
        display: flex;
        gap: 0.5em;
        align-items: center;
      }
      .key {
        flex: 0 1 10em;
        min-width: 0;
        line-height: 1.3;
      }
      .key p {
        overflow: hidden;
        text-overflow: ellipsis;
        white-space: nowrap;
      }
      .axis {
        display: grid;
        align-content: space-between;
        height: 4.3em;
        margin-bottom: 1.3em;
        text-align: right;
      }
      .track {
        flex: 1 1 12em;
        height: 5.2em;
      }
      .track > svg {
        top: 0.6em;
        height: calc(100% - 2.3em);
      }
      .track > input {
        padding-top: 4em;
        background-origin: content-box;
      }
      path {
        fill: none;
        stroke-width: 1.6;
        stroke-linecap: round;
        stroke-linejoin: round;
        vector-effect: non-scaling-stroke;
      }
      .dots {
        stroke-width: 5;
      }
      .guide {
        stroke: var(--ls-line);
        stroke-width: 1;
      }
      .now {
        stroke: var(--ls-muted);
        stroke-width: 1;
      }
    `,
  ];

  #series: Series[] = [];
  /** Counts the times that the series have grown. */
  #version = 0;
  #job: { frames: unknown; a: number; b: number | undefined; controller: AbortController } | undefined;

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#job?.controller.abort();
    this.#job = undefined;
  }

  protected override willUpdate(): void {
    const { store } = this;
    const { frames } = store.scene;
    const { a, b } = store.selection;
    if (this.#job?.frames === frames && this.#job.a === a && this.#job.b === b) return;
    this.#job?.controller.abort();
    const controller = new AbortController();
    this.#job = { frames, a, b, controller };
    const series = (this.#series = emptySeries(frames.length, { a, b }));
    const work: Parameters<Store["notices"]["run"]>[1] = async ({ signal, onProgress }) => {
      await pause(signal);
      await fillSeries(
        series,
        frames,
        { a, b },
        {
          signal,
          onProgress: (fraction) => {
            onProgress(fraction);
            this.#version++;
            this.requestUpdate();
          },
        },
      );
    };
    void store.notices.run("Computing every frame", work, controller.signal);
  }

  protected override render(): unknown {
    const { store } = this;
    const last = Math.max(store.scene.frames.length - 1, 1);
    let [low, high] = [Infinity, -Infinity];
    for (const { values } of this.#series) {
      for (const value of values) if (!Number.isNaN(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
    const known = low <= high;
    if (high - low < 0.1) [low, high] = [low - 0.05, high + 0.05];
    const position = `Frame ${formatCount(store.frame + 1)} of ${formatCount(last + 1)}`;
    return html`
      <div class="key caption number">
        <p>${position}</p>
        ${this.#series.map((series) => this.#key(series))}
      </div>
      <div class="axis caption number" aria-hidden="true">
        ${known ? [high, low].map((value) => html`<span>${formatFixed(value, 2)}</span>`) : nothing}
      </div>
      <div class="track">
        <svg viewBox="0 0 ${last} 1" preserveAspectRatio="none" aria-hidden="true">
          <path class="guide" d="M0 0H${last}M0 1H${last}" />
          <path class="now" d="M${store.frame} 0V1.35" />
          ${guard([this.#series, this.#version], () => this.#series.map((series) => this.#line(series, low, high)))}
        </svg>
        <input
          type="range"
          aria-label="Frame"
          aria-valuetext=${position}
          max=${last}
          .value=${live(String(store.frame))}
          @input=${(event: Event) => store.setFrame((event.target as HTMLInputElement).valueAsNumber)}
        />
      </div>
    `;
  }

  #key(series: Series): unknown {
    const value = series.values[this.store.frame]!;
    const text = Number.isNaN(value)
      ? "–"
      : formatFixed(value, Number.isInteger(value) && series.curve === undefined ? 0 : 3);
    const pair = this.store.selected.every((curve) => curve.closed) ? "Lk" : "Gauss";
    return html`<p>
      <svg width="12" height="8" aria-hidden="true"><path stroke=${colorOf(series)} d="M1 4h10" /></svg>
      ${series.curve === undefined ? `${pair} ${text}` : `Wr ${text} (${curveName(this.store.curves, series.curve)})`}
    </p>`;
  }

  /** The line breaks at a frame that has no certified value. */
  #line(series: Series, low: number, high: number): unknown {
    let [line, dots] = ["", ""];
    series.values.forEach((value, frame, values) => {
      if (Number.isNaN(value)) return;
      const place = `${frame} ${((high - value) / (high - low)).toFixed(3)}`;
      line += Number.isNaN(values[frame - 1] ?? NaN) ? `M${place}h0` : `L${place}`;
      if (values.length <= MAX_DOTS) dots += `M${place}h0`;
    });
    return svg`<g stroke=${colorOf(series)}><path class="line" d=${line} /><path class="dots" d=${dots} /></g>`;
  }
}
