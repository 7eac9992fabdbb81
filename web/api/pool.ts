import { nodeModule } from "../runtime/host.ts";
import { type Service, Session } from "../runtime/session.ts";
import { loadKernel } from "./kernel.ts";
import { WorkerEngine } from "./worker-engine.ts";

export { toMove } from "./worker-engine.ts";

const ENGINE: Service<WorkerEngine> = {
  script: new URL("./compute.worker.js", import.meta.url),
  load: loadKernel,
  create: () => new WorkerEngine(),
};

/** WebAssembly memory never shrinks, so a worker that is not needed again soon is ended. */
const IDLE_LIFETIME_MS = 5000;

const CORES = nodeModule("node:os")?.availableParallelism() ?? globalThis.navigator?.hardwareConcurrency ?? 2;

/** A few more than cores, so that a short job need not wait for long ones to end. */
const MAX_BUSY = CORES + 3;

const idle = new Map<Session<WorkerEngine>, ReturnType<typeof setTimeout>>();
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

function takeIdle(): Session<WorkerEngine> | undefined {
  for (const [session, timer] of idle) {
    clearTimeout(timer);
    idle.delete(session);
    if (session.isOpen) return session;
  }
  return undefined;
}

function keepIdle(session: Session<WorkerEngine>): void {
  session.closeOn(undefined);
  const timer = setTimeout(() => {
    idle.delete(session);
    session.close();
  }, IDLE_LIFETIME_MS);
  // Only Node's timers have it.
  (timer as Partial<NodeJS.Timeout>).unref?.();
  idle.set(session, timer);
}

/** Runs a task with an engine of the pool. Aborting ends its worker at once. */
export async function withEngine(
  task: (session: Session<WorkerEngine>) => Promise<void>,
  signal: AbortSignal,
): Promise<void> {
  while (busy >= MAX_BUSY && !signal.aborted) await nextVacancy(signal);
  signal.throwIfAborted();
  busy += 1;
  let session = takeIdle();
  try {
    session ??= await Session.open(ENGINE, { heavy: true, signal });
    session.closeOn(signal);
    await task(session);
    await session.calls.close();
    if (session.onWorker) keepIdle(session);
  } finally {
    if (session && !idle.has(session)) session.close();
    busy -= 1;
    for (const wake of [...queue]) wake();
  }
}
