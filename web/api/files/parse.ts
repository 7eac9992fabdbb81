import { readCommonFile, WORKER_BYTES } from "../codec.ts";
import { UNCOMMON_EXTENSIONS } from "../model.ts";
import { readOptionsIn } from "./options.ts";
import type { Files, ParseOptions, Scene } from "./types.ts";

/** The scene of a small file in a common format that is read as it stands, and else nothing. */
export async function parseCommon(files: unknown, options: ParseOptions): Promise<Scene | undefined> {
  const { signal, onProgress } = options;
  if (Object.keys(readOptionsIn(options)).length > 0) return undefined;
  // A wrong guess costs only a fetch.
  const name = String(options.name ?? "");
  if (UNCOMMON_EXTENSIONS.some((extension) => name.toLowerCase().endsWith(`.${extension}`))) return undefined;
  const bytes = typeof files === "string" && files.length <= WORKER_BYTES ? new TextEncoder().encode(files) : files;
  if (!(bytes instanceof Uint8Array) || bytes.length > WORKER_BYTES) return undefined;
  const scene = await readCommonFile(bytes);
  signal?.throwIfAborted();
  if (scene) onProgress?.(1);
  return scene;
}

export async function parse(files: Files, given?: ParseOptions): Promise<Scene> {
  const options = given ?? {};
  return (await parseCommon(files, options)) ?? (await import("./read.ts")).parseAny(files, options);
}
