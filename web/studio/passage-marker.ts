import { css, nothing, svg } from "lit";
import type { Point } from "../api/trace-types.ts";
import { formatFixed } from "../panels/kit/format.ts";
import type { StageHost } from "../panels/kit/tool.ts";
import { curveName } from "../state/scene.ts";
import { clamp } from "../state/vector.ts";
import type { Passage } from "./engine.ts";

const LABEL_HALF_WIDTH_PX = 95;

export const passageStyles = css`
  .passage circle {
    fill: color-mix(in srgb, var(--ls-glow) 30%, transparent);
    stroke: var(--ls-warning);
    stroke-width: 2;
  }
  .passage text {
    fill: var(--ls-text);
    stroke: var(--ls-background);
    stroke-width: 5;
    stroke-linejoin: round;
    paint-order: stroke;
    font-weight: 600;
    text-anchor: middle;
  }
`;

/** Points out where one strand last passed through another, and what that did to the numbers. */
export class PassageMarker {
  #latest: { point: Point; text: string; isOwn: boolean; pair: string; before: number | undefined } | undefined;
  /** The last proved linking number, and of which pair. */
  #known: { pair: string; value: number } | undefined;
  readonly dispose: () => void;

  constructor(private readonly stage: StageHost) {
    this.dispose = stage.store.subscribe(["results"], () => this.#remember());
    this.#remember();
  }

  show(moved: number, { through, point }: Passage): void {
    const { store } = this.stage;
    const [name, other] = [moved, through].map((index) => curveName(store.curves, index));
    const text = `${name} passed through ${moved === through ? "itself" : other}`;
    const pair = this.#pair();
    const before = this.#known?.pair === pair ? this.#known.value : undefined;
    this.#latest = { point, text, isOwn: moved === through, pair, before };
    store.announce(`${text}.`);
    this.stage.requestUpdate();
  }

  clear(): void {
    this.#latest = undefined;
  }

  overlay(): unknown {
    if (!this.#latest) return nothing;
    const { projection } = this.stage;
    const [x, y] = projection.project(this.#latest.point);
    const textX = clamp(x, LABEL_HALF_WIDTH_PX, projection.width - LABEL_HALF_WIDTH_PX);
    const textY = y < 100 ? y + 42 : y - 46;
    return svg`<g class="passage">
      <circle cx=${x} cy=${y} r="20" />
      <text x=${textX} y=${textY}>${this.#latest.text} <tspan x=${textX} dy="1.25em">${this.#effect()}</tspan></text>
    </g>`;
  }

  #effect(): string {
    const { isOwn, pair, before } = this.#latest!;
    if (isOwn) return "Wr jumps, Lk does not";
    if (this.#known?.pair !== pair || before === undefined || before === this.#known.value) return "";
    return `Lk ${formatFixed(before)} → ${formatFixed(this.#known.value)}`;
  }

  #pair(): string {
    const { epoch, selection } = this.stage.store;
    return [epoch, selection.a, selection.b].join();
  }

  #remember(): void {
    const { result, selected } = this.stage.store;
    const isLink = selected.length === 2 && selected.every((curve) => curve.closed);
    if (isLink && result?.status === "certified") this.#known = { pair: this.#pair(), value: result.value };
  }
}
