// Pages on servers that a test sets up itself.
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { newContext, serve, sharedChromium } from "./browser.js";
import { expectBothCurves, expectResult, part, ribbon, settled, solved, upload, xyz } from "./figure.js";

/** A folder outside the checkout that lasts as long as the test file. */
export function useScratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "linkscope-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * `serve` starts a server for one test. `visit` opens an address, and keeps the page's requests and workers.
 * A test fails if its pages throw or log an error, as they do for a missing file or a breach of a policy.
 */
export function useHosting() {
  let [browser, open, problems] = [undefined, [], []];
  beforeAll(async () => void (browser = await sharedChromium()));
  afterEach(async () => {
    const seen = [...problems];
    for (const item of open.reverse()) await item.close();
    [open, problems] = [[], []];
    expect(seen).toEqual([]);
  });
  return {
    async serve(folder, options) {
      open.push(await serve(folder, options));
      return open.at(-1).url;
    },
    async visit(address, { tolerated = /favicon\.ico/, painted = true, ...options } = {}) {
      const context = await newContext(browser, {
        painted,
        viewport: { width: 1100, height: 800 },
        reducedMotion: "reduce",
        ...options,
      });
      open.push(context);
      const page = Object.assign(await context.newPage(), { requested: [], started: [] });
      context.on("request", (request) => page.requested.push(request.url()));
      page.on("worker", (worker) => page.started.push(worker.url()));
      page.on("pageerror", (error) => problems.push(error.message));
      page.on("console", (message) => {
        const text = `${message.text()} at ${message.location().url}`;
        if (message.type() === "error" && !tolerated.test(text)) problems.push(text);
      });
      await page.goto(address);
      return page;
    },
  };
}

/** Waits until the page's first figure has proved this linking number and drawn both curves. */
export async function expectFigure(page, value) {
  await page.locator("link-scope").first().scrollIntoViewIfNeeded();
  await expectResult(page);
  expect(await solved(page)).toMatchObject({ status: "certified", value });
  await expectBothCurves(part(page, "stage"));
}

/** Runs in a page: reads a file and sums its curves, both large enough to go to workers. */
export async function useWorkers({ link, parse }) {
  const rows = (count, at) =>
    Array.from({ length: count }, (_, index) => at((2 * Math.PI * index) / count).join(" ")).join("\n");
  const first = rows(30_000, (t) => [Math.cos(t), Math.sin(t), 0]);
  const second = rows(1500, (t) => [1 + Math.cos(t), 0, Math.sin(t)]);
  const { curves } = await parse(`${first}\n\n${second}`);
  return link(...curves, { method: "triples" });
}

/** Opens a file that needs chunks, a module and a worker that the page's first screen does not. */
export async function expectLargeFile(page, vertices = 100) {
  const workers = [];
  page.on("worker", (worker) => workers.push(worker));
  await upload(page, { "large.txt": `${xyz(ribbon(vertices, 7))}\n${`#${" ".repeat(999)}\n`.repeat(1100)}` });
  await expect.poll(async () => Math.abs((await settled(page))?.value)).toBe(7);
  expect(workers.length).toBeGreaterThan(0);
}
