// Scenes on their way to and from Rust: JSON, and the coordinates of all curves in one array.
import { type Message, toJson } from "./engine.ts";
import type { Findings, Scene, SceneContent } from "./files/types.ts";
import { toCell } from "./flat-cell.ts";
import { flatten } from "./flat-curve.ts";
import type { CurveRecord, Metadata } from "./model.ts";
import { traitsOf } from "./traits.ts";
import type { Curve } from "./types.ts";

export function pack(scene: SceneContent): [json: string, coordinates: Float64Array] {
  const arrays: Float64Array[] = [];
  const frames = scene.frames.map((given, frame) => {
    const curves = given.map((curve, index): CurveRecord<number> => {
      const { points, closed, edges } = flatten(curve, `Curve ${index}`);
      arrays.push(points);
      const listed = edges && curve.edges!.map(([from, to, weight]): [number, number, number] => [from!, to!, weight!]);
      const name = typeof curve.name === "string" ? curve.name : undefined;
      return { points: points.length / 3, closed, edges: listed, name, ...traitsOf(curve, points.length / 3) };
    });
    const cell = scene.cells?.[frame];
    return { curves, cell: cell ? toCell(cell) : undefined };
  });
  const coordinates = new Float64Array(arrays.reduce((sum, { length }) => sum + length, 0));
  arrays.reduce((offset, points) => (coordinates.set(points, offset), offset + points.length), 0);
  const { title, findings = [], doubts, duplexes = [], reading, indices, timesteps, excerpt, view } = scene;
  const meta = { title: typeof title === "string" ? title : undefined, findings, duplexes, reading, excerpt, view };
  return [toJson({ frames, meta: { ...meta, indices, timesteps }, doubts: doubts?.map(String) }), coordinates];
}

/** The frames of a step's scene. */
export function framesOf({ scene, coordinates }: Message<"frames" | "compute">): Curve[][] {
  let [records, end] = [[] as CurveRecord<number>[], 0];
  const toCurve = (record: CurveRecord<number>): Curve => {
    // Each curve has a buffer of its own, or sending one to a worker would copy them all.
    const isAll = 3 * record.points === coordinates.length;
    const points = isAll ? coordinates : coordinates.slice(end, (end += 3 * record.points));
    const { closed, name } = record;
    // To spread the record of every plain curve would add a tenth to the time of reading a trajectory.
    if ((record.edges ?? record.id ?? record.colour ?? record.values) !== undefined) return { ...record, points };
    return name === undefined ? { points, closed } : { points, closed, name };
  };
  return scene.frames.map(({ curves }) => (records = curves ?? records).map(toCurve));
}

/** The texts and remedies of the findings. */
function textsOf({ findings, reading }: Metadata): Omit<Findings, "duplexes"> {
  const doubts = findings.filter(({ kind }) => kind === "doubt");
  return {
    notes: findings.map(({ text }) => text),
    doubts: doubts.map(({ text }) => text),
    remedies: doubts.map(({ remedy }) => remedy),
    choices: reading && !reading.restored ? reading.choices : { atoms: [], columns: false, cell: false },
  };
}

/** The scene that a step gives. Its frames are added to those of an earlier one, if there is any. */
export function unpack(message: Message<"frames">, earlier?: Scene): Scene {
  const { meta } = message.scene;
  const { frames = [], cells = [], indices = [], timesteps = [] }: Partial<Scene> = earlier ?? {};
  for (const [place, index] of (meta.indices ?? message.numbers).entries()) {
    indices.push(index);
    timesteps.push(meta.timesteps?.[place] ?? undefined);
  }
  for (const curves of framesOf(message)) frames.push(curves);
  for (const { cell } of message.scene.frames) cells.push(cell);
  return { curves: frames[0] ?? [], frames, cells, ...meta, indices, timesteps, ...textsOf(meta) };
}
