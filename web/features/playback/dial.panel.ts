import { css, html, nothing, svg } from "lit";
import type { Trace } from "../../api/trace-types.ts";
import { BUDGET_RADIANS } from "../../api/trace-types.ts";
import { clamp } from "../../state/vector.ts";
import { formatCount, formatFixed, formatSigned } from "../../ui/format.ts";
import { type Area, Panel } from "../../ui/panel.ts";
import { svgFile } from "../../ui/svg-file.ts";
import { Trail } from "./trail.ts";

/** The dial's radius in its drawing's units. */
const RIM = 100;
/** Flashes are kept below three a second, for readers who are sensitive to them. */
const FLASH_MS = 450;

/** The drawing's box and the counters' places, for a tall panel and for a flat one. */
const BELOW = {
  box: [-130, -119, 260, 268],
  counters: [
    [-77, 128],
    [20, 128],
    [94, 128],
  ],
} as const;
const BESIDE = {
  box: [-130, -119, 360, 222],
  counters: [
    [176, -50],
    [176, 0],
    [176, 50],
  ],
} as const;

/** The accumulator (X, Y) as a needle, its trail, and the count of its crossings of the cut. */
export default class Dial extends Panel {
  static override area: Area = "side";
  static override topics = ["trace", "step"] as const;
  static override styles = [
    Panel.styles,
    css`
      :host {
        flex: 1 1 15em;
        min-height: 11em;
        max-height: 25em;
      }
      svg {
        position: absolute;
        width: 100%;
        height: 100%;
        fill: none;
        stroke-linecap: round;
        stroke-linejoin: round;
      }
      .idle .live {
        opacity: 0.3;
      }
      text {
        fill: var(--ls-muted);
        text-anchor: middle;
      }
      .symbol {
        font-family: var(--ls-math);
        font-size: 1.15em;
        font-style: italic;
      }
      .angle {
        text-anchor: end;
      }
      .upper {
        fill: var(--ls-surface);
      }
      .rule {
        stroke: var(--ls-line);
      }
      .cut,
      .needle {
        stroke: var(--ls-text);
        stroke-width: 2;
      }
      .cut {
        stroke-dasharray: 0.1 4.5;
        stroke-width: 2.6;
      }
      .tip {
        fill: var(--ls-text);
      }
      path:is(.plus, .minus) {
        stroke: currentColor;
        stroke-width: 1.8;
      }
      .flash {
        stroke: currentColor;
        stroke-width: 10;
        opacity: 0;
      }
      .count {
        fill: currentColor;
        font-size: 1.4em;
        font-weight: 600;
      }
    `,
  ];

  #trail: Trail | undefined;
  #seen: { trace: Trace | undefined; turns: number; crossings: number } | undefined;
  #flash: Animation | undefined;

  override async snapshot(): Promise<Blob> {
    await this.updateComplete;
    return svgFile(this.renderRoot.querySelector("svg")!, this.store.palette.background);
  }

  protected override render(): unknown {
    const { trace, state, step } = this.store.playhead;
    if (this.#trail?.samples !== trace?.overview) this.#trail = trace && new Trail(trace.overview);
    const { rising, falling } = this.#trail?.upTo(step, state.angleInTurns, RIM) ?? { rising: "", falling: "" };
    const degrees = (Math.atan2(state.y, state.x) * 180) / Math.PI || 0;
    const atLeast = trace?.leaps && step > 0 ? "≥" : "";
    const [left, right] = [state.counterclockwise, state.clockwise].map((count) => atLeast + formatCount(count));
    // Past its budget the sum may have missed a turn, so its count must not pass for the answer.
    const proved = state.errorBoundRadians < BUDGET_RADIANS;
    const angle = trace && Number.isFinite(state.angleInTurns) ? `${formatFixed(state.angleInTurns, 2)} turns` : "";
    const label = trace
      ? `Dial at ${angle || "no angle"}. It has crossed the cut ${left} times counterclockwise ` +
        `and ${right} times clockwise: net ${formatSigned(state.turns)}${proved ? "" : ", not proved"}.`
      : "Dial, with no sum to show";
    const { box, counters } = this.width > 1.25 * this.height ? BESIDE : BELOW;
    // The lettering of a small dial is enlarged, so that it stays legible.
    const fontSize = clamp(11 / Math.min(this.width / box[2], this.height / box[3]), 10.5, 12.5);
    const counter = ([x, y]: readonly number[], tone: string, value: string, name: string): unknown => svg`
      <text class="count number live ${tone}" x=${x} y=${y}>${trace ? value : "–"}</text>
      <text x=${x} y=${y! + 15}>${name}</text>`;
    return html`<svg
      viewBox=${box.join(" ")}
      font-size=${fontSize}
      role="img"
      aria-label=${label}
      class=${trace ? "" : "idle"}
    >
      <path class="upper" d="M-100 0a100 100 0 01200 0z" />
      <circle class="rule" r=${RIM} />
      <path class="rule" d="M0 0H106M0 -104V100" />
      <text class="symbol" x="114" y="4">X</text>
      <text class="symbol" x="0" y="-107">Y</text>
      <text x="-92" y="-80">
        <tspan class="symbol">Y</tspan>
        &gt; 0
      </text>
      <text x="-92" y="88">
        <tspan class="symbol">Y</tspan>
        &lt; 0
      </text>
      <text class="angle number" x="126" y="-100">${angle}</text>
      <text x="-115" y="3.5">cut</text>
      <line class="flash" x2=${-RIM} />
      <line class="cut" x2=${-RIM} />
      <path class="plus" d=${rising || nothing} />
      <path class="minus" d=${falling || nothing} />
      <g class="live" transform="rotate(${-degrees})">
        <line class="needle" x2=${RIM - 8} />
        <path class="tip" d="M100 0l-11 -4v8z" />
        <circle class="tip" r="3" />
      </g>
      ${counter(counters[0], "plus", `↺ ${left}`, "counterclockwise")}
      ${counter(counters[1], "minus", `↻ ${right}`, "clockwise")}
      ${proved ? counter(counters[2], "", formatSigned(state.turns), "net count") : counter(counters[2], "warning", `${formatSigned(state.turns)}?`, "not proved")}
    </svg>`;
  }

  protected override updated(): void {
    const { reducedMotion } = this.store;
    const { trace, state } = this.store.playhead;
    const before = this.#seen;
    const now = (this.#seen = { trace, turns: state.turns, crossings: state.counterclockwise + state.clockwise });
    if (reducedMotion || !before || before.trace !== trace || now.crossings <= before.crossings) return;
    if (this.#flash?.playState === "running") return;
    const color = now.turns >= before.turns ? "var(--ls-plus)" : "var(--ls-minus)";
    const line = this.renderRoot.querySelector(".flash")!;
    this.#flash = line.animate({ opacity: [0.7, 0], color: [color, color] }, FLASH_MS);
  }
}
