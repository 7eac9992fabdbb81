import type { ReadError } from "../../api/files/types.ts";
import { link, twist, writhe } from "../../api/index.ts";
import type { Result, Twist } from "../../api/types.ts";
import type { TaskOptions } from "../../state/notices.ts";
import type { LoadedScene, SceneFrame, Selection } from "../../state/scene.ts";
import { eachFrame } from "./each-frame.ts";

/** Values by frame, which are certified but for a twist. NaN stands where there is none, or none yet. */
export interface Series {
  /** The curve whose writhe it is; undefined for the linking number. */
  curve: number | undefined;
  /** For a duplex, in place of those: a term of Lk = Tw + Wr. */
  term?: Term;
  values: Float64Array;
}

export type Term = "link" | "twist" | "writhe";

export function emptyTerms(frames: number): Series[] {
  const terms: Term[] = ["link", "twist", "writhe"];
  return terms.map((term) => ({ curve: undefined, term, values: new Float64Array(frames).fill(NaN) }));
}

/** The series for a selection among so many curves: the linking number of a pair, and each curve's writhe. */
export function emptySeries(frames: number, { a, b }: Selection, curves: number): Series[] {
  return (b === undefined ? [a] : b < curves ? [undefined, a, b] : [undefined, a]).map((curve) => ({
    curve,
    values: new Float64Array(frames).fill(NaN),
  }));
}

// An edit changes one frame, so the others' results are kept.
const writhes = new WeakMap<Float64Array, Result>();
const links = new WeakMap<Float64Array, { other: Float64Array; result: Result }>();

const valueOf = (result: Result): number => (result.status === "certified" ? result.value : NaN);

async function writheIn({ curves }: SceneFrame, index: number, signal: AbortSignal): Promise<number> {
  const curve = curves[index];
  if (!curve) return NaN;
  if (!writhes.has(curve.points)) writhes.set(curve.points, await writhe(curve, { signal }));
  return valueOf(writhes.get(curve.points)!);
}

async function linkIn(frame: SceneFrame, selection: Selection, signal: AbortSignal): Promise<number> {
  const [a, b] = [frame.curves[selection.a], frame.curves[selection.b!]];
  if (a && frame.cell && selection.b! <= frame.curves.length) {
    const { analyse } = await import("../../api/analysis.ts");
    const [pair] = await analyse({ frames: [frame.curves], cells: [frame.cell] }, "linkedImage", selection, { signal });
    return pair ? valueOf(pair) : 0;
  }
  if (!a || !b) return NaN;
  if (links.get(a.points)?.other !== b.points)
    links.set(a.points, { other: b.points, result: await link(a, b, { signal }) });
  return valueOf(links.get(a.points)!.result);
}

/** There are none in a frame where the strands have come apart. */
async function termsIn(
  { curves, cell }: SceneFrame,
  { a, b }: Selection,
  signal: AbortSignal,
): Promise<Twist | undefined> {
  if (!curves[a] || !curves[b!]) return undefined;
  return twist(curves[a], curves[b!]!, { cell, signal }).catch((error: Partial<ReadError>) => {
    if (error.finding?.code !== "no-duplex") throw error;
    return undefined;
  });
}

export function fillSeries(
  series: Series[],
  scene: LoadedScene,
  selection: Selection,
  task: TaskOptions,
): Promise<void> {
  return eachFrame(scene, task, async (frame, index) => {
    const terms = series[0]!.term && (await termsIn(frame, selection, task.signal));
    for (const { curve, term, values } of series) {
      if (term) values[index] = terms?.[term] ?? NaN;
      else if (curve === undefined) values[index] = await linkIn(frame, selection, task.signal);
      else values[index] = await writheIn(frame, curve, task.signal);
    }
  });
}
