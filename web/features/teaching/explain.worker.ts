import { exposeService } from "../../runtime/threads.ts";
import init from "../../wasm/explain.js";
import { Explainer } from "./service.ts";

exposeService(init, new Explainer());
