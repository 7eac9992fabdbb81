import { SLICE_MS, yieldToHost } from "../../runtime/host.ts";
import { type Service, withSession } from "../../runtime/session.ts";
import { show } from "../flat-curve.ts";
import type { Request } from "../request.ts";
import type { RelaxOptions } from "../types.ts";
import { loadStudioModule } from "./module.ts";
import { type EditedCurve, RelaxService } from "./service.ts";

const RELAXING: Service<RelaxService> = {
  get script() {
    return new URL("./relax.worker.js", import.meta.url);
  },
  load: loadStudioModule,
  create: () => new RelaxService(),
};

const DEFAULT_STEPS = 1500;
/** Past this many vertices, one step could stall the calling thread. */
const MAX_LOCAL_VERTICES = 1500;

/** For one who watches: the most steps between two looks, given those so far, and the look itself. */
export interface Watcher {
  stride(done: number): number;
  show(curves: EditedCurve[]): Promise<void>;
}

export async function relaxCurves(
  { curves, vertices }: Request,
  { steps = DEFAULT_STEPS, signal, workers, onProgress }: RelaxOptions,
  watcher?: Watcher,
): Promise<EditedCurve[]> {
  if (!Number.isInteger(steps) || steps < 0)
    throw new TypeError(`The option steps must be a whole number from 0 up, not ${show(steps)}.`);
  const heavy = workers !== 0 && vertices > MAX_LOCAL_VERTICES;
  return withSession(RELAXING, { heavy, signal }, async (service) => {
    await service.open(curves, steps);
    for (let [done, moving] = [0, true]; moving && done < steps;) {
      const taken = await service.advance(Math.min(steps - done, watcher?.stride(done) ?? Infinity), SLICE_MS);
      [done, moving] = [done + taken.steps, taken.moving];
      if (moving && done < steps) onProgress?.(done / steps);
      await (watcher ? watcher.show(await service.curves()) : yieldToHost());
    }
    const relaxed = await service.curves();
    onProgress?.(1);
    return relaxed;
  });
}
