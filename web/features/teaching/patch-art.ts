// One pair's patch, on a sphere that is turned so that the patch faces the reader.
import { css, nothing, svg } from "lit";
import type { Point } from "../../api/trace-types.ts";
import { type Orientation, towardsViewer } from "../../state/camera.ts";
import { VECTOR_ENDS } from "../../state/cells.ts";
import { add, cross, dot, normalize, rotate, scale, subtract } from "../../state/vector.ts";
import { signColor } from "../../ui/theme.ts";
import { Globe } from "./globe.ts";

/** A patch that reaches less than this part of the way to the rim is magnified, until it reaches the other. */
const [SMALLEST, MAGNIFIED] = [0.25, 0.6];
const GRID_STEP = Math.PI / 6;

export const patchStyles = css`
  .ball {
    fill: var(--ls-surface);
    stroke: var(--ls-muted);
  }
  .grid {
    fill: none;
    stroke: var(--ls-line);
  }
  .whole {
    fill: none;
    stroke: var(--ls-text);
    stroke-dasharray: 3 4;
  }
  .painted {
    fill-opacity: 0.45;
    stroke-width: 1.5;
  }
  .dot {
    fill: var(--ls-text);
    stroke: var(--ls-background);
    stroke-width: 2;
  }
  .ray {
    stroke: var(--ls-text);
    stroke-width: 2;
  }
  text {
    fill: var(--ls-text);
    font: italic 600 1.35em var(--ls-math);
    text-anchor: middle;
    dominant-baseline: central;
  }
`;

/** α, β, γ and ω for the ends p, p′, q and q′. */
export const cornersOf = (ends: readonly Point[]): Point[] =>
  VECTOR_ENDS.map(([from, to]) => normalize(subtract(ends[to]!, ends[from]!)));

/** The camera, turned the shortest way until it looks along a direction from outside the sphere. */
function facing(camera: Orientation, direction: Point): Orientation {
  const towards = towardsViewer(camera);
  const normal = cross(towards, direction);
  const angle = Math.atan2(Math.hypot(...normal), dot(towards, direction));
  const axis = Math.hypot(...normal) > 1e-9 ? normalize(normal) : camera.up;
  return { right: rotate(camera.right, axis, angle), up: rotate(camera.up, axis, angle) };
}

export class PatchArt {
  readonly magnification: number;
  readonly #globe: Globe;
  readonly #radius: number;

  constructor(
    private readonly corners: readonly Point[],
    private readonly camera: Orientation,
    side: number,
  ) {
    const sum = corners.reduce(add);
    const middle = Math.hypot(...sum) > 1e-9 ? normalize(sum) : towardsViewer(camera);
    const reach = Math.max(...corners.map((corner) => Math.hypot(...subtract(corner, middle))), 1e-6);
    this.magnification = reach < SMALLEST ? Math.round(MAGNIFIED / reach) : 1;
    this.#radius = side / 2 - 2;
    this.#globe = new Globe(facing(camera, middle), 0, 0, this.#radius * this.magnification);
  }

  /** With lines of latitude and longitude about the stage's vertical. */
  sphere(): unknown {
    const { right, up } = this.camera;
    const at = (latitude: number, longitude: number): Point =>
      add(scale(up, Math.sin(latitude)), scale(rotate(right, up, longitude), Math.cos(latitude)));
    const line = (place: (angle: number) => Point): string => {
      const points = Array.from({ length: 73 }, (_, index) => place((Math.PI * index) / 36));
      const isNear = points.map((point) => dot(point, towardsViewer(this.#globe.view)) > 0);
      return points.map((point, k) => (isNear[k] ? `${isNear[k - 1] ? "L" : "M"}${this.#place(point)}` : "")).join("");
    };
    const meridians = [0, 1, 2, 3, 4, 5].map((k) => line((angle) => at(angle, k * GRID_STEP)));
    const parallels = [-2, -1, 0, 1, 2].map((k) => line((angle) => at(k * GRID_STEP, angle)));
    return svg`<circle class="ball" r=${this.#radius} />
      ${this.magnification > 1 ? nothing : svg`<path class="grid" d=${[...meridians, ...parallels].join("")} />`}`;
  }

  outline(corners = this.corners): unknown {
    return svg`<path class="whole" d=${this.#path(corners)} />`;
  }

  paint(corners: readonly Point[], sign: number): unknown {
    return svg`<path class="painted" d=${this.#path(corners)} fill=${signColor(sign)} stroke=${signColor(sign)} />`;
  }

  /** Each corner's name, further out than the corner. */
  names(): unknown {
    return this.corners.map((corner, index) => {
      const [x, y] = this.#globe.place(corner);
      const reach = Math.hypot(x, y) || 1;
      const out = Math.min(reach + 14, this.#radius - 10) / reach;
      return svg`<text x=${x * out} y=${y * out}>${"αβγω"[index]}</text>`;
    });
  }

  /** A direction, as a line from the sphere's centre to a dot on it. */
  direction(direction: Point): unknown {
    const [x, y] = this.#globe.place(direction);
    return svg`${this.magnification > 1 ? nothing : svg`<line class="ray" x2=${x} y2=${y} />`}
      <circle class="dot" cx=${x} cy=${y} r="6" />`;
  }

  #place(direction: Point): string {
    return this.#globe
      .place(direction)
      .map((value) => value.toFixed(1))
      .join(" ");
  }

  #path(corners: readonly Point[]): string {
    let path = "";
    const pen = (command: string) => (x: number, y: number) =>
      void (path += `${command}${x.toFixed(1)} ${y.toFixed(1)}`);
    this.#globe.tracePatch({ moveTo: pen("M"), lineTo: pen("L") }, corners);
    return path;
  }
}
