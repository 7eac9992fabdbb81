import { Engine } from "./engine.ts";
import { offer } from "./threads.ts";

offer(new Engine());
