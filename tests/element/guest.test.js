import { describe, expect, test } from "vitest";
import {
  assign,
  camera,
  expectBothCurves,
  expectResult,
  frames,
  middleOf,
  part,
  property,
  solved,
  textOf,
  touch,
  useBrowser,
} from "../support/figure.js";

const browser = useBrowser();
const TAG = '<link-scope example="hopf"></link-scope>';
const GAP = '<div style="height: 3000px"></div>';
const scrolled = (page) => page.evaluate(() => scrollY);

/** Keeps count of what a figure asks of the browser. */
function watchResources() {
  window.used = { contexts: [], draws: 0, frames: 0, buffers: 0 };
  const after = (owner, name, note) => {
    const original = owner[name];
    owner[name] = function (...given) {
      const value = original.apply(this, given);
      note(value, given);
      return value;
    };
  };
  after(HTMLCanvasElement.prototype, "getContext", (gl, [kind]) => kind === "webgl2" && window.used.contexts.push(gl));
  after(WebGL2RenderingContext.prototype, "drawElements", () => window.used.draws++);
  after(WebGL2RenderingContext.prototype, "createBuffer", () => window.used.buffers++);
  after(WebGL2RenderingContext.prototype, "deleteBuffer", () => window.used.buffers--);
  after(window, "requestAnimationFrame", () => window.used.frames++);
}
const used = (page) =>
  page.evaluate(() => ({
    ...window.used,
    contexts: window.used.contexts.map((gl) => (gl.isContextLost() ? "lost" : "live")),
  }));

describe("loading", () => {
  test("waits until the figure is scrolled into view", async () => {
    const page = await browser.host(GAP + TAG, { fresh: true });
    await page.evaluate(() => customElements.whenDefined("link-scope").then(() => undefined));
    await frames(page, 10);
    expect(page.requested.filter((path) => /wasm|figure|panel/.test(path))).toEqual([]);
    const reserved = (await page.locator("link-scope").boundingBox()).height;
    await page.locator("link-scope").scrollIntoViewIfNeeded();
    await expectResult(page);
    expect(await solved(page)).toMatchObject({ value: 1 });
    await part(page, "stage").waitFor();
    expect(Math.abs((await page.locator("link-scope").boundingBox()).height - reserved)).toBeLessThan(20);
  });

  test("does not wait when it is eager", async () => {
    const page = await browser.host(`${GAP}<link-scope example="hopf" loading="eager"></link-scope>`);
    await expectResult(page);
    expect(await solved(page)).toMatchObject({ value: 1 });
  });
});

describe("drawing", () => {
  test("stops when nothing changes, and a step repaints no tubes", async () => {
    const page = await browser.host(TAG, { painted: true, init: watchResources });
    await solved(page);
    await expectBothCurves(part(page, "stage"));
    const before = await used(page);
    await assign(page, { step: 10 });
    await frames(page, 20);
    expect(await used(page)).toEqual({ ...before, frames: before.frames + 20 });
    await part(page, "stage").getByRole("application").press("ArrowLeft");
    await expect.poll(async () => (await used(page)).draws).toBeGreaterThan(before.draws);
  });

  test("twenty figures share one WebGL context", async () => {
    const small = (_, index) =>
      `<link-scope example="hopf" panels="stage" style="float: left; width: ${200 + index}px; height: 210px"></link-scope>`;
    const page = await browser.host(Array.from({ length: 20 }, small).join(""), {
      painted: true,
      init: watchResources,
    });
    for (let index = 0; index < 20; index++) await expectBothCurves(page.locator("link-scope").nth(index));
    expect((await used(page)).contexts).toEqual(["live"]);
  });

  test("goes on after the context is lost", async () => {
    const page = await browser.host(TAG, { painted: true, init: watchResources });
    await expectBothCurves(part(page, "stage"));
    await page.evaluate(() => window.used.contexts[0].getExtension("WEBGL_lose_context").loseContext());
    await assign(page, { curves: [] });
    await assign(page, { example: "solomon" });
    await solved(page);
    await expectBothCurves(part(page, "stage"));
    expect((await used(page)).contexts).toEqual(["lost", "live"]);
  });
});

