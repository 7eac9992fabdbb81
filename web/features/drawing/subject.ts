import type { Camera } from "../../state/camera.ts";
import { type SceneCurve, segmentCount, type Selection } from "../../state/scene.ts";

/** All that a diagram depends on. */
export interface Subject {
  curves: readonly SceneCurve[];
  selection: Selection;
  camera: Camera;
  width: number;
  height: number;
}

/** Up to this many segments, a diagram is worked out within the frame that asks for it. */
const MAX_SEGMENTS_IN_FRAME = 3000;

export function isSmall(curves: readonly SceneCurve[]): boolean {
  return curves.reduce((sum, curve) => sum + segmentCount(curve), 0) <= MAX_SEGMENTS_IN_FRAME;
}

export function sameSubject(a: Subject, b: Subject | undefined): boolean {
  return (Object.keys(a) as (keyof Subject)[]).every((key) => a[key] === b?.[key]);
}
