// Reading for a figure, which keeps its files so that it can read them again.
import { WORKER_BYTES } from "../codec.ts";
import type { RemoteFile } from "./address.ts";
import { parseCommon } from "./parse.ts";
import type { Trajectory } from "./trajectory.ts";
import type { ParseOptions, Scene } from "./types.ts";

export { fetchFile } from "./address.ts";

export type SourceFile = File | RemoteFile;

/** The scene of one small table, VECT or JSON file, and else nothing. */
export async function readCommon(files: readonly SourceFile[], options: ParseOptions): Promise<Scene | undefined> {
  const [only, other] = files;
  if (!only || other || "url" in only || only.size > WORKER_BYTES) return undefined;
  // The full reader says why a file cannot be had.
  const bytes = await only.arrayBuffer().catch(() => undefined);
  return bytes && parseCommon(new Uint8Array(bytes), { ...options, name: only.name });
}

/** If one of the files cannot be read, none is. */
export async function readFiles(
  files: readonly SourceFile[],
  options: ParseOptions,
): Promise<Scene & { trajectory?: Trajectory }> {
  const scene = await readCommon(files, options);
  if (scene) return scene;
  const [{ parseOrIndex }, { inputOf }] = await Promise.all([import("./trajectory.ts"), import("./remote-input.ts")]);
  return parseOrIndex(files.map(inputOf), options);
}
