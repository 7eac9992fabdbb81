// The selected pair as the two strands of a double helix.
import { twist } from "../api/index.ts";
import type { TwistNumbers } from "../api/model.ts";
import type { Store } from "./store.ts";

/** Whether the file gave the selected pair as the antiparallel strands of DNA. */
export function isDuplexSelected({ scene, selection: { a, b } }: Store): boolean {
  return scene.duplexes.some((pair) => pair.includes(a) && pair.includes(b!));
}

/** All that their twist depends on. There is none unless two curves of the frame are selected. */
export function twistInputs({ currentFrame: { curves, cell }, selection, layout }: Store): unknown[] | undefined {
  const [a, b] = [curves[selection.a], curves[selection.b ?? -1]];
  return a && b && [a.points, b.points, cell, layout.helicalRepeat];
}

export function twistOfSelection(store: Store, signal: AbortSignal): Promise<TwistNumbers> {
  const { currentFrame, selection, layout } = store;
  const [a, b] = [currentFrame.curves[selection.a]!, currentFrame.curves[selection.b!]!];
  return twist(a, b, { cell: currentFrame.cell, helicalRepeat: layout.helicalRepeat, signal });
}
