import { limits } from "./limits.ts";
import type { CurveInput } from "./types.ts";

/** A curve as the WebAssembly modules take it. The kernel checks the rest: finite numbers, counts, boundary. */
export interface FlatCurve {
  points: Float64Array;
  closed: boolean;
  /** from, to, weight, from, to, weight, … */
  edges?: Int32Array;
}

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 40 ? `${value.slice(0, 40)}…` : value);
  if (Array.isArray(value)) return "an array";
  if (typeof value === "function") return "a function";
  if (typeof value === "bigint") return `${value}n`;
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

function isList(value: unknown): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** By tag, since arrays may come from another frame. */
function isFlat(value: unknown): value is Float64Array {
  return ArrayBuffer.isView(value) && /^Float(32|64)Array$/.test((value as Float64Array)[Symbol.toStringTag]);
}

/** How many vertices a curve claims to have, without reading them. */
export function vertexCount(curve: unknown): number {
  const points = (curve as Partial<CurveInput> | null | undefined)?.points;
  if (isFlat(points)) return Math.ceil(points.length / 3);
  return Array.isArray(points) ? points.length : 0;
}

export function checkLimit(count: number, what: string, limit: number): void {
  if (count > limit) throw new RangeError(`${count} ${what} are past the limit of ${limit}`);
}

function flatPoints(points: unknown): Float64Array {
  if (isFlat(points)) {
    const spare = points.length % 3;
    if (spare === 0) return new Float64Array(points);
    throw new TypeError(`vertex ${(points.length - spare) / 3} has only ${spare} of its 3 coordinates`);
  }
  if (!Array.isArray(points)) {
    throw new TypeError(`points must be an array of [x, y, z] or a Float64Array, not ${show(points)}`);
  }
  const flat = new Float64Array(3 * points.length);
  for (let vertex = 0; vertex < points.length; vertex++) {
    const point: unknown = points[vertex];
    if (!isList(point)) throw new TypeError(`vertex ${vertex} is ${show(point)}, not an array [x, y, z]`);
    if (point.length !== 3) throw new TypeError(`vertex ${vertex} has ${point.length} coordinates, not 3`);
    for (let axis = 0; axis < 3; axis++) {
      const value = point[axis];
      if (typeof value !== "number") {
        throw new TypeError(`vertex ${vertex} has ${show(value)} for ${"xyz".charAt(axis)}, which is not a number`);
      }
      flat[3 * vertex + axis] = value;
    }
  }
  return flat;
}

function flatEdges(edges: unknown, vertices: number): Int32Array {
  if (!Array.isArray(edges)) throw new TypeError(`edges must be an array of [from, to, weight], not ${show(edges)}`);
  checkLimit(edges.length, "edges", limits.vertices);
  const flat = new Int32Array(3 * edges.length);
  for (let index = 0; index < edges.length; index++) {
    const edge: unknown = edges[index];
    if (!isList(edge) || edge.length !== 3) throw new TypeError(`edge ${index} is not an array [from, to, weight]`);
    for (let place = 0; place < 3; place++) {
      const value = edge[place] as number;
      if (place < 2 && !(Number.isInteger(value) && value >= 0 && value < vertices)) {
        throw new RangeError(`edge ${index} names vertex ${show(value)}, but the vertices are 0 to ${vertices - 1}`);
      }
      if (place === 2 && !(Number.isInteger(value) && Math.abs(value) <= limits.weight)) {
        const wanted = `an integer within the limit of ±${limits.weight}`;
        throw new RangeError(`edge ${index} has the weight ${show(value)}, which is not ${wanted}`);
      }
      flat[3 * index + place] = value;
    }
  }
  return flat;
}

/** Runs `check`, and puts the curve's label before the message of what it throws. */
export function labelled<T>(label: string, check: () => T): T {
  try {
    return check();
  } catch (error) {
    if (error instanceof Error) error.message = `${label}: ${error.message}.`;
    throw error;
  }
}

/** Checks a curve's shape and copies it, so that the caller may go on to change the original. */
export function flatten(curve: CurveInput, label: string): FlatCurve {
  return labelled(label, () => {
    if (typeof curve !== "object" || curve === null || Array.isArray(curve)) {
      throw new TypeError(`expected an object with points, not ${show(curve)}`);
    }
    const closed: unknown = curve.closed ?? true;
    if (typeof closed !== "boolean") throw new TypeError(`closed must be true or false, not ${show(closed)}`);
    checkLimit(vertexCount(curve), "vertices", limits.vertices);
    const points = flatPoints(curve.points);
    if (curve.edges === undefined || curve.edges === null) return { points, closed };
    if (!closed) throw new TypeError("a chain has no ends, so it cannot have both edges and closed: false");
    return { points, closed, edges: flatEdges(curve.edges, points.length / 3) };
  });
}
