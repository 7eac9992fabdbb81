import { linkMatrix, serialize, writhe } from "../../api/index.ts";
import { yieldToHost } from "../../runtime/host.ts";
import type { TaskOptions } from "../../state/notices.ts";
import { curveName, type SceneCurve, vertexCount } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";

const WRITHES_BETWEEN_PAUSES = 50;

/** Of the scene file that holds just this geometry, so neither names nor the format it came in change it. */
async function hashOf(curves: readonly SceneCurve[]): Promise<string> {
  if (!globalThis.crypto.subtle) throw new Error("The report's hash needs the page to be on https or localhost.");
  const file = await serialize(curves.map(({ points, closed, edges }) => ({ points, closed, edges })));
  const digest = await crypto.subtle.digest("SHA-256", file as Uint8Array<ArrayBuffer>);
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

/** Every linking number and writhe of the frame on show, with bounds and methods, and what they are of. */
export async function report({ curves, scene, frame, matrix }: Store, task: TaskOptions): Promise<Blob> {
  const { signal, onProgress } = task;
  const sha256 = await hashOf(curves);
  const { pairs } = matrix ?? (await linkMatrix([...curves], task));
  const described = [];
  for (const [index, curve] of curves.entries()) {
    described.push({
      name: curveName(curves, index),
      kind: curve.edges ? "chain" : curve.closed ? "closed" : "open",
      vertices: vertexCount(curve),
      writhe: await writhe(curve, { signal }),
    });
    if (index % WRITHES_BETWEEN_PAUSES > 0) continue;
    onProgress(index / curves.length);
    await yieldToHost();
  }
  const input = { title: scene.title, frame, frames: scene.frames.length, sha256, notes: scene.notes };
  const content = { format: "linkscope-report", version: 1, input, curves: described, pairs };
  return new Blob([JSON.stringify(content, undefined, 2), "\n"], { type: "application/json" });
}
