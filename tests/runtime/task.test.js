import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { pack } from "../../web/api/packed.ts";
import { tasks } from "../../web/api/analysis-tasks.ts";
import { runTask, SLOW, taskMessages } from "../../web/runtime/task.ts";
import { initSync } from "../../web/wasm/analysis.js";

const wasm = await WebAssembly.compile(readFileSync("dist/analysis.wasm"));
initSync({ module: wasm });
const TRIANGLE = pack({ frames: [[{ points: Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0) }]] });
const [WORKER, MISSING] = ["dist/analysis.worker.js", "dist/missing.worker.js"];
const HERE = "written here";

/** The worker has the real task `write`, so the outcome tells on which thread it was made. */
const moduleOf = (script, write) => ({ script: pathToFileURL(script), load: async () => wasm, tasks: { write } });
const write = async (module, options, format = "xyz") => {
  const outcome = await runTask(module, ["write", ...TRIANGLE, format], options);
  return outcome === HERE ? "here" : (expect(String(Buffer.from(outcome))).toMatch("0 1 0"), "on a worker");
};
const yielding = (...steps) =>
  function* () {
    yield* steps;
    return HERE;
  };

test.each([
  ["light work", "here", WORKER, {}, []],
  ["heavy work", "on a worker", WORKER, { heavy: true }, []],
  ["heavy work with no workers allowed", "here", WORKER, { heavy: true, workers: 0 }, []],
  ["heavy work where no worker starts", "here", MISSING, { heavy: true }, []],
  ["work that says it is slow", "on a worker", WORKER, {}, [SLOW]],
  ["the same with no workers allowed", "here", WORKER, { workers: 0 }, [SLOW]],
  ["the same where no worker starts", "here", MISSING, {}, [SLOW]],
  ["work that has used up its patience", "on a worker", WORKER, { patienceMs: -1 }, []],
])("%s is done %s", async (_, place, script, options, steps) => {
  expect(await write(moduleOf(script, yielding(...steps)), options)).toBe(place);
});

describe.each([
  ["on a worker", WORKER, true],
  ["here", WORKER, false],
  ["here, as no worker starts", MISSING, true],
])("a task %s", (_, script, heavy) => {
  test("rejects with what it throws", () =>
    expect(write(moduleOf(script, tasks.write), { heavy }, "stl")).rejects.toThrow("“stl” is not a format"));

  test("does not start once its signal has aborted", async () => {
    const [control, reason, start] = [new AbortController(), new Error("Not wanted"), vi.fn(yielding())];
    const running = write(moduleOf(script, start), { heavy, signal: control.signal });
    control.abort(reason);
    await expect(running).rejects.toBe(reason);
    expect(start).not.toHaveBeenCalled();
  });
});

test("endless work leaves the host its turns, reports rising progress, and is cleaned up when it is cancelled", async () => {
  const [control, reason, shares, cleanUp] = [new AbortController(), new Error("Not wanted"), [], vi.fn()];
  function* endless() {
    try {
      for (let step = 2; ; step++) yield 1 - 1 / step;
    } finally {
      cleanUp();
    }
  }
  const onProgress = (share) => shares.push(share) === 3 && setImmediate(() => control.abort(reason));
  await expect(write(moduleOf(WORKER, endless), { signal: control.signal, onProgress })).rejects.toBe(reason);
  expect([shares.toSorted((a, b) => a - b), cleanUp.mock.calls.length]).toEqual([shares, 1]);
});

test("each message gets its reply, and a task that is left is cleaned up", async () => {
  const cleanUp = vi.fn();
  function* adding() {
    try {
      for (let sum = 0; ;) sum += yield { sum };
    } finally {
      cleanUp();
    }
  }
  const messages = taskMessages(moduleOf(WORKER, adding), ["write"], {});
  const sums = [await messages.next(), await messages.next(2), await messages.next(3)].map(({ value }) => value.sum);
  await messages.return();
  expect([sums, cleanUp.mock.calls.length]).toEqual([[0, 2, 5], 1]);
});
