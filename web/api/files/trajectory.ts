// A trajectory that is too long to hold. Only the places of its frames are kept, and each is read again on demand.
import { framesOf } from "./frames.ts";
import { gather, gatherPart, prepare, type Reading, withNotes } from "./gather.ts";
import type { Input } from "./input.ts";
import { unpack } from "./packed.ts";
import { PartReader, type Place } from "./part-reader.ts";
import { ALL_FRAMES } from "./settings.ts";
import type { Frame, ParseOptions, Scene } from "./types.ts";

/** A trajectory of more vertices than this is not held. */
const MAX_KEPT_VERTICES = 2_000_000;
/** A reader that is not needed again this soon is ended, and its worker with it. */
const IDLE_LIFETIME_MS = 20_000;

export type FrameCurves = Pick<Frame, "curves" | "cell">;

export class Trajectory {
  #reader: PartReader | undefined;
  #idle: ReturnType<typeof setTimeout> | undefined;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly reading: Reading,
    private readonly places: readonly Place[],
  ) {}

  get length(): number {
    return this.places.length;
  }

  /** Every frame in turn. */
  frames(signal: AbortSignal): AsyncIterable<FrameCurves> {
    return framesOf({ ...this.reading, run: { signal } });
  }

  /** Requests are served one at a time. Aborting one that is under way ends its reader. */
  frame(index: number, signal: AbortSignal): Promise<FrameCurves> {
    const read = this.#queue.then(() => this.#read(this.places[index]!, signal));
    this.#queue = read.catch(() => undefined);
    return read;
  }

  async #read(place: Place, signal: AbortSignal): Promise<FrameCurves> {
    signal.throwIfAborted();
    clearTimeout(this.#idle);
    const close = (): void => {
      void this.#reader?.close();
      this.#reader = undefined;
    };
    signal.addEventListener("abort", close);
    try {
      const reader = this.#reader ?? (await this.#open());
      signal.throwIfAborted();
      if (reader.file !== place.file) {
        await reader.openFile(place.file);
        await reader.take(1);
      }
      await reader.seek(place);
      const { frames, cells } = unpack((await reader.take(1)).packed);
      if (!frames[0]) throw new Error("The file has changed since it was opened. Open it again.");
      this.#idle = setTimeout(close, IDLE_LIFETIME_MS);
      return { curves: frames[0], cell: cells[0] };
    } catch (error) {
      close();
      throw error;
    } finally {
      signal.removeEventListener("abort", close);
    }
  }

  /** The first frame settles the curves, as it did when the file was opened. */
  async #open(): Promise<PartReader> {
    const { parts, settings } = this.reading;
    const reader = (this.#reader = await PartReader.open(parts[0]!, { ...settings, frames: ALL_FRAMES }, {}));
    await reader.take(1);
    return reader;
  }
}

/** As `parse`, for inputs that can be read again. A long trajectory is checked to its end, and gives its first frame. */
export async function parseOrIndex(
  inputs: Input[],
  options: ParseOptions,
): Promise<Scene & { trajectory?: Trajectory }> {
  const reading = await prepare(inputs, options);
  if (reading.parts.length > 1) return gather(reading);
  const { scene, places } = await gatherPart(reading.parts[0]!, reading, MAX_KEPT_VERTICES);
  return { ...withNotes(scene, reading.notes), ...(places && { trajectory: new Trajectory(reading, places) }) };
}
