import { execFileSync } from "node:child_process";
import { availableParallelism } from "node:os";
import { describe, expect, it } from "vitest";
import { link, linkMatrix, writhe } from "../../dist/index.js";
import { longRibbon as ribbon, tangle } from "./shapes.js";

const at = (path) => JSON.stringify(new URL(path, import.meta.url).href);

/** Runs code in a process of its own, which must exit by itself, and returns what it gave to `report`. */
function inFreshProcess(code) {
  const script = `
    import { link } from ${at("../../dist/index.js")};
    import { longRibbon } from ${at("./shapes.js")};
    const curves = (count) => longRibbon(count, 3);
    let [started, ended] = [0, 0];
    process.on("worker", (worker) => { started += 1; worker.on("exit", () => (ended += 1)); });
    const report = (value) => console.log(JSON.stringify(value));
    ${code}`;
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module", "-e", script], { timeout: 150_000 }));
}

describe("the pool", () => {
  it("is skipped by small jobs and by workers: 0", () => {
    const counts = inFreshProcess(`
      await link(...curves(200));
      await link(...curves(200), { method: "triples" });
      await link(...curves(8000), { method: "triples", workers: 0 });
      report(started);`);
    expect(counts).toBe(0);
  });

  it("grows to the machine for a long job, within the given number, and lets the process exit", () => {
    const counts = inFreshProcess(`
      await link(...curves(12000), { method: "triples", workers: 1 });
      const limited = started;
      await link(...curves(14000), { method: "triples" });
      report([limited, started]);`);
    expect(counts[0]).toBe(1);
    expect(counts[1]).toBeGreaterThanOrEqual(Math.min(2, availableParallelism()));
    expect(counts[1]).toBeLessThanOrEqual(availableParallelism());
  });

  it("ends its workers when a job of hours is cancelled", () => {
    const outcome = inFreshProcess(`
      const control = new AbortController();
      const onProgress = () => started && control.abort();
      const error = await link(...curves(600000), { method: "triples", signal: control.signal, onProgress }).catch((e) => e);
      while (ended < started) await new Promise((resolve) => setTimeout(resolve, 10));
      report([error.name, (await link(...curves(200000))).value]);`);
    expect(outcome).toEqual(["AbortError", -3]);
  });

  it("gives the same result to the last bit on any number of threads", async () => {
    const [edge] = ribbon(14_000, 7);
    const tangles = [1, 2, 3].map((seed) => tangle(1500, seed));
    for (const job of [
      (workers) => writhe(edge, { method: "triples", workers }),
      (workers) => writhe(tangle(4000, 4), { workers }),
      (workers) => linkMatrix(tangles, { workers }),
    ]) {
      expect(await job(undefined)).toEqual(await job(0));
    }
  });

  it("serves more jobs at once than it has workers", async () => {
    const twists = Array.from({ length: Math.min(availableParallelism(), 8) + 6 }, (_, index) => index + 1);
    const results = await Promise.all(twists.map((count) => link(...ribbon(130_000, count))));
    expect(results.map(({ value }) => -value)).toEqual(twists);
  });
});

describe.each([0, undefined])("with workers: %s", (workers) => {
  it("progress rises from above 0 to exactly 1", async () => {
    const seen = [];
    await link(...ribbon(9000, 3), { method: "triples", workers, onProgress: (fraction) => seen.push(fraction) });
    expect(seen.length).toBeGreaterThan(3);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    expect(seen[0]).toBeGreaterThan(0);
    expect(seen.at(-1)).toBe(1);
  });

  it.each([
    ["triples", (options) => link(...ribbon(400_000, 3), { method: "triples", ...options })],
    ["crossings", (options) => link(tangle(100_000, 1), tangle(100_000, 2), options)],
    ["a matrix", (options) => linkMatrix([tangle(100_000, 1), tangle(100_000, 2)], options)],
  ])("a timer can cancel %s that would take many minutes", async (_, start) => {
    const control = new AbortController();
    const reason = new Error("No longer wanted");
    const onProgress = () => setTimeout(() => control.abort(reason));
    await expect(start({ workers, signal: control.signal, onProgress })).rejects.toBe(reason);
  });

  it("a signal that is already aborted stops even a tiny job", () =>
    expect(link(...ribbon(10, 1), { workers, signal: AbortSignal.abort() })).rejects.toMatchObject({
      name: "AbortError",
    }));
});
