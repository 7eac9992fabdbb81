import { exposeService } from "../../runtime/threads.ts";
import init from "../../wasm/studio.js";
import { RelaxService } from "./service.ts";

exposeService(init, new RelaxService());
