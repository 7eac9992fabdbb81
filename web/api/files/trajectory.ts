// A trajectory that is too long to hold. Only the positions of its frames are kept, and each is read again on demand.
import type { Message } from "../engine.ts";
import type { Position } from "../model.ts";
import { unpack } from "../packed.ts";
import type { Input } from "./input.ts";
import { framesIn, gather, read } from "./read.ts";
import type { Frame, ParseOptions, Scene } from "./types.ts";

/** A reader that is not needed again this soon is ended, and its worker with it. */
const IDLE_LIFETIME_MS = 20_000;

export type FrameCurves = Pick<Frame, "curves" | "cell">;

export class Trajectory {
  #reader: { batches: ReturnType<typeof read>; ending: AbortController } | undefined;
  #wanted = 0;
  #idle: ReturnType<typeof setTimeout> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly inputs: readonly Input[],
    private readonly options: ParseOptions,
    private readonly positions: readonly Position[],
  ) {}

  get length(): number {
    return this.positions.length;
  }

  /** Every frame in turn. */
  frames(signal: AbortSignal): AsyncIterable<FrameCurves> {
    return framesIn(this.inputs, { ...this.options, signal });
  }

  /** Requests are served one at a time. Aborting one that is under way ends its reader. */
  frame(index: number, signal: AbortSignal): Promise<FrameCurves> {
    const frame = this.#queue.then(() => this.#read(index, signal));
    this.#queue = frame.catch(() => undefined);
    return frame;
  }

  async #read(index: number, signal: AbortSignal): Promise<FrameCurves> {
    signal.throwIfAborted();
    clearTimeout(this.#idle);
    const { batches, ending } = (this.#reader ??= this.#open());
    const close = (): void => {
      this.#reader = undefined;
      ending.abort();
      void batches.return(undefined);
    };
    signal.addEventListener("abort", close);
    try {
      this.#wanted = index;
      const { curves, cells } = unpack((await batches.next()).value as Message<"frames">);
      this.#idle = setTimeout(close, IDLE_LIFETIME_MS);
      return { curves, cell: cells[0] };
    } catch (error) {
      close();
      throw error;
    } finally {
      signal.removeEventListener("abort", close);
    }
  }

  #open(): { batches: ReturnType<typeof read>; ending: AbortController } {
    const ending = new AbortController();
    const options = { ...this.options, signal: ending.signal };
    return { batches: read(this.inputs, "framesAtPositions", options, () => this.positions[this.#wanted]!), ending };
  }
}

/**
 * As `parse`, for inputs that can be read again. A long trajectory is checked to its end, and gives its first frame
 * with the indices and timesteps of all.
 */
export async function parseOrIndex(
  inputs: Input[],
  options: ParseOptions,
): Promise<Scene & { trajectory?: Trajectory }> {
  const { scene, outcome } = await gather(read(inputs, "sceneOrPositions", options));
  if (!outcome) return scene;
  const trajectory = new Trajectory(inputs, { ...options, onProgress: undefined }, outcome as Position[]);
  return { ...scene, frames: [scene.curves], cells: [scene.cells[0]], trajectory };
}
