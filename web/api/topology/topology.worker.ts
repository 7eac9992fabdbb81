import { exposeService } from "../../runtime/threads.ts";
import init from "../../wasm/topology.js";
import { TopologyService } from "./service.ts";

exposeService(init, new TopologyService());
