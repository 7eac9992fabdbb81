// The curves of a periodic frame in the images that the engine chooses for them.
import { analyse } from "../api/analysis.ts";
import { flattenCell } from "../api/flat-cell.ts";
import { KERNEL } from "../api/kernel.ts";
import type { Cell, Shift, Vector } from "../api/types.ts";
import { shifted } from "../wasm/compute.js";
import { boundingBall } from "./camera.ts";
import { type Placement, type SceneCurve, type SceneFrame, type Selection, toSceneCurve } from "./scene.ts";
import { add } from "./vector.ts";

/** A box that is more than this many times as large as its curves is left out of a fitted view. */
const LARGEST_FITTED_BOX = 3;

function boxOf({ vectors }: Cell, corner: Vector): SceneCurve {
  const at = (index: number): Vector => vectors.filter((_, k) => index & (1 << k)).reduce(add, corner);
  return { points: Float64Array.from([0, 1, 2, 3, 4, 5, 6, 7].flatMap(at)), closed: false };
}

/** A curve's last image is kept, and its results with it. */
const images = new WeakMap<SceneCurve, { key: string; image: SceneCurve }>();

function imageOf(curve: SceneCurve, index: number, cell: Float64Array, shift: Shift): SceneCurve {
  if (!shift.some(Boolean)) return curve;
  const key = `${shift.join()} ${cell.join()}`;
  if (images.get(curve)?.key !== key) {
    images.set(curve, { key, image: toSceneCurve({ ...curve, points: shifted(cell, curve.points, ...shift) }, index) });
  }
  return images.get(curve)!.image;
}

export async function findPlacement(
  { curves: own, cell }: SceneFrame,
  selection: Selection,
  signal: AbortSignal,
): Promise<Placement> {
  const [[found]] = await Promise.all([
    analyse({ frames: [own], cells: [cell] }, "placement", selection, { signal }),
    KERNEL.load(),
  ]);
  const flat = flattenCell(cell!);
  // A curve's second image has points of its own, by which results are kept.
  const curveAt = (index: number): SceneCurve => own[index] ?? toSceneCurve({ ...own[selection.a]! }, index);
  const curves = found!.images.map((image, index) => imageOf(curveAt(index), index, flat, image));
  const box = boxOf(cell!, found!.corner);
  const fitsBox = boundingBall([box]).radius < LARGEST_FITTED_BOX * boundingBall(curves).radius;
  const { shift, result, isSameLink } = found!;
  return { selection, shift, curves, box, fitsBox, result, isSameLink };
}
