// Opening pages that hold a <link-scope>, and reading what it shows.
import { PNG } from "pngjs";
import { expect } from "vitest";
import { usePages } from "./pages.js";

export { loop, ribbon } from "./shapes.js";

/** `site(options)` opens the full page, and `host(body, options)` a page of somebody else's. */
export function useBrowser(browserArgs) {
  const { open, pages } = usePages(browserArgs);
  return {
    /** Further files to serve, by path. */
    pages,
    open,
    /** The sum that the first screen plays is taken to its end. */
    async site({ query = "", ...options } = {}) {
      const page = await open(`/site/${query}`, options);
      await solved(page);
      await page.evaluate(() => {
        const { layout, playhead } = document.querySelector("link-scope").store;
        if (layout.panels.includes("welcome")) playhead.advance(Infinity);
      });
      await settled(page);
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

/** By JSON, since Playwright is slow to hand over many small arrays. */
export function assign(page, values) {
  const json = JSON.stringify(values, (_, value) =>
    Object.is(value, -0) || Number.isNaN(value) ? { number: Object.is(value, -0) ? "-0" : "NaN" } : value,
  );
  return page.evaluate(
    (sent) =>
      void Object.assign(
        document.querySelector("link-scope"),
        JSON.parse(sent, (_, value) => (value?.number ? Number(value.number) : value)),
      ),
    json,
  );
}

/** A value in the first figure's store, by a path such as "playhead.playing". */
export const storeValue = (page, path) =>
  page.evaluate(
    (keys) => keys.reduce((part, key) => part?.[key], document.querySelector("link-scope").store),
    path.split("."),
  );

export const camera = (page) => storeValue(page, "camera");

/** Waits until the first figure has nothing left to load, compute or paint, and gives its result. */
export const settled = (page) =>
  page.evaluate(async () => {
    await customElements.whenDefined("link-scope");
    const figure = document.querySelector("link-scope");
    await figure.settled();
    return figure.result;
  });

/** The same, where there must be a result. */
export async function solved(page) {
  const result = await settled(page);
  expect(result, "the result").not.toBeNull();
  return result;
}

/** Unlike `settled`, this does not make a figure load. */
export const expectResult = (page) => expect.poll(() => property(page, "result")).toBeTruthy();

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
  const { data } = PNG.sync.read(png, { checkCRC: false });
  const ink = { blue: 0, orange: 0, glow: 0 };
  for (let at = 0; at < data.length; at += 4) {
    const [red, green, blue] = [data[at], data[at + 1], data[at + 2]];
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
