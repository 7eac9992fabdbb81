// What can be done with the catenated groups of the frame on show.
import type { Group } from "../../api/model.ts";
import { analyseFrame } from "../../state/analyses.ts";
import { idOf } from "../../state/identity.ts";
import type { TaskOptions } from "../../state/notices.ts";
import { curveName, doubtsOf, onlyFrame } from "../../state/scene.ts";
import { stopReading } from "../../state/sources.ts";
import type { Store } from "../../state/store.ts";
import { csvFile, textCell } from "../../ui/csv.ts";

/** A row for each ring of each group. In a box it has the image in which the ring holds together with the others. */
export async function groupsFile(store: Store, task: TaskOptions): Promise<Blob> {
  const { curves, cell } = store.currentFrame;
  const [groups, remarks] = await Promise.all([
    analyseFrame(store, "groups", null, task),
    analyseFrame(store, "remarks", null, { signal: task.signal }),
  ]);
  const header = ["group", "rings", "curve", "name", ...(cell ? ["image_a", "image_b", "image_c", "endless"] : [])];
  const rows = groups.flatMap((group, at) =>
    group.curves.map((curve, place) => [
      ...[at + 1, group.curves.length, curve + 1, textCell(curveName(curves, curve))],
      ...(cell ? [...group.images[place]!, group.isEndless] : []),
    ]),
  );
  return csvFile([header, ...rows].map((row) => `${row.join()}\r\n`).join(""), remarks);
}

/** Makes a scene of one group, with its exact coordinates, its box and the doubts. Undo brings the whole back. */
export function showAlone(store: Store, { curves: members }: Group, number: number): void {
  const { scene, frame, currentFrame } = store;
  const { curves, cell } = currentFrame;
  stopReading(store);
  store.load(
    {
      curves: members.map((at) => ({ ...curves[at]!, id: idOf(curves, at), name: curveName(curves, at) })),
      cells: [cell],
      ...onlyFrame(scene, frame),
      title: scene.title ? `${scene.title}, group ${number}` : `Group ${number}`,
      // Their places and remedies are for the whole.
      findings: doubtsOf(scene).map(({ kind, code, text }) => ({ kind, code, text })),
      duplexes: scene.duplexes
        .map(([a, b]) => [members.indexOf(a), members.indexOf(b)] as const)
        .filter((pair) => !pair.includes(-1)),
    },
    { camera: { right: store.camera.right, up: store.camera.up } },
  );
}
