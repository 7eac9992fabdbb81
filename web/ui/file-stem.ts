import { frameNumber, hasOtherNumbers } from "../state/scene.ts";
import type { Store } from "../state/store.ts";

/** A name for files of this scene, safe on every system. */
export function fileStem({ scene }: Store): string {
  const stem = scene.title.replace(/\.[a-z]\w{0,4}$/i, "").replace(/[^\p{L}\p{N}._]+/gu, "-");
  return [...stem.replace(/^[-.]+|[-.]+$/g, "")].slice(0, 60).join("") || "curves";
}

/** The same, for a file of the frame on show. */
export function frameStem(store: Store): string {
  const { scene, frame, frameCount } = store;
  return fileStem(store) + (frameCount > 1 || hasOtherNumbers(scene) ? `-frame-${frameNumber(scene, frame)}` : "");
}
