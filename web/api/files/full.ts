// The module that holds every reader and writer.
import type { Service } from "../../runtime/session.ts";
import { loadWasm, once } from "../../runtime/wasm.ts";
import init, { fileLimits } from "../../wasm/files.js";
import { limits } from "../limits.ts";
import { FilesService } from "./service.ts";

export const FILES: Service<FilesService> = {
  get script() {
    return new URL("./files.worker.js", import.meta.url);
  },
  load: once(() => loadWasm(new URL("./files.wasm", import.meta.url), init)),
  create: () => new FilesService(),
};

/** The most of each that is held at once. The module must have loaded. */
export function wholeLimits(): Record<"bytes" | "frames" | "curves in all frames" | "vertices", number> {
  const [bytes = 0, frames = 0, curves = 0] = fileLimits();
  return { bytes, frames, "curves in all frames": curves, vertices: limits.vertices };
}

export function pastLimit(what: keyof ReturnType<typeof wholeLimits>): string {
  return `past the limit of ${wholeLimits()[what].toLocaleString("en-US")} ${what}`;
}
