import { exposeService } from "../../runtime/threads.ts";
import init from "../../wasm/studio.js";
import { DiagramService } from "./diagram-service.ts";

exposeService(init, new DiagramService());
