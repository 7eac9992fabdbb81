// Steps of a build. Those that do not wait for each other run side by side.

const began = performance.now();
const running = new Set<string>();

/** A long step is mentioned this often. */
const REMINDER_MS = 20_000;
let reminder: NodeJS.Timeout | undefined;

function say(text: string): void {
  const seconds = Math.round((performance.now() - began) / 1000);
  console.log(`[${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}] ${text}`);
  clearTimeout(reminder);
  reminder = setTimeout(() => running.size > 0 && say(`Still at: ${[...running].join("; ")}`), REMINDER_MS).unref();
}

/** Says when the work starts, and names it in its error. */
export async function step<T>(name: string, work: () => T | Promise<T>): Promise<T> {
  running.add(name);
  say(name);
  const start = performance.now();
  try {
    const value = await work();
    say(`Done in ${((performance.now() - start) / 1000).toFixed(1)} s: ${name}`);
    return value;
  } catch (cause) {
    throw new Error(`Failed: ${name}\n${cause instanceof Error ? cause.message : String(cause)}`, { cause });
  } finally {
    running.delete(name);
  }
}

/** Waits for all of the work, so that none is left running, and then throws every failure. */
export async function all(...work: Promise<unknown>[]): Promise<void> {
  const failed = (await Promise.allSettled(work)).filter((outcome) => outcome.status === "rejected");
  const messages = new Set(failed.map(({ reason }) => (reason instanceof Error ? reason.message : String(reason))));
  if (messages.size > 0) throw new Error([...messages].join("\n\n"));
}

/** Does each piece of work after the one before, whether or not that failed. */
export function inTurn(...work: (() => Promise<unknown>)[]): Promise<void> {
  let last: Promise<unknown> = Promise.resolve();
  return all(...work.map((next) => (last = last.then(next, next))));
}
