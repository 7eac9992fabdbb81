import type { Remote } from "comlink";
import { startThread } from "../../runtime/threads.ts";
import type { FilesService } from "./files.worker.ts";

/**
 * Runs a task on a worker of its own, which is then ended: that is the only way to give a WebAssembly
 * memory back. Gives undefined where the host forbids workers.
 */
export async function elsewhere<T>(
  module: WebAssembly.Module,
  task: (service: Remote<FilesService>) => Promise<T>,
  signal?: AbortSignal,
): Promise<T | undefined> {
  const script = new URL("./files.worker.js", import.meta.url);
  const thread = await startThread<FilesService>(script, module, signal).catch(() => undefined);
  const stop = (): void => thread?.stop();
  signal?.addEventListener("abort", stop);
  try {
    signal?.throwIfAborted();
    return await thread?.use(task);
  } catch (error) {
    signal?.throwIfAborted();
    throw error;
  } finally {
    signal?.removeEventListener("abort", stop);
    stop();
  }
}
