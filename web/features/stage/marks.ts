// What is drawn flat on the stage. It is SVG, so that playing a run never repaints the tubes.
import { nothing, svg } from "lit";
import type { Point } from "../../api/trace-types.ts";
import { pairEnds } from "../../state/cells.ts";
import type { Projection, ScreenPoint } from "../../state/projection.ts";
import { type SceneCurve, segmentEnds, vertexAt } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { clamp, dot, mix, subtract } from "../../state/vector.ts";
import { formatFixed } from "../../ui/format.ts";
import { curveColor } from "../../ui/theme.ts";
import type { WeightLabel } from "./tubes.ts";

/** p, p′, q and q′ on the screen. */
type Corners = [ScreenPoint, ScreenPoint, ScreenPoint, ScreenPoint];

const onScreen = (point: ScreenPoint): boolean => point.every((value) => Math.abs(value) < 1e7);

/** The pair under the pointer, or else the one that the current step adds. */
export function litPair(store: Store, projection: Projection): Corners | undefined {
  const cell =
    store.playhead.hover ??
    (store.playhead.step > 0 && !store.playhead.finished
      ? store.playhead.trace?.cellAt(store.playhead.step)
      : undefined);
  const corners = cell && pairEnds(store.selected, cell)?.map((point) => projection.project(point));
  return corners?.every(onScreen) ? (corners as Corners) : undefined;
}

function bothSegments([p, p1, q, q1]: Corners): string {
  return `M${p[0]} ${p[1]}L${p1[0]} ${p1[1]}M${q[0]} ${q[1]}L${q1[0]} ${q1[1]}`;
}

/** Goes under the tubes, so that a strand in front of the pair still hides it. */
export function glow(corners: Corners | undefined, radiusPx: number): unknown {
  if (!corners) return nothing;
  const path = bothSegments(corners);
  const layer = (reach: number, opacity: number): unknown =>
    svg`<path class="glow" d=${path} stroke-width=${2 * (radiusPx + reach)} opacity=${opacity} />`;
  return [...[12, 10.5, 9, 7.5, 6, 4.5].map((reach) => layer(reach, 0.6 / reach)), layer(2.5, 1)];
}

function arrow([x0, y0]: ScreenPoint, [x1, y1]: ScreenPoint): string {
  const length = Math.hypot(x1 - x0, y1 - y0);
  if (length < 1) return "";
  const head = Math.min(9, length / 3) / length;
  const [dx, dy] = [(x1 - x0) * head, (y1 - y0) * head];
  return `M${x0} ${y0}L${x1} ${y1}M${x1 - dx - 0.35 * dy} ${y1 - dy + 0.35 * dx}L${x1} ${y1}l${0.35 * dy - dx} ${-0.35 * dx - dy}`;
}

/** The pair's bright cores, and the four vectors from the ends of one segment to the ends of the other. */
export function connections(corners: Corners | undefined, radiusPx: number): unknown {
  if (!corners) return nothing;
  const [p, p1, q, q1] = corners;
  return svg`
    <path class="glow" d=${bothSegments(corners)} stroke-width=${Math.max(0.7 * radiusPx, 3)} />
    ${[arrow(p, q), arrow(p1, q), arrow(p1, q1), arrow(p, q1)].map((path) => svg`<path class="vector" d=${path} />`)}`;
}

/** The place on the segment from p to p1 that is nearest to the one from q to q1. */
function meeting([p, p1, q, q1]: Corners): Point {
  const [u, v, w] = [subtract(p1, p), subtract(q1, q), subtract(q, p)];
  const unit = (value: number): number => clamp(value || 0, 0, 1);
  const along = unit((dot(w, u) * dot(v, v) - dot(w, v) * dot(u, v)) / (dot(u, u) * dot(v, v) - dot(u, v) ** 2));
  const other = mix(q, q1, unit(dot(subtract(mix(p, p1, along), q), v) / dot(v, v)));
  return mix(p, p1, unit(dot(subtract(other, p), u) / dot(u, u)));
}

/** A ring around the place where the selected curves touch. */
export function contact({ result, selected: [a, b = a] }: Store, projection: Projection): unknown {
  if (result?.status !== "intersecting" || !a || !b) return nothing;
  const ends = [...segmentEnds(a, result.segments[0]), ...segmentEnds(b, result.segments[1])];
  const place = meeting(ends.map((point) => projection.project(point)) as Corners);
  if (!onScreen(place)) return nothing;
  return svg`<g class="contact" transform="translate(${place[0]} ${place[1]})">
    <circle r="18" /><text y="-26">touch</text>
  </g>`;
}

/** The twelve edges of a periodic box. */
export function boxEdges(box: SceneCurve | undefined, projection: Projection): unknown {
  const corners = box && [0, 1, 2, 3, 4, 5, 6, 7].map((index) => projection.project(vertexAt(box, index)));
  if (!corners?.every(onScreen)) return nothing;
  const edge = ([x, y]: ScreenPoint, [toX, toY]: ScreenPoint): string => `M${x} ${y}L${toX} ${toY}`;
  const edges = corners.flatMap((from, at) => [1, 2, 4].map((bit) => (at & bit ? "" : edge(from, corners[at | bit]!))));
  return svg`<path class="box" d=${edges.join("")} />`;
}

export function weights(labels: readonly WeightLabel[], projection: Projection): unknown {
  return labels.map(({ point, weight, curve }) => {
    const place = projection.project(point);
    if (!onScreen(place)) return nothing;
    const text = `×${formatFixed(weight)}`;
    const width = 10 + 8 * text.length;
    return svg`<g class="weight" transform="translate(${place[0]} ${place[1]})">
      <rect x=${-width / 2} y="-11" width=${width} height="22" rx="11" stroke=${curveColor(curve)} /><text>${text}</text>
    </g>`;
  });
}
