import { reading } from "./errors.ts";
import { unpack } from "./packed.ts";
import { readWithSmallModule } from "./small-readers.ts";
import type { Files, ParseOptions, Scene } from "./types.ts";

/** Reading this much takes about as long as starting a worker. */
export const WORKER_BYTES = 1 << 20;

/** The scene of a small file in a common format that is read as it stands, and else nothing. */
export async function parseSmall(files: unknown, options: ParseOptions): Promise<Scene | undefined> {
  const { name, signal, onProgress, closed, split, atoms, columns, unwrap, frames } = options;
  if ([closed, split, atoms, columns, unwrap, frames].some((option) => option !== undefined)) return undefined;
  const bytes = typeof files === "string" && files.length <= WORKER_BYTES ? new TextEncoder().encode(files) : files;
  if (!(bytes instanceof Uint8Array) || bytes.length > WORKER_BYTES) return undefined;
  const packed = await reading(String(name ?? ""), signal, () => readWithSmallModule(bytes, String(name ?? "")));
  signal?.throwIfAborted();
  if (packed) onProgress?.(1);
  return packed && unpack(packed);
}

export async function parse(files: Files, given?: ParseOptions): Promise<Scene> {
  const options = given ?? {};
  return (await parseSmall(files, options)) ?? (await import("./gather.ts")).parseAny(files, options);
}
