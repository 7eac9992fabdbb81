import { offer } from "./threads.ts";
import { WorkerEngine } from "./worker-engine.ts";

offer(new WorkerEngine());
