import { css, html, nothing, svg } from "lit";
import { state } from "lit/decorators.js";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import { isDuplexSelected } from "../../state/duplex.ts";
import type { TaskOptions } from "../../state/notices.ts";
import { curveColor } from "../../state/palette.ts";
import { curveName, frameNumber, hasOtherNumbers } from "../../state/scene.ts";
import { pause } from "../../state/solver.ts";
import { dropdown } from "../../ui/dropdown.ts";
import { formatCount, formatFixed, plural } from "../../ui/format.ts";
import { Job } from "../../ui/job.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { slider } from "../../ui/slider.ts";
import type { changesRow, LinkHistory } from "./changes.ts";
import { FrameSeeker } from "./frame-seeker.ts";
import { emptySeries, emptyTerms, fillSeries, type Series } from "./series.ts";

/** With more frames than this, the plot has no dots. */
const MAX_DOTS = 80;
const PLOTS = [["pairs", "All pairs"] as const, ["selection", "Selection"] as const];
const TERM_COLORS = { link: "var(--ls-text)", twist: "var(--ls-muted)", writhe: "var(--ls-accent)" };

/** A trajectory: a slider for the frame, under a plot of the linked pairs, or of the selection's numbers. */
export default class Frames extends Panel {
  static override area: Area = "bar";
  static override topics = ["scene", "selection"] as const;
  static override styles = [
    slider,
    css`
      :host {
        display: grid;
        grid-template-columns: auto auto minmax(0, 1fr);
        gap: 0 0.5em;
        align-items: center;
      }
      .changes {
        grid-column: 1 / -1;
        gap: 0 0.2em;
        min-height: 2.3em;
      }
      .changes > span {
        flex: none;
      }
      .change {
        padding: 0 0.4em;
        color: var(--ls-text);
        line-height: 1.2;
        text-align: left;
        white-space: normal;
        overflow-wrap: anywhere;
      }
      .change[aria-current="true"] {
        font-weight: 600;
      }
      select {
        max-width: 100%;
        min-height: 1.95em;
        padding: 0 0.1em;
      }
      .marks {
        stroke: var(--ls-warning);
        stroke-width: 2;
      }
      .key {
        width: min(13em, 40cqw);
        line-height: 1.3;
      }
      .axis {
        display: grid;
        align-content: space-between;
        height: 4.3em;
        margin-bottom: 1.3em;
        text-align: right;
      }
      .track {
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

  @state() private plot: "pairs" | "selection" = "pairs";
  #series: Series[] = [];
  #linking: { history: LinkHistory; row: typeof changesRow } | undefined;
  /** Counts the times that there has been more to plot. */
  @state() private version = 0;
  readonly #seeker = new FrameSeeker();

  get #closedCurves(): number {
    return this.store.scene.frames[0]!.filter(({ closed }) => closed).length;
  }

  get #plotsPairs(): boolean {
    return this.#closedCurves > 2 && this.plot === "pairs";
  }

  readonly seriesJob = new Job(
    this,
    () => (this.#plotsPairs ? undefined : [this.store.revision, this.store.selection.a, this.store.selection.b]),
    (_, signal) => {
      const { scene, selection, frameCount, currentFrame } = this.store;
      const series = (this.#series = isDuplexSelected(this.store)
        ? emptyTerms(frameCount)
        : emptySeries(frameCount, selection, currentFrame.curves.length));
      return this.#sweep(signal, (task) => fillSeries(series, scene, selection, task));
    },
    () => (this.#series = []),
  );

  readonly historyJob = new Job(
    this,
    () => (this.#closedCurves < 2 ? undefined : this.store.revision),
    (_, signal) =>
      this.#sweep(signal, async (task) => {
        const { LinkHistory, changesRow: row } = await import("./changes.ts");
        task.signal.throwIfAborted();
        await (this.#linking = { history: new LinkHistory(this.store.scene), row }).history.fill(task);
      }),
    () => (this.#linking = undefined),
  );

  /** Does work on every frame, as a task with progress, once the scene has stood still for a moment. */
  #sweep(outer: AbortSignal, work: (task: TaskOptions) => Promise<void>): Promise<void> {
    const run = async ({ signal, onProgress }: TaskOptions): Promise<void> => {
      await pause(signal);
      await work({ signal, onProgress: (fraction) => (onProgress(fraction), this.version++) });
      this.version++;
    };
    return this.store.notices.run("Computing every frame", run, outer);
  }

  protected override render(): unknown {
    const { store } = this;
    const last = Math.max(store.frameCount - 1, 1);
    const history = this.#linking?.history;
    const plotsPairs = this.#plotsPairs;
    const plotted = plotsPairs && history ? [{ curve: undefined, values: history.counts }] : this.#series;
    let [low, high] = [Infinity, -Infinity];
    for (const { values } of plotted) {
      for (const value of values) if (!Number.isNaN(value)) [low, high] = [Math.min(low, value), Math.max(high, value)];
    }
    const known = low <= high;
    if (plotsPairs) [low, high] = high > low ? [low, high] : [0, Math.max(high, 1)];
    else if (high - low < 0.1) [low, high] = [low - 0.05, high + 0.05];
    const position = this.#position();
    const count = history?.counts[store.frame] ?? NaN;
    const drawn = [store.scene, store.palette, history, this.#series, this.version];
    return html`
      <div class="key caption number">
        ${position.map((line) => html`<p class="clipped" title=${line}>${line}</p>`)}
        ${plotsPairs ? html`<p class="clipped">${Number.isNaN(count) ? "–" : plural(count, "linked pair")}</p>` : nothing}
        ${this.#series.map((series) => this.#key(series))} ${this.#closedCurves > 2 ? this.#choice() : nothing}
      </div>
      <div class="axis caption number" aria-hidden="true">
        ${known ? [high, low].map((value) => html`<span>${formatFixed(value, plotsPairs ? 0 : 2)}</span>`) : nothing}
      </div>
      <div class="track">
        <svg viewBox="0 0 ${last} 1" preserveAspectRatio="none" aria-hidden="true">
          <path class="guide" d="M0 0H${last}M0 1H${last}" />
          <path class="now" d="M${store.frame} 0V1.35" />
          ${guard(drawn, () => [this.#marks(), plotted.map((series) => this.#line(series, low, high))])}
        </svg>
        <input
          type="range"
          aria-label="Frame"
          aria-valuetext=${position.join(". ")}
          max=${last}
          .value=${live(String(this.#seeker.wanted ?? store.frame))}
          @input=${(event: Event) => this.#goTo((event.target as HTMLInputElement).valueAsNumber)}
        />
      </div>
      ${
        this.#closedCurves < 2
          ? nothing
          : html`<div class="changes inline caption">${this.#linking?.row(store, history!, this.#goTo)}</div>`
      }
    `;
  }

  /** The frame's number in its file, its place among those that were read, and its timestep. */
  #position(): string[] {
    const { scene, frame, frameCount } = this.store;
    const place = `${formatCount(frame + 1)} of ${formatCount(frameCount)}`;
    const timestep = scene.timesteps[frame];
    const isChosen = hasOtherNumbers(scene) || scene.reading?.options.frames;
    return [
      isChosen ? `Frame ${formatCount(frameNumber(scene, frame))} (${place})` : `Frame ${place}`,
      ...(timestep === undefined ? [] : [`Timestep ${formatCount(timestep)}`]),
    ];
  }

  readonly #goTo = async (frame: number): Promise<void> => {
    await this.#seeker.goTo(this.store, frame);
    this.requestUpdate();
  };

  #choice(): unknown {
    return dropdown("What to plot", PLOTS, this.plot, (plot) => (this.plot = plot));
  }

  /** A tick under the plot at each frame where a linking number changes. */
  #marks(): unknown {
    const frames = new Set(this.#linking?.history.changes.map(({ frame }) => frame));
    return svg`<path class="marks" d=${[...frames].map((frame) => `M${frame} 1.1v.12`).join("")} />`;
  }

  #colorOf({ curve, term }: Series): string {
    return curve === undefined ? TERM_COLORS[term ?? "link"] : curveColor(this.store, curve);
  }

  #key(series: Series): unknown {
    const value = series.values[this.store.frame]!;
    const isWhole = Number.isInteger(value) && series.curve === undefined && (series.term ?? "link") === "link";
    const text = Number.isNaN(value) ? "–" : formatFixed(value, isWhole ? 0 : 3);
    const areClosed = this.store.selected.every((curve) => curve.closed);
    const names = { link: areClosed ? "DNA’s Lk" : "Tw + Wr", twist: "Tw", writhe: "Wr of the axis" };
    const pair = series.term ? names[series.term] : areClosed ? "Lk" : "Gauss";
    return html`<p class="clipped">
      <svg width="12" height="8" aria-hidden="true"><path stroke=${this.#colorOf(series)} d="M1 4h10" /></svg>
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
    return svg`<g stroke=${this.#colorOf(series)}><path class="line" d=${line} /><path class="dots" d=${dots} /></g>`;
  }
}
