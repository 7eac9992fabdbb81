import type { Steps } from "../runtime/task.ts";
import * as module from "../wasm/analysis.js";
import { type EngineSteps, stepsOf } from "./engine.ts";

const analyse = (...args: Parameters<typeof module.analyse>): EngineSteps => stepsOf(module.analyse(...args));

function* write(json: string, coordinates: Float64Array, format: string): Steps<Uint8Array> {
  yield 0;
  return module.write(json, coordinates, format);
}

export const tasks = { analyse, write };
