import { SLICE_MS, yieldToHost } from "../../runtime/host.ts";
import { withSession } from "../../runtime/session.ts";
import type { Request } from "../request.ts";
import type { Options } from "../types.ts";
import { TOPOLOGY } from "./module.ts";
import type { LinkType } from "./types.ts";

/** Past this many vertices, even finding the crossings could stall the calling thread. */
const MAX_LOCAL_VERTICES = 2500;
/** Work that has taken this long on the calling thread starts again on a worker. */
const PATIENCE_MS = 100;

export async function identifyLoops({ curves, vertices }: Request, options: Options): Promise<LinkType> {
  const { signal, workers, onProgress } = options;
  let share = 0;
  const attempt = (heavy: boolean, patienceMs: number): Promise<LinkType | undefined> =>
    withSession(TOPOLOGY, { heavy, signal }, async (service) => {
      await service.open(curves);
      for (let spent = 0; spent < patienceMs;) {
        const start = performance.now();
        const found = await service.advance(SLICE_MS);
        if (typeof found !== "number") return found;
        spent += performance.now() - start;
        onProgress?.((share = Math.max(share, found)));
        if (!heavy) await yieldToHost();
      }
      return undefined;
    });
  const startsHere = workers === 0 || vertices <= MAX_LOCAL_VERTICES;
  const local = startsHere ? await attempt(false, workers === 0 ? Infinity : PATIENCE_MS) : undefined;
  const found = local ?? (await attempt(true, Infinity))!;
  signal?.throwIfAborted();
  onProgress?.(1);
  return found;
}
