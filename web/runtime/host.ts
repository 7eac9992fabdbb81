/** Node's built-in module of this name, or undefined in a browser. No import names it, so bundlers stay quiet. */
export function nodeModule(name: "node:fs/promises"): typeof import("node:fs/promises") | undefined;
export function nodeModule(name: "node:os"): typeof import("node:os") | undefined;
export function nodeModule(name: "node:worker_threads"): typeof import("node:worker_threads") | undefined;
export function nodeModule(name: string): unknown {
  return (globalThis as { process?: Partial<NodeJS.Process> }).process?.getBuiltinModule?.(name);
}

/** Long work gives the calling thread back at least this often. */
export const SLICE_MS = 12;

/** Lets timers, input and painting have their turn. Unlike a timer, it is not slowed in a hidden tab. */
export function yieldToHost(): Promise<void> {
  return new Promise((resolve) => {
    if (typeof setImmediate === "function") return void setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(undefined);
  });
}
