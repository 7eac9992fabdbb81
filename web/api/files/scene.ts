import type { Curve, Edge, Parsed } from "../types.ts";

/** What a file holds. */
export interface Scene extends Parsed {
  /** The camera, step and selection of a scene file, as they were written. */
  view?: unknown;
}

export interface ParseOptions {
  /** The file's name. It starts every error message, and is a hint at the format. */
  name?: string | undefined;
  signal?: AbortSignal | undefined;
  /** With 0 the calling thread reads, however large the file. */
  workers?: number | undefined;
}

/** Only a scene file holds frames, chains and a view. */
export type FileFormat = "scene" | "xyz" | "vect" | "obj";

/** A scene in a few arrays, as it passes to and from WebAssembly and between threads. */
export interface Packed {
  points: Float64Array;
  edges: Int32Array;
  /** For each curve: its number of points, its number of listed edges, and 1 if it is closed. */
  shapes: Uint32Array;
  names: (string | undefined)[];
  /** The number of curves in each frame. */
  frames: number[];
  notes: string[];
  view: string | undefined;
}

export function unpack({ points, edges, shapes, names, frames: sizes, notes, view }: Packed): Scene {
  let [index, point, edge] = [0, 0, 0];
  const nextEdge = (): Edge => [edges[edge++]!, edges[edge++]!, edges[edge++]!];
  const nextCurve = (): Curve => {
    const [pointCount = 0, edgeCount = 0, closed] = shapes.subarray(3 * index, 3 * index + 3);
    const name = names[index++];
    // Each curve has a buffer of its own, or sending one to a worker would copy them all.
    const curve: Curve = { points: points.slice(point, (point += 3 * pointCount)), closed: closed === 1 };
    if (edgeCount > 0) curve.edges = Array.from({ length: edgeCount }, nextEdge);
    if (name !== undefined) curve.name = name;
    return curve;
  };
  const frames = sizes.map((length) => Array.from({ length }, nextCurve));
  return { curves: frames[0] ?? [], frames, notes, ...(view !== undefined && { view: JSON.parse(view) as unknown }) };
}
