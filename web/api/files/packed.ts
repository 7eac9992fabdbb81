import { cellAt } from "../flat-cell.ts";
import type { Curve, Edge } from "../types.ts";
import type { Findings, Remedy, Scene } from "./types.ts";

/** Frames in a few arrays, as they pass to and from WebAssembly and between threads. */
export interface PackedFrames {
  points: Float64Array;
  edges: Int32Array;
  /** For each curve: its number of points, its number of listed edges, and 1 if it is closed. */
  shapes: Uint32Array;
  names: (string | undefined)[];
  /** For each frame: its number of curves, and where their names start. */
  frames: Uint32Array;
  cells: Float64Array;
  notes: string[];
  doubts: readonly string[];
  view: string | undefined;
}

/** The same, as a reader gives it. */
export interface Packed extends PackedFrames {
  remedies: ["" | "closed" | "open" | "split" | "topology", number[]][];
  duplexes: number[];
  choices: [atoms: string[], columns: boolean, cell: boolean];
}

function remedyOf([kind, split]: Packed["remedies"][number]): Remedy | undefined {
  if (kind === "split") return { split: split.length === 1 ? split[0] : split };
  return kind === "topology" ? kind : kind ? { closed: kind === "closed" } : undefined;
}

export function findingsOf({ notes, doubts, remedies, duplexes, choices: [atoms, columns, cell] }: Packed): Findings {
  return {
    notes,
    doubts: [...doubts],
    remedies: remedies.map(remedyOf),
    duplexes: duplexes.flatMap((first, at) => (at % 2 ? [] : [[first, duplexes[at + 1]!]])),
    choices: { atoms, columns, cell },
  };
}

export function unpack(packed: Packed): Scene & Findings {
  const { points, edges, shapes, names, view } = packed;
  let [shape, point, edge] = [0, 0, 0];
  const nextEdge = (): Edge => [edges[edge++]!, edges[edge++]!, edges[edge++]!];
  const nextCurve = (name: string | undefined): Curve => {
    const end = point + 3 * shapes[shape++]!;
    const edgeCount = shapes[shape++]!;
    // Each curve has a buffer of its own, or sending one to a worker would copy them all.
    const curve: Curve = { points: points.slice(point, end), closed: shapes[shape++] === 1 };
    point = end;
    if (edgeCount > 0) curve.edges = Array.from({ length: edgeCount }, nextEdge);
    if (name !== undefined) curve.name = name;
    return curve;
  };
  const frames = Array.from({ length: packed.frames.length / 2 }, (_, frame) => {
    const first = packed.frames[2 * frame + 1]!;
    return names.slice(first, first + packed.frames[2 * frame]!).map(nextCurve);
  });
  return {
    curves: frames[0] ?? [],
    frames,
    cells: frames.map((_, frame) => cellAt(packed.cells, frame)),
    ...findingsOf(packed),
    ...(view !== undefined && { view: JSON.parse(view) as unknown }),
  };
}
