import { offer } from "../runtime/threads.ts";
import { WorkerEngine } from "./worker-engine.ts";

offer(new WorkerEngine());
