import { css, nothing, svg } from "lit";
import type { Point } from "../../api/trace-types.ts";
import { curveName } from "../../state/scene.ts";
import { clamp } from "../../state/vector.ts";
import { formatFixed } from "../../ui/format.ts";
import type { StageHost } from "../../ui/tool.ts";
import type { Passage } from "./engine.ts";

const RING_RADIUS_PX = 20;
const FONT_PX = 14;

export const passageStyles = css`
  .passage circle {
    fill: color-mix(in srgb, var(--ls-glow) 30%, transparent);
    stroke: var(--ls-warning);
    stroke-width: 2;
  }
  .passage text {
    fill: var(--ls-text);
    font-weight: 600;
    text-anchor: middle;
  }
  .passage rect {
    fill: var(--ls-background);
    stroke: var(--ls-warning);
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
    store.notices.announce(`${text}.`);
    this.stage.requestUpdate();
  }

  clear(): void {
    this.#latest = undefined;
  }

  overlay(): unknown {
    if (!this.#latest) return nothing;
    const { projection } = this.stage;
    const [x, y] = projection.project(this.#latest.point);
    const lines = [this.#latest.text, this.#effect()].filter((line) => line !== "");
    const width = (0.58 * Math.max(...lines.map((line) => line.length)) + 1) * FONT_PX;
    const height = (1.3 * lines.length + 0.5) * FONT_PX;
    const left = clamp(x - width / 2, 1, projection.width - width - 1);
    const above = y - RING_RADIUS_PX - 8 - height;
    const top = above > 2 * FONT_PX ? above : y + RING_RADIUS_PX + 8;
    return svg`<g class="passage" font-size=${FONT_PX}>
      <circle cx=${x} cy=${y} r=${RING_RADIUS_PX} />
      <rect x=${left} y=${top} width=${width} height=${height} rx="6" />
      ${lines.map((line, row) => svg`<text x=${left + width / 2} y=${top + (1.25 + 1.3 * row) * FONT_PX}>${line} </text>`)}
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
