// Just enough vector algebra to place things on the screen.
import type { Point } from "../api/trace-types.ts";

export const add = (a: Point, b: Point): Point => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Point, b: Point): Point => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Point, factor: number): Point => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Point, b: Point): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const normalize = (a: Point): Point => scale(a, 1 / Math.hypot(...a));
export const mix = (a: Point, b: Point, t: number): Point => add(scale(a, 1 - t), scale(b, t));
export const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);

export function cross(a: Point, b: Point): Point {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Turns a vector about a unit axis, by the right-hand rule. */
export function rotate(vector: Point, axis: Point, radians: number): Point {
  const along = scale(axis, dot(axis, vector));
  const across = add(scale(subtract(vector, along), Math.cos(radians)), scale(cross(axis, vector), Math.sin(radians)));
  return add(along, across);
}
