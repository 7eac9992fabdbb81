// What an edit leaves of all that came with a scene's curves.
import type { LoadedScene, SceneFrame } from "./scene.ts";

/** The scene with other frames. It is no longer known to be a duplex, and some doubts may have been settled. */
export function withFrames(scene: LoadedScene, frames: readonly SceneFrame[]): LoadedScene {
  const curves = frames.flatMap((frame) => frame.curves);
  const stands = (_: unknown, index: number): boolean => {
    const remedy = scene.remedies[index];
    const settling = typeof remedy === "object" ? remedy.closed : undefined;
    return curves.some(({ closed }) => closed !== settling);
  };
  const doubts = scene.doubts.filter(stands);
  return {
    ...scene,
    frames: frames.map((frame) => frame.curves),
    cells: frames.map((frame) => frame.cell),
    trajectory: undefined,
    doubts,
    remedies: scene.remedies.filter(stands),
    duplexes: [],
  };
}

/** The frames that are held. */
export function heldFrames({ frames, cells }: LoadedScene): SceneFrame[] {
  return frames.map((curves, index) => ({ curves, cell: cells[index] }));
}
