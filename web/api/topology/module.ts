import type { Service } from "../../runtime/session.ts";
import { loadWasm, once } from "../../runtime/wasm.ts";
import init from "../../wasm/topology.js";
import { TopologyService } from "./service.ts";

export const TOPOLOGY: Service<TopologyService> = {
  get script() {
    return new URL("./topology.worker.js", import.meta.url);
  },
  load: once(() => loadWasm(new URL("./topology.wasm", import.meta.url), init)),
  create: () => new TopologyService(),
};
