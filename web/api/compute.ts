import { SLICE_MS, yieldToHost } from "../runtime/host.ts";
import { Engine } from "./engine.ts";
import { loadKernel } from "./kernel.ts";
import type { Request } from "./request.ts";
import { pairsOf } from "./results.ts";
import { Schedule } from "./schedule.ts";
import type { MatrixPair, Options } from "./types.ts";

/** Work that takes longer than this is worth starting a worker for. */
export const WORKER_WORTH_MS = 60;

/** Past this many vertices, even setting a job up would stall the calling thread. */
const MAX_LOCAL_VERTICES = 250_000;

/** An edge of a chain may have several joints to set up, so it counts as this many vertices. */
const VERTICES_PER_EDGE = 8;

/** In a matrix, a pair with an open curve is a single part, however long it takes. */
const MAX_LOCAL_VERTICES_WITH_OPEN_PAIRS = 5000;

/** Each worker holds a copy of the curves. All the copies together stay within this many vertices. */
const MAX_COPIED_VERTICES = 20_000_000;

const WORKER_BATCH_MS = 15;

function isSmall({ vertices, matrix, curves }: Request): boolean {
  const openPairs = matrix && curves.some((curve) => !curve.closed);
  const edges = curves.reduce((sum, curve) => sum + (curve.edges?.length ?? 0) / 3, 0);
  return vertices + VERTICES_PER_EDGE * edges <= (openPairs ? MAX_LOCAL_VERTICES_WITH_OPEN_PAIRS : MAX_LOCAL_VERTICES);
}

/** One job. It starts on the calling thread if it is small, and takes on workers as it proves long. */
class Computation {
  private schedule: Schedule | undefined;

  constructor(
    private request: Request,
    private readonly options: Options,
  ) {}

  async words(): Promise<BigUint64Array> {
    const { workers = Infinity } = this.options;
    if (workers === 0) await this.runHere(Infinity);
    else if (isSmall(this.request)) await this.runHere(WORKER_WORTH_MS);
    if (this.schedule?.hasMore ?? true) await this.runInPool(workers);
    return this.schedule!.words();
  }

  private scheduleOf(parts: number): Schedule {
    return (this.schedule ??= new Schedule(parts, (fraction) => this.options.onProgress?.(fraction)));
  }

  /** Gives up as soon as more than `patienceMs` of work is left at the end of a slice. */
  private async runHere(patienceMs: number): Promise<void> {
    const engine = new Engine();
    try {
      const schedule = this.scheduleOf(engine.openWork(this.request));
      let sliceEnd = performance.now() + SLICE_MS;
      const carryOn = async (): Promise<boolean> => {
        if (performance.now() >= sliceEnd) {
          if (schedule.remainingMs > patienceMs) return false;
          await yieldToHost();
          sliceEnd = performance.now() + SLICE_MS;
        }
        this.options.signal?.throwIfAborted();
        return true;
      };
      await schedule.drain((start, end) => engine.runParts(start, end), SLICE_MS / 4, carryOn);
    } finally {
      engine.close();
    }
  }

  private async runInPool(workers: number): Promise<void> {
    const { spareCores, toMove, withEngine } = await import("./pool.ts");
    const most = Math.min(workers, MAX_COPIED_VERTICES / this.request.vertices);
    const halt = new AbortController();
    const { signal } = this.options;
    const abort = (): void => halt.abort(signal?.reason);
    signal?.throwIfAborted();
    signal?.addEventListener("abort", abort);

    const lanes: Promise<unknown>[] = [];
    const addLane = (): void => {
      const began = performance.now();
      const first = lanes.length === 0;
      const lane = withEngine(async ({ calls: engine, onWorker }) => {
        // The first worker is often the only one, so the curves are moved there and back. Later ones get copies.
        let parts: number;
        if (first) ({ parts, request: this.request } = await engine.openMovedWork(toMove(this.request)));
        else parts = await engine.openWork(this.request);
        const schedule = this.scheduleOf(parts);
        const worthMs = Math.max(WORKER_WORTH_MS, 2 * (performance.now() - began));
        const addWorkers = (): boolean => {
          // The first batches take more time on the way than at work, which would make any job look long.
          if (!onWorker || schedule.spentMs < worthMs / 4) return true;
          const wanted = Math.min(most, 1 + schedule.remainingMs / worthMs);
          while (lanes.length + 1 <= wanted && spareCores() > 0) addLane();
          return true;
        };
        await schedule.drain((start, end) => engine.runParts(start, end), WORKER_BATCH_MS, addWorkers);
      }, halt.signal);
      lanes.push(lane.catch((error: unknown) => halt.abort(error)));
    };
    addLane();
    // Lanes that are added on the way are waited for too, unless the work is done before they are ready.
    for (const lane of lanes) if (!this.schedule?.isComplete) await lane;
    signal?.removeEventListener("abort", abort);
    halt.signal.throwIfAborted();
  }
}

/** The result for each pair of curves that has one. */
export async function compute(request: Request, options: Options): Promise<MatrixPair[]> {
  await loadKernel();
  options.signal?.throwIfAborted();
  const words = await new Computation(request, options).words();
  options.signal?.throwIfAborted();
  const results = pairsOf(words, request);
  options.onProgress?.(1);
  return results;
}
