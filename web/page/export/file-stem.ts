import type { Store } from "../../state/store.ts";

/** A name for files of this scene, safe on every system. */
export function fileStem({ scene }: Store): string {
  const stem = scene.title.replace(/\.[a-z]\w{0,4}$/i, "").replace(/[^\p{L}\p{N}._]+/gu, "-");
  return [...stem.replace(/^[-.]+|[-.]+$/g, "")].slice(0, 60).join("") || "curves";
}
