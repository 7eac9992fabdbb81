import { type Service, Session } from "../../runtime/session.ts";
import { loadWasm, once } from "../../runtime/wasm.ts";
import init from "../../wasm/explain.js";
import { Explainer } from "./service.ts";

const EXPLAINER: Service<Explainer> = {
  script: new URL("./explain.worker.js", import.meta.url),
  load: once(() => loadWasm(new URL("./explain.wasm", import.meta.url), init)),
  create: () => new Explainer(),
};

export type ExplainerSession = Session<Explainer>;

/** An explainer that lasts until `signal` aborts. */
export function openSession(heavy: boolean, signal: AbortSignal): Promise<ExplainerSession> {
  return Session.open(EXPLAINER, { heavy, signal });
}
