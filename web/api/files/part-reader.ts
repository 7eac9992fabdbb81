import { untilAborted } from "../../runtime/abort.ts";
import { Session } from "../../runtime/session.ts";
import { reading } from "./errors.ts";
import { FILES, pastLimit, wholeLimits } from "./full.ts";
import { type Input, startOf } from "./input.ts";
import { WORKER_BYTES } from "./parse.ts";
import type { Batch, FilesService } from "./service.ts";
import type { Settings } from "./settings.ts";
import type { ParseOptions, ReadError } from "./types.ts";

/** Files that give curves together: one by itself, or the pieces of a trajectory in order, with their topology. */
export interface Part {
  files: Input[];
  topology?: Input;
  /** What its one file cannot be read without. */
  needs?: ReadError["needs"];
  /** Whether it may take long for its size, as what is packed and splines do. */
  isSlow: boolean;
}

/** Where a frame starts. */
export interface Place {
  file: number;
  frame: number;
  offset: number;
}

export type RunOptions = Pick<ParseOptions, "signal" | "workers"> & { onBytes?: (count: number) => void };

/** Reads the frames of one part. Close it when done. */
export class PartReader {
  /** Which of the part's files is being read. */
  file = 0;
  #pieces: AsyncIterator<Uint8Array> | Iterator<Uint8Array> | undefined;
  #hungry = true;

  private constructor(
    private readonly part: Part,
    private readonly session: Session<FilesService>,
    private readonly options: RunOptions,
    private readonly isLastPass: boolean,
  ) {}

  static async open(part: Part, settings: Settings, options: RunOptions, isLastPass = true): Promise<PartReader> {
    const { files, topology, isSlow } = part;
    const { signal, workers } = options;
    const size = [...files, topology].reduce((sum, file) => sum + (file ? (file.size ?? Infinity) : 0), 0);
    const session = await Session.open(FILES, { heavy: workers !== 0 && (isSlow || size > WORKER_BYTES), signal });
    const reader = new PartReader(part, session, options, isLastPass);
    try {
      await session.calls.open(files[0]!.name, files[0]!.size, settings);
      if (topology) await reading(topology.name, signal, () => reader.#setTopology(topology));
      await reader.#readFrom(0);
      return reader;
    } catch (error) {
      await reader.close();
      throw error;
    }
  }

  /** The next frames of the present file, at most so many. There are none only at its end. */
  take(most: number): Promise<Batch> {
    return this.#named(async () => {
      for (;;) {
        const batch = await this.session.calls.take(this.#hungry ? await this.#nextPiece() : undefined, most);
        this.#hungry = batch.hungry;
        if (batch.done || batch.packed.frames.length > 0) return batch;
      }
    });
  }

  /** Goes to the start of another of the part's files. */
  async openFile(file: number): Promise<void> {
    const { name, size } = this.part.files[(this.file = file)]!;
    await this.session.calls.nextFile(name, size);
    await this.#readFrom(0);
  }

  /** Goes to a frame of the present file, of which one frame must have been taken. */
  async seek({ frame, offset }: Place): Promise<void> {
    const from = await this.session.calls.seek(frame, offset);
    if (from !== undefined) await this.#readFrom(from);
  }

  /** Whether the last error was that the topology is of other particles. */
  misfits(): Promise<boolean> {
    return this.session.calls.misfits();
  }

  /** Refuses a part that has given no frame. */
  checkGiven(): Promise<void> {
    return this.#named(() => this.session.calls.checkGiven());
  }

  async close(): Promise<void> {
    this.session.close();
    const ended = this.#pieces?.return?.();
    // A stream that has stalled would hold up an abort.
    if (!this.options.signal?.aborted) await ended;
  }

  #named<T>(task: () => Promise<T>): Promise<T> {
    return reading(this.part.files[this.file]!.name, this.options.signal, task);
  }

  async #setTopology(topology: Input): Promise<void> {
    const limit = wholeLimits().bytes;
    const start = (topology.size ?? 0) > limit ? undefined : await startOf(topology, limit, this.options.signal);
    if (!start?.isWhole) throw new RangeError(`the file is ${pastLimit("bytes")}`);
    await this.session.calls.setTopology(start.bytes, topology.name);
  }

  async #readFrom(offset: number): Promise<void> {
    await this.#pieces?.return?.();
    const pieces = this.part.files[this.file]!.pieces(offset, this.isLastPass);
    this.#pieces = Symbol.asyncIterator in pieces ? pieces[Symbol.asyncIterator]() : pieces[Symbol.iterator]();
    this.#hungry = true;
  }

  async #nextPiece(): Promise<Uint8Array | null> {
    const next = await untilAborted(Promise.resolve(this.#pieces!.next()), this.options.signal);
    if (next.done) return null;
    const piece = next.value;
    this.options.onBytes?.(piece.length);
    // Sending a view would copy all of the buffer behind it.
    return this.session.onWorker && piece.length < piece.buffer.byteLength ? new Uint8Array(piece) : piece;
  }
}

/** All of a part's frames, some at a time, each batch with the places of its frames. */
export async function* batchesOf(
  part: Part,
  settings: Settings,
  options: RunOptions,
): AsyncGenerator<Pick<Batch, "packed"> & { places: Place[] }> {
  const reader = await PartReader.open(part, settings, options);
  let [wholeFrames, streams] = [0, false];
  try {
    for (let file = 0; file < part.files.length; file++) {
      if (file > 0) await reader.openFile(file);
      for (let done = false; !done;) {
        const batch = await reader.take(settings.frames[1]);
        const places = Array.from({ length: batch.places.length / 2 }, (_, k) => ({
          file,
          frame: batch.places[2 * k]!,
          offset: batch.places[2 * k + 1]!,
        }));
        wholeFrames = (places.at(-1)?.frame ?? wholeFrames - 1) + 1;
        streams = places.length === batch.packed.frames.length / 2;
        done = batch.done;
        yield { packed: batch.packed, places };
      }
    }
    if (streams) await reader.checkGiven();
  } catch (error) {
    options.signal?.throwIfAborted();
    throw Object.assign(error as ReadError, part.needs && { needs: part.needs }, wholeFrames > 0 && { wholeFrames });
  } finally {
    await reader.close();
  }
}
