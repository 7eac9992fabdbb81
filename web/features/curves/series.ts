import { link, writhe } from "../../api/index.ts";
import type { Result } from "../../api/types.ts";
import { yieldToHost } from "../../runtime/host.ts";
import type { TaskOptions } from "../../state/notices.ts";
import type { LoadedScene, SceneCurve, Selection } from "../../state/scene.ts";

/** The page is given a turn at least this often. */
const SLICE_MS = 25;

/** Certified values by frame. NaN stands where there is none, or none yet. */
export interface Series {
  /** The curve whose writhe it is; undefined for the linking number. */
  curve: number | undefined;
  values: Float64Array;
}

/** The series for a selection: the linking number of a pair, and each curve's writhe. */
export function emptySeries(frames: number, { a, b }: Selection): Series[] {
  return (b === undefined ? [a] : [undefined, a, b]).map((curve) => ({
    curve,
    values: new Float64Array(frames).fill(NaN),
  }));
}

// An edit changes one frame, so the others' results are kept.
const writhes = new WeakMap<SceneCurve, Result>();
const links = new WeakMap<SceneCurve, { other: SceneCurve; result: Result }>();

async function resultOf(a: SceneCurve, b: SceneCurve | undefined, signal: AbortSignal): Promise<Result> {
  if (!b) return writhes.get(a) ?? writhes.set(a, await writhe(a, { signal })).get(a)!;
  if (links.get(a)?.other !== b) links.set(a, { other: b, result: await link(a, b, { signal }) });
  return links.get(a)!.result;
}

/** Fills the series frame by frame, and reports progress whenever there is more to show. */
export async function fillSeries(
  series: Series[],
  frames: LoadedScene["frames"],
  selection: Selection,
  { signal, onProgress }: TaskOptions,
): Promise<void> {
  let sliceStart = performance.now();
  for (const [frame, curves] of frames.entries()) {
    for (const { curve, values } of series) {
      const [a, b] = curve === undefined ? [curves[selection.a], curves[selection.b!]] : [curves[curve]];
      if (!a || (curve === undefined && !b)) continue;
      const result = await resultOf(a, b, signal);
      if (result.status === "certified") values[frame] = result.value;
    }
    if (performance.now() - sliceStart > SLICE_MS) {
      onProgress((frame + 1) / frames.length);
      await yieldToHost();
      sliceStart = performance.now();
    }
    signal.throwIfAborted();
  }
  onProgress(1);
}
