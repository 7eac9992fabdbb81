import { withSession } from "../../runtime/session.ts";
import { CELL_NUMBERS, flattenCell } from "../flat-cell.ts";
import { flatten } from "../flat-curve.ts";
import { FILES } from "./full.ts";
import type { PackedFrames } from "./packed.ts";
import type { FileFormat, SceneContent } from "./types.ts";

/** Writing this many takes about as long as starting a worker. */
const WORKER_VERTICES = 100_000;

function concatenate<T extends Float64Array | Int32Array>(Kind: new (length: number) => T, parts: T[]): T {
  const all = new Kind(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    all.set(part, offset);
    offset += part.length;
  }
  return all;
}

function pack({ frames, cells, doubts = [], view }: SceneContent): PackedFrames {
  const flat = frames.flatMap((frame) => frame.map((curve, index) => flatten(curve, `Curve ${index}`)));
  const shapes = flat.flatMap(({ points, edges, closed }) => [points.length / 3, (edges?.length ?? 0) / 3, +closed]);
  const points = flat.map((curve) => curve.points);
  const edges = flat.flatMap((curve) => curve.edges ?? []);
  return {
    points: concatenate(Float64Array, points),
    edges: concatenate(Int32Array, edges),
    shapes: Uint32Array.from(shapes),
    names: frames.flat().map(({ name }) => (typeof name === "string" ? name : undefined)),
    // The writer takes a name for every curve, in order.
    frames: Uint32Array.from(frames.flatMap((frame) => [frame.length, 0])),
    cells: concatenate(
      Float64Array,
      frames.map((_, frame) => (cells?.[frame] ? flattenCell(cells[frame]) : new Float64Array(CELL_NUMBERS))),
    ),
    notes: [],
    doubts: doubts.map(String),
    view: JSON.stringify(view),
  };
}

/** The bytes of a file, in UTF-8. Every coordinate reads back to the same bits. Only "scene" holds all frames. */
export async function writeFile(scene: SceneContent, format: FileFormat): Promise<Uint8Array<ArrayBuffer>> {
  const packed = pack(scene);
  const heavy = packed.points.length > 3 * WORKER_VERTICES;
  return (await withSession(FILES, { heavy }, (files) => files.write(packed, format))) as Uint8Array<ArrayBuffer>;
}

/** The text of a scene file, which `parse` reads back. */
export async function writeScene(scene: SceneContent): Promise<string> {
  return new TextDecoder().decode(await writeFile(scene, "scene"));
}
