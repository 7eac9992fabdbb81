import type { Point } from "../api/trace-types.ts";
import type { SceneCurve } from "./scene.ts";
import { add, clamp, cross, dot, normalize, rotate, scale, subtract } from "./vector.ts";

/** An orthographic camera, so that the stage and a diagram show the same crossings. It is plain JSON. */
export interface Camera {
  /** The point in the middle of the stage. */
  readonly target: Point;
  /** Unit vectors along the screen's axes. The viewer stands towards right × up. */
  readonly right: Point;
  readonly up: Point;
  /** Half of the stage's shorter side, in the curves' units. */
  readonly radius: number;
}

export type Orientation = Pick<Camera, "right" | "up">;

/** Looks down the z axis at the square ±1: the empty sheet. */
export const SHEET_CAMERA: Camera = { target: [0, 0, 0], right: [1, 0, 0], up: [0, 1, 0], radius: 1 };

/** Nearly down the z axis, for curves that were laid out to be seen so. */
export const FRONTAL: Orientation = tilted(0.08, -0.16);

/** For curves of unknown layout: no coordinate plane is seen edge on. */
export const OBLIQUE: Orientation = tilted(0.45, -0.6);

const MARGIN = 1.2;
/** The least part of the bounding ball that a fitted view holds. */
const TIGHTEST = 0.7;
const MIN_RADIUS = 1e-320;

export function tilted(rightwards: number, downwards: number, roll = 0): Orientation {
  const { right, up } = orbit(SHEET_CAMERA, rightwards, downwards, roll);
  return { right, up };
}

export function towardsViewer({ right, up }: Orientation): Point {
  return cross(right, up);
}

/** Turns the scene as a drag does: to the right and downwards, then counterclockwise, all in radians. */
export function orbit(camera: Camera, rightwards: number, downwards: number, roll = 0): Camera {
  let { right, up } = camera;
  right = rotate(right, up, -rightwards);
  up = rotate(up, right, -downwards);
  const axis = normalize(cross(right, up));
  right = normalize(rotate(right, axis, -roll));
  return { ...camera, right, up: cross(axis, right) };
}

/** Moves the scene to the right and upwards, in units of the camera's radius. */
export function pan(camera: Camera, rightwards: number, upwards: number): Camera {
  const shift = scale(add(scale(camera.right, rightwards), scale(camera.up, upwards)), camera.radius);
  const target = subtract(camera.target, shift);
  return target.every(Number.isFinite) ? { ...camera, target } : camera;
}

/** Magnifies about a place on the stage, given from its middle in units of the camera's radius. */
export function zoom(camera: Camera, factor: number, x = 0, y = 0): Camera {
  const radius = clamp(camera.radius / factor, MIN_RADIUS, Number.MAX_VALUE);
  return pan({ ...pan(camera, -x, -y), radius }, x, y);
}

/** A ball around the curves. It is finite and not empty, whatever their size. */
export function boundingBall(curves: readonly SceneCurve[]): { centre: Point; radius: number } {
  if (curves.length === 0) return { centre: [0, 0, 0], radius: 1 };
  const centre: Point = [0, 0, 0];
  let reach = 0;
  for (const axis of [0, 1, 2]) {
    let [low, high] = [Infinity, -Infinity];
    for (const { points } of curves) {
      for (let at = axis; at < points.length; at += 3) {
        const value = points[at]!;
        if (value < low) low = value;
        if (value > high) high = value;
      }
    }
    centre[axis] = low / 2 + high / 2;
    reach = Math.max(reach, high / 2 - low / 2);
  }
  if (reach === 0) return { centre, radius: Math.max(...centre.map(Math.abs)) || 1 };
  let farthest = 0;
  for (const { points } of curves) {
    for (let at = 0; at < points.length; at += 3) {
      const x = (points[at]! - centre[0]) / reach;
      const y = (points[at + 1]! - centre[1]) / reach;
      const z = (points[at + 2]! - centre[2]) / reach;
      farthest = Math.max(farthest, x * x + y * y + z * z);
    }
  }
  return { centre, radius: clamp(reach * Math.sqrt(farthest), MIN_RADIUS, Number.MAX_VALUE) };
}

/**
 * The camera that fills a stage of this width over height with the curves. It leaves room for most of what
 * turning them brings into reach.
 */
export function fit(curves: readonly SceneCurve[], { right, up }: Orientation, aspect = 1): Camera {
  const { centre, radius } = boundingBall(curves);
  let [wide, tall] = [0, 0];
  for (const { points } of curves) {
    for (let at = 0; at < points.length; at += 3) {
      const x = (points[at]! - centre[0]) / radius;
      const y = (points[at + 1]! - centre[1]) / radius;
      const z = (points[at + 2]! - centre[2]) / radius;
      wide = Math.max(wide, Math.abs(x * right[0] + y * right[1] + z * right[2]));
      tall = Math.max(tall, Math.abs(x * up[0] + y * up[1] + z * up[2]));
    }
  }
  const reach = Math.max(wide / Math.max(aspect, 1), tall * Math.min(aspect, 1), TIGHTEST);
  return { target: centre, right, up, radius: Math.min(radius * (reach * MARGIN), Number.MAX_VALUE) };
}

/** Holds still while a trajectory stays in sight, and moves to the fitted camera once it drifts out. */
export function follow(camera: Camera, fitted: Camera): Camera {
  const drift = Math.hypot(...subtract(fitted.target, camera.target));
  return (drift + fitted.radius) / camera.radius < MARGIN && fitted.radius > camera.radius / 2 ? camera : fitted;
}

/** Whether a value from outside, as from a link, is a camera that can be used. */
export function isCamera(value: unknown): value is Camera {
  const { target, right, up, radius } = (value ?? {}) as Partial<Camera>;
  const isPoint = (point?: Point): point is Point =>
    Array.isArray(point) && point.length === 3 && point.every(Number.isFinite);
  if (!isPoint(target) || !isPoint(right) || !isPoint(up) || !Number.isFinite(radius) || radius! <= 0) return false;
  return [dot(right, right) - 1, dot(up, up) - 1, dot(right, up)].every((error) => Math.abs(error) < 1e-3);
}
