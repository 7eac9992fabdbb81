import { gather, prepare, type Reading, withNotes } from "./gather.ts";
import { toInputs } from "./input.ts";
import { unpack } from "./packed.ts";
import { batchesOf } from "./part-reader.ts";
import type { Files, Frame, ParseOptions, Scene } from "./types.ts";

async function* scenesOf(reading: Reading): AsyncGenerator<Scene, void, void> {
  const { parts, notes, settings, run } = reading;
  // Files that lie side by side are read whole.
  if (parts.length > 1) return yield await gather(reading);
  for await (const { packed } of batchesOf(parts[0]!, settings, run)) yield withNotes(unpack(packed), notes);
}

export async function* framesOf(reading: Reading): AsyncGenerator<Frame, void> {
  const [start, , step] = reading.settings.frames;
  let given = 0;
  for await (const { frames, cells, notes, doubts } of scenesOf(reading)) {
    for (const [k, curves] of frames.entries()) {
      reading.run.signal?.throwIfAborted();
      yield { index: start + step * given++, curves, cell: cells[k], notes, doubts };
    }
  }
}

export async function* readFrames(files: Files, options: ParseOptions): AsyncGenerator<Frame, void> {
  yield* framesOf(await prepare(toInputs(files, options.name), options));
  options.onProgress?.(1);
}
