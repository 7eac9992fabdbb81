// A direction from which curves of unknown layout can be seen well.
import type { Point } from "../api/trace-types.ts";
import { boundingBall, OBLIQUE, orbit, type Orientation, SHEET_CAMERA } from "./camera.ts";
import { sampleOf, sampleOfAll, type SceneCurve } from "./scene.ts";
import type { Store } from "./store.ts";
import { add, cross, dot, normalize, scale, subtract } from "./vector.ts";

const DIRECTIONS = 100;
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
const SAMPLES = 1500;
/** The squares across the scene's radius, in which its picture is measured. */
const SQUARES = 14;
const MAX_MEASURED_CURVES = 12;
/** The usual direction is kept unless another is so much better. */
const ADVANTAGE = 1.1;
/** A scene that is more times longer than wide would be a sliver from the side, so it is foreshortened to this. */
const MAX_ASPECT = 9;

/** The variances of the points across the picture and up it, and their covariance. */
function spread(points: readonly Point[], { right, up }: Orientation): Point {
  let [x, y, xx, yy, xy] = [0, 0, 0, 0, 0];
  for (const point of points) {
    const [u, v] = [dot(point, right), dot(point, up)];
    [x, y, xx, yy, xy] = [x + u, y + v, xx + u * u, yy + v * v, xy + u * v];
  }
  const count = points.length;
  return [xx - (x * x) / count, yy - (y * y) / count, xy - (x * y) / count];
}

/** The sum of the squares of the angles by which a line turns in the picture. It is least where the line looks round. */
function bending(points: readonly Point[], { right, up }: Orientation): number {
  const heading = (point: Point, at: number): number => {
    const step = subtract(point, points[at]!);
    return Math.atan2(dot(step, up), dot(step, right));
  };
  const headings = points.slice(1).map(heading);
  return headings.slice(1).reduce((sum, own, at) => sum + Math.acos(Math.cos(own - headings[at]!)) ** 2, 0.1);
}

/** The principal axis of a long scene, from a direction that is near it. */
function longestWay(points: readonly Point[], near: Point): Point {
  const mean = scale(points.reduce(add), 1 / points.length);
  const arms = points.map((point) => subtract(point, mean));
  return normalize(arms.map((arm) => scale(arm, dot(arm, near))).reduce(add));
}

/**
 * From here the curves cover much of the picture, they look round, none is seen edge on, and the longest way is across. `share`
 * is what is left of that way in the picture.
 */
export function showing(curves: readonly SceneCurve[]): Orientation & { share: number } {
  const { centre, radius } = boundingBall(curves);
  const inBall = (point: Point): Point => subtract(scale(point, 1 / radius), scale(centre, 1 / radius));
  const all = sampleOfAll(curves, SAMPLES).map(inBall);
  const each = curves.slice(0, MAX_MEASURED_CURVES).map((curve) => sampleOf(curve, 120).map(inBall));
  const score = (view: Orientation): number => {
    const square = (point: Point): number =>
      Math.round(SQUARES * dot(point, view.right)) * 100 + Math.round(SQUARES * dot(point, view.up));
    const areas = each
      .map((points) => spread(points, view))
      .map(([a, b, c]) => Math.log(Math.max(a * b - c * c, 1e-9)));
    const bends = each.reduce((sum, points) => sum + bending(points, view), 0);
    return (
      (new Set(all.map(square)).size / bends ** 0.6) *
      Math.exp(areas.reduce((sum, area) => sum + area, 0) / (8 * each.length))
    );
  };
  let [best, highest] = [{ ...SHEET_CAMERA, ...OBLIQUE }, ADVANTAGE * score(OBLIQUE)];
  for (let index = 0; index < DIRECTIONS; index++) {
    const turned = orbit(SHEET_CAMERA, 0, 0, index * GOLDEN_ANGLE);
    const view = orbit(turned, 0, Math.acos(1 - (index + 0.5) / DIRECTIONS));
    const own = score(view);
    if (own > highest) [best, highest] = [view, own];
  }
  const [across, upwards, both] = spread(all, best);
  const isLong = Math.hypot(across - upwards, 2 * both) > 0.2 * (across + upwards);
  const { right, up } = orbit(best, 0, 0, isLong ? -Math.atan2(2 * both, across - upwards) / 2 : 0);
  const [long, wide] = spread(all, { right, up });
  if (!(wide > 0 && long > (2 * MAX_ASPECT) ** 2 * wide)) return { right, up, share: 1 };
  const axis = longestWay(all, right);
  const depth = normalize(cross(axis, up));
  const share = Math.max(MAX_ASPECT * Math.sqrt(wide / long), 0.02);
  return { right: add(scale(axis, share), scale(depth, Math.sqrt(1 - share ** 2))), up: cross(depth, axis), share };
}

/** Turns a store's camera to where its curves are seen well. */
export function showWell(store: Store): void {
  const { share, ...orientation } = showing(store.curves);
  store.fit(orientation);
  if (share < 1) store.setCamera({ ...store.camera, radius: 1.15 * share * store.sceneRadius });
}
