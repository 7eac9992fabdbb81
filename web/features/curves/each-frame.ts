import { yieldToHost } from "../../runtime/host.ts";
import type { TaskOptions } from "../../state/notices.ts";
import { heldFrames } from "../../state/scene-edits.ts";
import type { LoadedScene, SceneFrame } from "../../state/scene.ts";

/** The page is given a turn at least this often. */
const SLICE_MS = 25;

/** Visits a scene's frames in order, and reports progress whenever there is more to show. */
export async function eachFrame(
  scene: LoadedScene,
  { signal, onProgress }: TaskOptions,
  visit: (frame: SceneFrame, index: number) => Promise<void>,
): Promise<void> {
  const { trajectory, frames } = scene;
  const { length } = trajectory ?? frames;
  let [index, sliceStart] = [0, performance.now()];
  for await (const frame of trajectory?.frames(signal) ?? heldFrames(scene)) {
    await visit(frame as SceneFrame, index++);
    // A simulation may have written more since the file was opened.
    if (index === length) break;
    if (performance.now() - sliceStart > SLICE_MS) {
      onProgress(index / length);
      await yieldToHost();
      sliceStart = performance.now();
    }
    signal.throwIfAborted();
  }
  onProgress(1);
}
