import { transfer } from "comlink";
import { Engine } from "./engine.ts";
import type { Request } from "./request.ts";

/** Smaller buffers are quicker to copy than to move. */
const MIN_MOVED_BYTES = 1 << 16;

function largeBuffers({ curves }: Request): Transferable[] {
  return curves.map(({ points }) => points.buffer).filter((buffer) => buffer.byteLength >= MIN_MOVED_BYTES);
}

/** Marks a request to be moved to a worker, not copied. It cannot be used until it has come back. */
export function toMove(request: Request): Request {
  return transfer({ ...request }, largeBuffers(request));
}

export class WorkerEngine extends Engine {
  /** As `openWork`, for a request that was moved here. It is moved back. */
  openMovedWork(request: Request): { parts: number; request: Request } {
    return transfer({ parts: this.openWork(request), request }, largeBuffers(request));
  }
}
