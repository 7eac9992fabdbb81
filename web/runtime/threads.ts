import { type Endpoint, expose, type Remote, wrap } from "comlink";
import nodeEndpoint from "comlink/dist/umd/node-adapter.js";
import { nodeModule } from "./host.ts";

/** What every worker script offers: it is handed its compiled module, and so fetches nothing. */
export interface Service {
  load(module: WebAssembly.Module): Promise<unknown>;
}

export interface Thread<T> {
  /** Runs calls on the worker. Rejects if the worker dies or is stopped first. */
  use<R>(task: (service: Remote<T>) => Promise<R>): Promise<R>;
  /** Ends the worker at once, whatever it is doing. */
  stop(): void;
}

interface Spawned {
  endpoint: Endpoint;
  terminate(): void;
  /** A busy worker keeps a Node process alive, and an idle one does not. */
  setBusy(busy: boolean): void;
}

function spawn(script: URL, onError: (error: Error) => void): Spawned {
  const threads = nodeModule("node:worker_threads");
  if (threads) {
    const worker = new threads.Worker(script, { execArgv: [] }).on("error", onError);
    return {
      endpoint: nodeEndpoint(worker),
      terminate: () => void worker.terminate(),
      setBusy: (busy) => (busy ? worker.ref() : worker.unref()),
    };
  }
  // A worker must come from the page's origin, but may import a module from another.
  const stub =
    script.origin === location.origin
      ? undefined
      : URL.createObjectURL(new Blob([`import ${JSON.stringify(script.href)};`], { type: "text/javascript" }));
  const worker = new Worker(stub ?? script, { type: "module" });
  worker.addEventListener("error", (event) => onError(new Error(event.message || "A worker could not start.")));
  return {
    endpoint: worker,
    terminate() {
      worker.terminate();
      if (stub) URL.revokeObjectURL(stub);
    },
    setBusy: () => undefined,
  };
}

/**
 * Starts a worker from `new URL("./name.worker.js", import.meta.url)`. Rejects if `signal` aborts before the
 * worker is ready, and where the host forbids workers; the caller then computes on its own thread.
 */
export async function startThread<T extends Service>(
  script: URL,
  module: WebAssembly.Module,
  signal?: AbortSignal,
): Promise<Thread<T>> {
  signal?.throwIfAborted();
  const waiting = new Set<(error: Error) => void>();
  let ended: Error | undefined;
  const end = (error: Error): void => {
    ended ??= error;
    worker.terminate();
    for (const reject of waiting) reject(ended);
  };
  const worker = spawn(script, end);
  const service = wrap<T>(worker.endpoint);
  const thread: Thread<T> = {
    use(task) {
      if (ended) return Promise.reject(ended);
      return new Promise((resolve, reject) => {
        waiting.add(reject);
        worker.setBusy(true);
        void task(service)
          .finally(() => {
            waiting.delete(reject);
            worker.setBusy(waiting.size > 0);
          })
          .then(resolve, reject);
      });
    },
    stop: () => end(new Error("The worker was stopped.")),
  };
  const stop = (): void => thread.stop();
  signal?.addEventListener("abort", stop);
  try {
    await thread.use((remote) => (remote as unknown as Remote<Service>).load(module));
  } catch (error) {
    stop();
    throw error;
  } finally {
    signal?.removeEventListener("abort", stop);
  }
  return thread;
}

/** The worker's side: call it once in a `*.worker.ts`. */
export function offer(service: Service): void {
  const port = nodeModule("node:worker_threads")?.parentPort;
  if (port) expose(service, nodeEndpoint(port));
  else expose(service);
}
