// Opening pages that hold a <link-scope>, and reading what it shows.
import { PNG } from "pngjs";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium, serve } from "./browser.js";

export { loop, ribbon } from "./shapes.js";

/**
 * Gives a test file a browser and the built files. `site(options)` opens the full page and `host(body, options)`
 * a page of somebody else's. Pages are closed after each test, which fails if one has thrown.
 */
export function useBrowser(browserArgs = []) {
  const pages = {};
  let [browser, server, contexts, errors] = [undefined, undefined, [], []];
  beforeAll(async () => {
    [browser, server] = await Promise.all([launchChromium(browserArgs), serve("dist", { pages })]);
  });
  afterEach(async () => {
    await Promise.all(contexts.map((context) => context.close()));
    const thrown = errors;
    [contexts, errors] = [[], []];
    expect(thrown).toEqual([]);
  });
  afterAll(() => Promise.all([browser.close(), server.close()]));

  async function open(path, { init, route, ...options } = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 720 }, ...options });
    contexts.push(context);
    const page = await context.newPage();
    page.setDefaultTimeout(90_000);
    page.on("pageerror", (error) => errors.push(error.message));
    page.requested = [];
    page.on("request", (request) => page.requested.push(new URL(request.url()).pathname));
    if (init) await page.addInitScript(init);
    if (route) await page.route(...route);
    await page.goto(server.url + path);
    return page;
  }
  return {
    /** Further files to serve, by path. */
    pages,
    async site({ query = "", ...options } = {}) {
      const page = await open(`/site/${query}`, options);
      await solved(page);
      return page;
    },
    host(body, options) {
      pages["/host.html"] =
        `<!doctype html><html lang="en"><title>Host</title><script type="module" src="element.js"></script><body>${body}`;
      return open("/host.html", options);
    },
  };
}

/** A property of the first figure. */
export const property = (page, name) => page.evaluate((key) => document.querySelector("link-scope")[key], name);

export const assign = (page, values) =>
  page.evaluate((given) => void Object.assign(document.querySelector("link-scope"), given), values);

/** A value in the first figure's store, by a path such as "playhead.playing". */
export const storeValue = (page, path) =>
  page.evaluate(
    (keys) => keys.reduce((part, key) => part?.[key], document.querySelector("link-scope").store),
    path.split("."),
  );

export const camera = (page) => storeValue(page, "camera");

/** Waits for the result and the sum, and gives the result. */
export async function solved(page) {
  await page.waitForFunction(() => {
    const figure = document.querySelector("link-scope");
    return figure.result && figure.store.playhead.trace;
  });
  return property(page, "result");
}

export const part = (page, name) => page.locator(`link-scope [part~=${name}]`).first();

/** A part's text as it is read, across its shadow root. */
export const textOf = (page, name) =>
  part(page, name).evaluate((panel) => panel.shadowRoot.textContent.replace(/\s+/g, " ").trim());

/** The middle of a part, in the page's pixels. */
export async function middleOf(page, name) {
  const { x, y, width, height } = await part(page, name).boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

export const frames = (page, count) =>
  page.evaluate(async (left) => {
    while (left-- > 0) await new Promise(requestAnimationFrame);
  }, count);

/** How many of a picture's pixels have the hue of the first curve, of the second, and of the glow. */
export function inkIn(png) {
  const { data } = PNG.sync.read(png);
  const ink = { blue: 0, orange: 0, glow: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = data.subarray(at, at + 3);
    if (blue > red + 60 && blue > green + 20) ink.blue++;
    else if (red > blue + 80) ink[(green - blue) / (red - blue) > 0.68 ? "glow" : "orange"]++;
  }
  return ink;
}

/** Waits until a stage really shows both curves. */
export async function expectBothCurves(stage) {
  const fainter = async () => {
    const { blue, orange } = inkIn(await stage.screenshot());
    return Math.min(blue, orange);
  };
  await expect.poll(fainter).toBeGreaterThan(300);
}

export const xyz = (loops) => loops.map((points) => points.map((point) => point.join(" ")).join("\n")).join("\n\n");

export const asCurves = (loops) => loops.map((points) => ({ points }));

export const upload = (page, files) =>
  page.setInputFiles(
    "input[type=file]",
    Object.entries(files).map(([name, text]) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) })),
  );

/** Sends real touch events: each step lists where the fingers are. */
export async function touch(page, steps) {
  const session = await page.context().newCDPSession(page);
  for (const [index, fingers] of [...steps, []].entries()) {
    const type = index === 0 ? "touchStart" : fingers.length > 0 ? "touchMove" : "touchEnd";
    await session.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: fingers.map(({ x, y }, id) => ({ x, y, id })),
    });
    await frames(page, 1);
  }
  await session.detach();
}
