// Reads the commonest files, and the scene file, which links, autosaves, saved pages and the notebook's widget hold too.
import { runTask } from "../runtime/task.ts";
import { loadWasm, once } from "../runtime/wasm.ts";
import init, { readCommon } from "../wasm/scene.js";
import { errorOf, type Message, messageOf } from "./engine.ts";
import type { Scene } from "./files/types.ts";
import { unpack } from "./packed.ts";
import { tasks } from "./scene-tasks.ts";

const SCENE = {
  get script() {
    return new URL("./scene.worker.js", import.meta.url);
  },
  load: once(() => loadWasm(new URL("./scene.wasm", import.meta.url), init)),
  tasks,
};

/** Reading this much takes about as long as starting a worker. */
export const WORKER_BYTES = 1 << 20;

/** For a caller that must tell a module that cannot be fetched from a file that cannot be read. */
export const loadDecoder = SCENE.load;

/** The scene just as it was stored. */
export async function decodeScene(text: string): Promise<Scene> {
  const message = await runTask(SCENE, ["decode", text], { heavy: text.length > WORKER_BYTES });
  if (message.kind === "failed") throw errorOf(message.error);
  return unpack(message as Message<"frames">);
}

/** The scene of a sound table, VECT or JSON file, and nothing for a file that needs the module of all readers. */
export async function readCommonFile(bytes: Uint8Array): Promise<Scene | undefined> {
  await SCENE.load();
  const found = readCommon(bytes);
  return found && unpack(messageOf(found) as Message<"frames">);
}
