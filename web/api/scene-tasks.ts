import type { Steps } from "../runtime/task.ts";
import * as module from "../wasm/scene.js";
import { type Message, messageOf } from "./engine.ts";

function* decode(text: string): Steps<Message> {
  yield 0;
  return messageOf(module.decode(text));
}

export const tasks = { decode };
