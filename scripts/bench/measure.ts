import { execFileSync } from "node:child_process";
import type { Result } from "../../web/api/types.ts";
import { withFile } from "./report.ts";
import { dumpStream } from "./trajectories.ts";

const built = new URL("../../dist/index.js", import.meta.url).href;

/** The built package, with the types of its source. */
export const api = (await import(built)) as typeof import("../../web/api/index.ts");

/** The least time of several runs, in milliseconds, after one to warm up. */
export async function time(task: () => Promise<unknown>, runs = 7): Promise<number> {
  await task();
  let least = Infinity;
  for (let run = 0; run < runs; run++) {
    const start = performance.now();
    await task();
    least = Math.min(least, performance.now() - start);
  }
  return least;
}

/** A time counts only if the answer was proved, and right where it is known. */
export async function proved(pending: Promise<Result>, expected?: number): Promise<void> {
  const result = await pending;
  if (result.status !== "certified" || (expected !== undefined && result.value !== expected)) {
    throw new Error(`Expected ${expected ?? "a certified value"}, got ${JSON.stringify(result)}`);
  }
}

/** Iterates over a dump of so many frames, on this thread. */
export async function readAllFrames(count: number, atFrame?: (index: number) => void): Promise<void> {
  let last = -1;
  for await (const { index } of api.readFrames(dumpStream(count), { workers: 0 })) {
    last = index;
    atFrame?.(index);
  }
  if (last !== count - 1) throw new Error(`Expected ${count} frames, got ${last + 1}.`);
}

/** The least time that a peer prints as "Computation runtime: … ms", given a BCC file as `--input`. */
export function timePeer(program: string, bcc: Uint8Array, method: string, threads: number, runs: number): number {
  return withFile("curves.bcc", bcc, (input) => {
    const args = ["--input", input, "--output", `${input}.txt`, "--method", method];
    const env = { ...process.env, OMP_NUM_THREADS: String(threads) };
    const times = Array.from({ length: runs }, () => {
      const printed = execFileSync(program, args, { encoding: "utf8", env });
      const milliseconds = /Computation runtime: (\S+) ms/.exec(printed)?.[1];
      if (!milliseconds) throw new Error(`${program} printed no computation time.`);
      return Number(milliseconds);
    });
    return Math.min(...times);
  });
}
