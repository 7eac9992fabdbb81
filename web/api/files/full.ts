// The module that holds every reader and writer.
import { type Service, withSession } from "../../runtime/session.ts";
import { loadWasm, once } from "../../runtime/wasm.ts";
import init, { maxFileBytes, read, write } from "../../wasm/files.js";
import type { Packed } from "./scene.ts";

export interface FilesService {
  read(bytes: Uint8Array, name: string): Packed;
  write(packed: Packed, format: string): Uint8Array;
}

export const FILES: Service<FilesService> = {
  script: new URL("./files.worker.js", import.meta.url),
  load: once(() => loadWasm(new URL("./files.wasm", import.meta.url), init)),
  create: () => ({ read, write }),
};

export async function checkSize(bytes: number): Promise<void> {
  await FILES.load();
  const limit = maxFileBytes();
  if (bytes > limit) throw new RangeError(`the file is past the limit of ${limit.toLocaleString("en-US")} bytes`);
}

export async function readAnyFormat(
  bytes: Uint8Array,
  name: string,
  heavy: boolean,
  signal?: AbortSignal,
): Promise<Packed> {
  await checkSize(bytes.length);
  // Sending a view would copy all of the buffer behind it.
  const sent = heavy && bytes.length < bytes.buffer.byteLength ? new Uint8Array(bytes) : bytes;
  return withSession(FILES, { heavy, signal }, (files) => files.read(sent, name));
}
