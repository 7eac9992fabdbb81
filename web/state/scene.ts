import { type FlatCurve, flatten, labelled } from "../api/flat-curve.ts";
import type { Point } from "../api/trace-types.ts";
import type { Curve } from "../api/types.ts";

/** A curve as the store holds it. It is never changed in place: an edit makes a new one. */
export interface SceneCurve extends Curve {
  readonly points: Float64Array;
  readonly closed: boolean;
}

export interface LoadedScene {
  readonly frames: readonly (readonly SceneCurve[])[];
  /** What was read, and what was assumed. */
  readonly notes: readonly string[];
  /** A file's name or an example's title. */
  readonly title: string;
}

/** The pair of curves whose linking number is shown or, without `b`, the curve whose writhe is. */
export interface Selection {
  readonly a: number;
  readonly b?: number | undefined;
}

const held = new WeakSet<Curve>();

/** Until the kernel has loaded, only what could not even be drawn is refused. It finds the rest when it computes. */
let checkCurve = ({ points }: FlatCurve): void => {
  const at = points.findIndex((value) => !Number.isFinite(value));
  if (at >= 0) throw new RangeError(`vertex ${Math.floor(at / 3)} has a coordinate that is NaN or infinite`);
  if (points.length === 0) throw new RangeError("there are no points");
};

/** From now on, curves must pass the kernel's own check to enter a store. */
export function checkCurvesWith(check: (curve: FlatCurve) => void): void {
  checkCurve = check;
}

/** Checks a curve and copies it into the store's form. One that is in that form keeps its identity. */
export function toSceneCurve(curve: Curve, index: number): SceneCurve {
  if (held.has(curve)) return curve as SceneCurve;
  const label = `Curve ${index}`;
  const flat = flatten(curve, label);
  labelled(label, () => checkCurve(flat));
  const made: SceneCurve = { points: flat.points, closed: flat.closed };
  if (curve.edges) made.edges = curve.edges.map(([from, to, weight]) => [from, to, weight]);
  if (curve.name !== undefined && curve.name !== null) made.name = String(curve.name);
  held.add(made);
  return made;
}

/** The curve's own name, or else "A", "B", … and past the alphabet "Curve 27". */
export function curveName(curves: readonly Curve[], index: number): string {
  return curves[index]?.name || (curves.length <= 26 ? String.fromCharCode(65 + index) : `Curve ${index + 1}`);
}

export function vertexCount(curve: SceneCurve): number {
  return curve.points.length / 3;
}

export function vertexAt({ points }: SceneCurve, index: number): Point {
  return [points[3 * index]!, points[3 * index + 1]!, points[3 * index + 2]!];
}

export function segmentCount(curve: SceneCurve): number {
  return curve.edges?.length ?? vertexCount(curve) - (curve.closed ? 0 : 1);
}

/** The vertices at which a segment, numbered as in a `Result`, starts and ends. */
export function segmentVertices(curve: SceneCurve, index: number): [number, number] {
  const edge = curve.edges?.[index];
  return edge ? [edge[0], edge[1]] : [index, (index + 1) % vertexCount(curve)];
}

export function segmentEnds(curve: SceneCurve, index: number): [Point, Point] {
  const [from, to] = segmentVertices(curve, index);
  return [vertexAt(curve, from), vertexAt(curve, to)];
}

/** The wanted selection if the scene has such curves, or else the first pair, or else the only curve. */
export function validSelection(count: number, wanted?: Selection): Selection {
  const exists = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
  if (wanted && exists(wanted.a) && (wanted.b === undefined || exists(wanted.b))) {
    return { a: wanted.a, b: wanted.b === wanted.a ? undefined : wanted.b };
  }
  return { a: 0, b: count > 1 ? 1 : undefined };
}
