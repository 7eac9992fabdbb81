// Files of any format, through the module that holds every reader.
import { taskMessages } from "../../runtime/task.ts";
import { loadWasm, once } from "../../runtime/wasm.ts";
import init from "../../wasm/files.js";
import { WORKER_BYTES } from "../codec.ts";
import { host, jsonReply, type Message, type Reply, toJson } from "../engine.ts";
import type { Goal, Position, ReadRequest } from "../model.ts";
import { unpack } from "../packed.ts";
import { type Input, InputReader, toInputs } from "./input.ts";
import { readOptionsIn } from "./options.ts";
import { tasks } from "./tasks.ts";
import type { Files, Frame, ParseOptions, Scene } from "./types.ts";

const FILES = {
  get script() {
    return new URL("./files.worker.js", import.meta.url);
  },
  load: once(() => loadWasm(new URL("./files.wasm", import.meta.url), init)),
  tasks,
};

/** Gives some frames at a time, and then the outcome of the goal. `wanted` tells where to seek to. */
export async function* read(
  inputs: readonly Input[],
  goal: Goal,
  given: ParseOptions,
  wanted?: () => Position,
): AsyncGenerator<Message<"frames">, unknown, void> {
  const { signal, workers, onProgress } = given;
  const request: ReadRequest = { files: inputs.map(({ name, size }) => ({ name, size })), goal };
  const options = toJson(readOptionsIn(given));
  const heavy = inputs.reduce((sum, { size }) => sum + (size ?? Infinity), 0) > WORKER_BYTES;
  const reader = new InputReader(inputs, signal);
  const answer = async (message: Message): Promise<Reply> =>
    message.kind === "read" ? reader.read(message) : jsonReply(wanted!());
  try {
    const messages = taskMessages(FILES, ["read", toJson(request), options], { signal, workers, onProgress, heavy });
    return yield* host(messages, answer, signal);
  } finally {
    await reader.close();
  }
}

/** All the frames that are given, and the outcome. */
export async function gather(batches: ReturnType<typeof read>): Promise<{ scene: Scene; outcome: unknown }> {
  // Each batch waits for the next, so that the worker's memory can go before the last is copied into curves.
  for (let scene: Scene | undefined, waiting: Message<"frames"> | undefined; ;) {
    const { done, value } = await batches.next();
    if (waiting) scene = unpack(waiting, scene);
    if (done) return { scene: scene!, outcome: value };
    waiting = value;
  }
}

export async function parseAny(files: Files, options: ParseOptions): Promise<Scene> {
  return (await gather(read(toInputs(files, options.name), "scene", options))).scene;
}

export async function* framesIn(inputs: readonly Input[], options: ParseOptions): AsyncGenerator<Frame, void> {
  for await (const batch of read(inputs, "frames", options)) {
    const { frames, cells, timesteps, notes, doubts, findings } = unpack(batch);
    for (const [k, curves] of frames.entries()) {
      options.signal?.throwIfAborted();
      yield { index: batch.numbers[k]!, timestep: timesteps![k], curves, cell: cells[k], notes, doubts, findings };
    }
  }
}

export function readFrames(files: Files, options: ParseOptions): AsyncGenerator<Frame, void> {
  return framesIn(toInputs(files, options.name), options);
}
