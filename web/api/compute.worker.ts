import { exposeService } from "../runtime/threads.ts";
import init from "../wasm/compute.js";
import { WorkerEngine } from "./worker-engine.ts";

exposeService(init, new WorkerEngine());
