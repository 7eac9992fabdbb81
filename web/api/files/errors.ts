/** Runs `task`, and makes a sentence of its error, with the file's name first. */
export async function reading<T>(name: string, signal: AbortSignal | undefined, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (cause) {
    signal?.throwIfAborted();
    const message = (cause instanceof Error ? cause.message : String(cause)).replace(/\.?$/, ".");
    const separator = /^(line|byte|curve|vertex|at|array|frame \d+:|sheet)(\b|\s)/.test(message) ? "," : ":";
    throw new Error(name ? `${name}${separator} ${message}` : message, { cause });
  }
}
