import type { Choices, Excerpt, Finding, Metadata, Reading, ReadOptions, Remedy } from "../model.ts";
import type { Cell, CellInput, CurveInput, Parsed } from "../types.ts";

export type { Choices, ReadOptions, Remedy };

/** A file's content. A stream, such as Node's `createReadStream`, is read once. */
export type FileData =
  string | Uint8Array | ArrayBuffer | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

/** One file, or several in any order. */
export type Files = FileData | readonly (Blob | { name?: string | undefined; data: FileData })[];

export interface ParseOptions extends ReadOptions {
  /** The file's name. It starts every error message, and is a hint at the format. */
  name?: string | undefined;
  signal?: AbortSignal | undefined;
  /** Is given the share of the bytes that has been read, where their number is known. */
  onProgress?: ((fraction: number) => void) | undefined;
  /** With 0 the calling thread reads, however large the file. */
  workers?: number | undefined;
}

/** What is said of a reading. */
export interface Findings extends Pick<Parsed, "notes" | "doubts"> {
  /** One for each doubt. */
  remedies: (Remedy | undefined)[];
  duplexes: Metadata["duplexes"];
  choices: Choices;
}

/** What a file holds. `notes`, `doubts` and `remedies` are the texts and remedies of its `findings`. */
export interface Scene
  extends Parsed, Partial<Omit<Findings, "notes" | "doubts">>, Partial<Omit<Metadata, "indices" | "timesteps">> {
  /** Each frame's place in its file, from 0. */
  indices?: number[];
  /** The simulation's own count of steps at each frame, where the file gives it. */
  timesteps?: (number | undefined)[];
}

/** One frame. Its notes and doubts are those of all that has been read so far. */
export interface Frame extends Pick<Parsed, "curves" | "notes" | "doubts"> {
  /** Its place in the file, from 0. */
  index: number;
  /** The simulation's own count of steps, where the file gives it. */
  timestep?: number | undefined;
  cell: Cell | undefined;
  findings?: Finding[];
}

/** Why files could not be read. */
export interface ReadError extends Error {
  /** The error with its code and place, where the engine has raised it. */
  finding?: Finding;
  /** The file that must be opened with these. */
  needs?: "topology" | "coordinates";
  /** The frames before the fault, which `frames: { stop }` can read. */
  wholeFrames?: number;
}

/** A scene as the functions take it. */
export interface SceneContent {
  frames: readonly (readonly CurveInput[])[];
  cells?: readonly (CellInput | undefined)[];
  /** Each frame's place in its file. They are left out unless they rise and there is one for each frame. */
  indices?: readonly number[];
  timesteps?: readonly (number | undefined)[];
  title?: string;
  findings?: readonly Finding[];
  /** If given, these are the doubts, whichever of them are among the findings. */
  doubts?: readonly string[];
  duplexes?: readonly (readonly [number, number])[];
  reading?: Reading | undefined;
  excerpt?: Excerpt | undefined;
  /** Anything that JSON can hold. Reading the file gives it back. */
  view?: unknown;
}

/** Only a scene file holds all of a scene. The others hold one frame's plain curves, with its box and doubts. */
export type FileFormat = "scene" | "xyz" | "vect" | "obj";
