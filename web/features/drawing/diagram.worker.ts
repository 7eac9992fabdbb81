import { offer } from "../../runtime/threads.ts";
import init from "../../wasm/studio.js";
import { Surveyor } from "./surveyor.ts";

export class SurveyorService extends Surveyor {
  async load(module: WebAssembly.Module): Promise<void> {
    await init({ module_or_path: module });
  }
}

offer(new SurveyorService());
