import { Reader, write } from "../../wasm/files.js";
import type { Packed, PackedFrames } from "./packed.ts";
import type { Settings } from "./settings.ts";

/** The frames that the bytes so far have given. */
export interface Batch {
  packed: Packed;
  /** The number and the offset of each frame. A file that is read whole has none. */
  places: Float64Array;
  /** Whether more bytes must come before there is a further frame. */
  hungry: boolean;
  done: boolean;
}

/** Holds one open reader in the module of all formats, on the calling thread or in a worker. */
export class FilesService {
  #reader!: Reader;

  open(name: string, size: number | undefined, settings: Settings): void {
    this.#reader?.free();
    this.#reader = new Reader(name, size, settings);
  }

  setTopology(bytes: Uint8Array, name: string): void {
    this.#reader.setTopology(bytes, name);
  }

  nextFile(name: string, size: number | undefined): void {
    this.#reader.nextFile(name, size);
  }

  /** Gives the offset from which bytes must come next, unless they are to go on as before. */
  seek(frame: number, offset: number): number | undefined {
    return this.#reader.seek(frame, offset);
  }

  /** Takes in further bytes, or with null their end, and gives at most so many frames. */
  take(bytes: Uint8Array | null | undefined, most: number): Batch {
    const reader = this.#reader;
    if (bytes) reader.push(bytes);
    else if (bytes === null) reader.end();
    const packed = reader.take(most) as Packed;
    return { packed, places: reader.places(), hungry: reader.hungry, done: reader.done };
  }

  /** Whether the last error was that the topology is of other particles. */
  misfits(): boolean {
    return this.#reader.misfits();
  }

  /** Throws if there has been no frame. */
  checkGiven(): void {
    this.#reader.checkGiven();
  }

  write(packed: PackedFrames, format: string): Uint8Array {
    return write(packed, format);
  }

  close(): void {
    this.#reader?.free();
    this.#reader = undefined!;
  }
}