test("removal frees the buffers, the sum and at last the context, and a figure that is put back works", async () => {
  const page = await browser.host(TAG + TAG, {
    painted: true,
    init: watchResources,
    viewport: { width: 1000, height: 1000 },
  });
  for (const index of [0, 1]) await expectBothCurves(page.locator("[part~=stage]").nth(index));
  await solved(page);
  await assign(page, { step: 50 });
  const { buffers } = await used(page);
  const remove = () =>
    page.evaluate(() => {
      const figure = document.querySelector("link-scope");
      window.first ??= figure;
      figure.remove();
      return figure.store.playhead.trace;
    });
  expect(await remove()).toBeUndefined();
  expect(await used(page)).toMatchObject({ buffers: buffers / 2, contexts: ["live"] });
  await remove();
  expect(await used(page)).toMatchObject({ buffers: 0, contexts: ["lost"] });

  await page.evaluate(() => document.body.append(window.first));
  expect(await solved(page)).toMatchObject({ value: 1 });
  expect(await property(page, "step")).toBe(50);
  await expectBothCurves(part(page, "stage"));
});

describe("until it is engaged, a figure leaves to the page", () => {
  test("the wheel and the keys", async () => {
    const page = await browser.host(TAG + GAP, { painted: true });
    await expectBothCurves(part(page, "stage"));
    const start = await camera(page);
    const { x, y } = await middleOf(page, "stage");
    await page.mouse.move(x, y);
    await page.mouse.wheel(0, 60);
    await expect.poll(() => scrolled(page)).toBe(60);
    await page.keyboard.press("ArrowDown");
    await expect.poll(() => scrolled(page)).toBe(100);
    expect(await camera(page)).toEqual(start);

    await page.mouse.click(x, y);
    await page.mouse.wheel(0, 60);
    await page.keyboard.press("ArrowDown");
    await expect.poll(async () => (await camera(page)).radius).toBeGreaterThan(start.radius);
    expect((await camera(page)).up).not.toEqual(start.up);
    expect(await scrolled(page)).toBe(100);

    await page.keyboard.press("Escape");
    await page.mouse.move(x + 30, y);
    await page.mouse.wheel(0, 60);
    await expect.poll(() => scrolled(page)).toBe(160);
  });

  test("vertical swipes", async () => {
    const swipe = async (page) => {
      const { x, y } = await middleOf(page, "stage");
      await touch(
        page,
        [0, 30, 60, 90].map((up) => [{ x, y: y + 45 - up }]),
      );
    };
    const open = async () => {
      const page = await browser.host(TAG + GAP, { painted: true, hasTouch: true });
      await expectBothCurves(part(page, "stage"));
      return [page, await camera(page)];
    };
    const [passing, start] = await open();
    await swipe(passing);
    await expect.poll(() => scrolled(passing)).toBeGreaterThan(0);
    expect(await camera(passing)).toEqual(start);

    const [engaged] = await open();
    await part(engaged, "stage").tap();
    await frames(engaged, 3);
    await swipe(engaged);
    expect((await camera(engaged)).up).not.toEqual(start.up);
    expect(await scrolled(engaged)).toBe(0);
  });
});

test("using and editing a figure never writes the host's address or storage", async () => {
  const page = await browser.host('<link-scope example="hopf" editable></link-scope>', { fresh: true });
  await solved(page);
  const address = page.url();
  const entries = await page.evaluate(() => history.length);
  for (const name of ["Play", "Draw", "Undo"]) await page.getByRole("button", { name }).click();
  expect(await solved(page)).toMatchObject({ value: 1 });
  expect([page.url(), await page.evaluate(() => history.length)]).toEqual([address, entries]);
  await page.reload();
  expect(await page.context().storageState({ indexedDB: true })).toEqual({ cookies: [], origins: [] });
  expect(await page.evaluate(() => sessionStorage.length)).toBe(0);
});

describe("without WebGL", () => {
  const plainBrowser = useBrowser(["--disable-3d-apis"]);

  test("the stage shows the diagram, and the dial and the numbers work", async () => {
    const page = await plainBrowser.host(TAG);
    await part(page, "stage").locator("link-scope-diagram").waitFor();
    await expectBothCurves(part(page, "stage"));
    await solved(page);
    expect(await textOf(page, "verdict")).toContain("Linking number 1, certified");
    expect(await textOf(page, "dial")).toContain("+1 net count");
    await assign(page, { step: 0 });
    expect(await textOf(page, "dial")).toContain("0 net count");
  });
});
