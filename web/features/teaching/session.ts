import type { Remote } from "comlink";
import { startThread } from "../../runtime/threads.ts";
import { compileWasm, once } from "../../runtime/wasm.ts";
import { Explainer } from "./service.ts";

const compile = once(() => compileWasm(new URL("./explain.wasm", import.meta.url)));
const loadHere = once(async () => new Explainer().load(await compile()));

/** Runs a call on an explainer, wherever that lives. */
export type Session = <R>(task: (explainer: Explainer | Remote<Explainer>) => R | Promise<R>) => Promise<R>;

/**
 * An explainer that lasts until `signal` aborts; calls then reject. A heavy one has a worker to itself, so
 * that it can be stopped in mid-call, unless the host forbids workers.
 */
export async function openSession(heavy: boolean, signal: AbortSignal): Promise<Session> {
  const module = await compile();
  signal.throwIfAborted();
  const thread = heavy
    ? await startThread<Explainer>(new URL("./explain.worker.js", import.meta.url), module, signal).catch(
        () => undefined,
      )
    : undefined;
  if (!thread) await loadHere();
  const local = new Explainer();
  const end = (): void => (thread ? thread.stop() : local.close());
  if (signal.aborted) end();
  signal.addEventListener("abort", end);
  return async (task) => {
    // Between the calls of a heavy job, the page gets a turn.
    if (heavy && !thread) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    const answer = await (thread ? thread.use(async (remote) => task(remote)) : task(local));
    signal.throwIfAborted();
    return answer;
  };
}
