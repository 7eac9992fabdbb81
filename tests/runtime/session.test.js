import { readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { describe, expect, test, vi } from "vitest";
import { FilesService } from "../../web/api/files/service.ts";
import { toSettings } from "../../web/api/files/settings.ts";
import { Session, withSession } from "../../web/runtime/session.ts";
import { initSync } from "../../web/wasm/files.js";

const module = await WebAssembly.compile(readFileSync("dist/files.wasm"));
initSync({ module });
const TRIANGLE = Buffer.from("0 0 0\n1 0 0\n0 1 0\n");

const service = (script, close) => ({
  script: pathToFileURL(script),
  load: async () => module,
  create: () => Object.assign(new FilesService(), close && { close }),
});

async function read({ calls }, bytes) {
  await calls.open("", bytes.length, toSettings({}));
  await calls.take(bytes, 1);
  return (await calls.take(null, 1)).packed;
}

describe.each([
  ["on a worker", "dist/files.worker.js", true, true],
  ["here, as the work is light", "dist/files.worker.js", false, false],
  ["here, as no worker starts", "dist/missing.worker.js", true, false],
])("a session %s", (_, script, heavy, onWorker) => {
  test("answers, and outlasts a call that throws", async () => {
    const session = await Session.open(service(script), { heavy });
    await expect(read(session, Buffer.from("0 0 0\n1 1\n"))).rejects.toThrow("line 2");
    expect((await read(session, TRIANGLE)).points).toHaveLength(9);
    expect(session.onWorker).toBe(onWorker);
    session.close();
  });

  test("ends with its signal, and rejects with the reason a call under way and any later one", async () => {
    const [control, reason, close] = [new AbortController(), new Error("Not wanted"), vi.fn()];
    const session = await Session.open(service(script, close), { heavy, signal: control.signal });
    const underWay = session.calls.open("", 0, toSettings({}));
    control.abort(reason);
    await expect(underWay).rejects.toBe(reason);
    await expect(session.calls.open("", 0, toSettings({}))).rejects.toBe(reason);
    expect(close).toHaveBeenCalledTimes(onWorker ? 0 : 1);
  });

  test("does not open once its signal has aborted", async () => {
    const [control, task] = [new AbortController(), vi.fn()];
    const opening = withSession(service(script), { heavy, signal: control.signal }, task);
    control.abort();
    await expect(opening).rejects.toMatchObject({ name: "AbortError" });
    expect(task).not.toHaveBeenCalled();
  });
});

test.each([true, false])("the host has a turn before a call only if the work is heavy: %s", async (heavy) => {
  const session = await Session.open(service("dist/missing.worker.js"), { heavy });
  const turn = vi.fn();
  setImmediate(turn);
  await session.calls.open("", 0, toSettings({}));
  expect(turn).toHaveBeenCalledTimes(heavy ? 1 : 0);
});
