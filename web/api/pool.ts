import type { Remote } from "comlink";
import { nodeModule } from "../runtime/host.ts";
import { startThread, type Thread } from "../runtime/threads.ts";
import { loadKernel } from "./kernel.ts";
import type { WorkerEngine } from "./worker-engine.ts";

export { lend } from "./worker-engine.ts";

/** WebAssembly memory never shrinks, so a worker that is not needed again soon is ended. */
const IDLE_LIFETIME_MS = 5000;

const CORES = nodeModule("node:os")?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 2;

/** A few more than cores, so that a short job need not wait for long ones to end. */
const MAX_BUSY = CORES + 3;

const idle = new Map<Thread<WorkerEngine>, ReturnType<typeof setTimeout>>();
const queue = new Set<() => void>();
let busy = 0;

/** How many more workers would each have a core. */
export function spareCores(): number {
  return CORES - busy;
}

function nextVacancy(signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      queue.delete(wake);
      signal.removeEventListener("abort", wake);
      resolve();
    };
    queue.add(wake);
    signal.addEventListener("abort", wake);
  });
}

async function takeThread(signal: AbortSignal): Promise<Thread<WorkerEngine> | undefined> {
  for (const [thread, timer] of idle) {
    clearTimeout(timer);
    idle.delete(thread);
    return thread;
  }
  const script = new URL("./compute.worker.js", import.meta.url);
  return startThread<WorkerEngine>(script, await loadKernel(), signal).catch(() => undefined);
}

function rest(thread: Thread<WorkerEngine>): void {
  const timer = setTimeout(() => {
    idle.delete(thread);
    thread.stop();
  }, IDLE_LIFETIME_MS);
  // Only Node's timers have it.
  (timer as Partial<NodeJS.Timeout>).unref?.();
  idle.set(thread, timer);
}

/**
 * Runs a task on a worker of the pool. Aborting ends that worker at once. Returns false, with nothing run,
 * where the host forbids workers.
 */
export async function onWorker(
  task: (engine: Remote<WorkerEngine>) => Promise<void>,
  signal: AbortSignal,
): Promise<boolean> {
  while (busy >= MAX_BUSY && !signal.aborted) await nextVacancy(signal);
  signal.throwIfAborted();
  busy += 1;
  let thread: Thread<WorkerEngine> | undefined;
  const stop = (): void => thread?.stop();
  signal.addEventListener("abort", stop);
  try {
    thread = await takeThread(signal);
    signal.throwIfAborted();
    if (!thread) return false;
    await thread.use((engine) => task(engine).then(() => engine.close()));
    rest(thread);
    return true;
  } catch (error) {
    stop();
    signal.throwIfAborted();
    throw error;
  } finally {
    signal.removeEventListener("abort", stop);
    busy -= 1;
    for (const wake of [...queue]) wake();
  }
}
