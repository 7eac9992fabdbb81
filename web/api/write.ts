// Writes the scene file, and the other formats that are written.
import { runTask } from "../runtime/task.ts";
import { write } from "../wasm/analysis.js";
import { ANALYSIS } from "./analysis-module.ts";
import type { FileFormat, SceneContent } from "./files/types.ts";
import { pack } from "./packed.ts";

/** Writing so many takes about as long as starting a worker. */
const WORKER_VERTICES = 100_000;

/** The bytes of a file, in UTF-8. Every coordinate reads back to the same bits. Only "scene" holds all frames. */
export async function writeFile(scene: SceneContent, format: FileFormat): Promise<Uint8Array<ArrayBuffer>> {
  const [json, coordinates] = pack(scene);
  const heavy = coordinates.length > 3 * WORKER_VERTICES;
  return (await runTask(ANALYSIS, ["write", json, coordinates, format], { heavy })) as Uint8Array<ArrayBuffer>;
}

export async function encodeScene(scene: SceneContent): Promise<string> {
  return new TextDecoder().decode(await writeFile(scene, "scene"));
}

/** For a caller that cannot wait when its time comes, as a page that is closing cannot. */
export async function loadEncoder(): Promise<{ encode(scene: SceneContent): string }> {
  await ANALYSIS.load();
  return { encode: (scene) => new TextDecoder().decode(write(...pack(scene), "scene")) };
}
