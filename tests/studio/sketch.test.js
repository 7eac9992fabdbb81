import { describe, expect, test } from "vitest";
import {
  circle,
  curves,
  devices,
  drawHopf,
  expectCount,
  expectProved,
  message,
  press,
  proved,
  signs,
  trefoil,
  type,
} from "../support/drawing.js";
import { expectBothCurves, storeValue, part, property, solved, useBrowser } from "../support/figure.js";

const { site, host, pages } = useBrowser();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
const { mouse } = devices;

describe.each([
  ["mouse", {}, { laps: 1.3, wobble: 4, count: 24 }],
  ["pen", {}, { laps: 0.8, wobble: 3 }],
  ["finger", PHONE, { laps: 1.1, count: 9 }],
])("with a %s", (name, options, manner) => {
  const device = devices[name];

  test("two circles are a Hopf link, a flip unlinks it, undo links it, and a drag takes it apart", async () => {
    const page = await site({ ...options, painted: true });
    const link = await drawHopf(page, device, manner);
    await expectBothCurves(part(page, "stage"));
    const [drawn, [upper, lower]] = [await curves(page), await signs(page)];

    await device(page, [upper.place]);
    await expectProved(page, 0);
    expect((await signs(page)).map(({ sign }) => sign)).toEqual([link > 0 ? "−1" : "+1", lower.sign]);

    await press(page, "Undo");
    await expectProved(page, link);
    expect(await curves(page)).toEqual(drawn);

    await press(page, "Edit");
    await press(page, "Move");
    await device(
      page,
      [-35, -10, 20, 50, 70].map((x) => [x, 0]),
    );
    await expectProved(page, 0);
    await expect.poll(() => page.locator(".passage").textContent()).toMatch(/B passed through A\s+Lk −?1 → 0/);
    expect((await curves(page))[0]).toEqual(drawn[0]);
  });

  test("a trefoil has a writhe near 3", async () => {
    const page = await site(options);
    await press(page, "Draw");
    await device(page, trefoil(50));
    await expectCount(page, 1);
    expect(Math.abs(Math.abs((await solved(page)).value) - 3)).toBeLessThan(0.3);
    expect(await signs(page)).toHaveLength(3);
  });
});

test("Draw starts an empty sheet, and the keys undo and redo each step back to what was there", async () => {
  const page = await site();
  const example = await curves(page);
  await drawHopf(page);
  const drawn = await curves(page);
  await type(page, "Control+z", "Control+z");
  expect(await curves(page)).toEqual([]);
  await page.evaluate(() => document.querySelector("link-scope").shadowRoot.activeElement.blur());
  await type(page, "Control+z");
  expect(await curves(page)).toEqual(example);
  expect((await storeValue(page, "layout")).tool).toBe(undefined);
  await type(page, "Control+Shift+z", "Control+y");
  await press(page, "Redo");
  expect((await storeValue(page, "layout")).tool).toBe("sketch");
  expect(await curves(page)).toEqual(drawn);
});

test("strokes made while the studio is still loading are kept", async () => {
  const page = await site({ fresh: true });
  const { promise: released, resolve: release } = gate();
  await page.route("**/studio.wasm", (route) => released.then(() => route.continue()));
  await press(page, "Draw");
  await mouse(page, circle(-50, 0, 85));
  await mouse(page, circle(50, 0, 85));
  expect(await curves(page)).toEqual([]);
  release();
  await expect.poll(async () => Math.abs(await proved(page))).toBe(1);
});

test("so are a polygon's keys", async () => {
  const { promise: released, resolve: release } = gate();
  const page = await site({ route: ["**/studio.wasm", (route) => released.then(() => route.continue())] });
  await press(page, "Draw");
  await page.locator(".guide").first().waitFor({ state: "attached" });
  const corner = (key) => [...Array(3).fill(`Arrow${key}`), "Enter"];
  await type(page, "Enter", corner("Right"), corner("Down"), corner("Down"), "Backspace", "c");
  release();
  await solved(page);
  expect((await curves(page)).map(({ points }) => points.length / 3)).toEqual([3]);
});

function gate() {
  let resolve;
  return { promise: new Promise((given) => (resolve = given)), resolve };
}

test("clicks place corners, which can be undone, and the first corner or a double click closes", async () => {
  const page = await site();
  const click = async (...places) => {
    for (const place of places) await mouse(page, [place]);
  };
  await press(page, "Draw");
  await click([-150, -80], [40, -80], [40, 80], [0, 150]);
  await expect.poll(() => page.locator("circle.handle").count()).toBe(4);
  await press(page, "Undo");
  await click([-150, 80], [-148, -78]);
  await expectCount(page, 1);
  expect((await curves(page))[0].points).toHaveLength(4 * 3);
  await click([-40, 0], [150, -60], [150, 60], [150, 60]);
  await expectCount(page, 2);
  expect(Math.abs((await solved(page)).value)).toBe(1);
});

test("a stray tap, a straight swipe and a scribble spoil nothing", async () => {
  const page = await site();
  await press(page, "Draw");
  await mouse(page, [[200, 100]]);
  await mouse(page, [
    [-200, -100],
    [-100, -100],
    [0, -99],
  ]);
  await expect.poll(() => page.locator("circle.end").count()).toBe(2);
  await press(page, "Done");
  await expect.poll(() => message(page)).toMatch(/straight line/);
  await press(page, "Add loop");
  await mouse(page, circle(0, 0, 90));
  await mouse(
    page,
    Array.from({ length: 30 }, (_, k) => [140 * Math.sin(2.1 * k), 120 * Math.cos(3.7 * k)]),
  );
  await expectCount(page, 2);
  expect((await solved(page)).status).toBe("certified");
  expect(await page.locator("circle.handle").count()).toBe(0);
});

test("a loop added to an example leaves it as it was, and is paired with the curve that it crosses", async () => {
  const page = await site({ query: "?example=trefoil" });
  const [knot] = await curves(page);
  await press(page, "Add loop");
  await mouse(page, circle(0, 0, 150));
  await expectCount(page, 2);
  expect((await curves(page))[0]).toEqual(knot);
  expect(await storeValue(page, "selection")).toEqual({ a: 0, b: 1 });
  // The trefoil's own three crossings are positive.
  const values = (await signs(page)).map(({ sign }) => (sign === "+1" ? 1 : -1));
  expect(values).toHaveLength(9);
  expect(2 * (await solved(page)).value).toBe(values.reduce((sum, value) => sum + value) - 3);
});

test("the keyboard alone draws a link and flips a crossing, and each step is announced", async () => {
  const page = await site();
  const go = (key, times) => Array(times).fill(`Arrow${key}`);
  const square = ["Enter", ...go("Right", 8), "Enter", ...go("Down", 8), "Enter", ...go("Left", 8), "Enter", "c"];
  await page.getByRole("button", { name: "Draw", exact: true }).press("Enter");
  await page.locator(".guide").first().waitFor({ state: "attached" });
  await type(page, square);
  await expectCount(page, 1);
  await type(page, go("Right", 4), go("Up", 4), square);
  await expectCount(page, 2);
  expect(Math.abs((await solved(page)).value)).toBe(1);
  await type(page, "n");
  expect(await storeValue(page, "notices.announcement")).toMatch(/^Crossing 1 of 2: [AB] over [AB], [+−]1/);
  await type(page, "f");
  await expectProved(page, 0);
});

test("without WebGL the sheet is a diagram, and drawing works as before", async () => {
  const page = await site({ init: () => (HTMLCanvasElement.prototype.getContext = () => null) });
  const link = await drawHopf(page);
  await mouse(page, [(await signs(page))[0].place]);
  await expectProved(page, 0);
  await press(page, "Undo");
  await expectProved(page, link);
  await expectBothCurves(part(page, "stage"));
});

test("all the tools work under a strict Content Security Policy", async () => {
  const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";
  pages["/strict.html"] = `<!doctype html><meta http-equiv="Content-Security-Policy" content="${policy}">
    <script type="module" src="element.js"></script>
    <link-scope example="hopf" editable></link-scope>`;
  const init = () => addEventListener("securitypolicyviolation", (event) => (window.broken = event.violatedDirective));
  const page = await host("", { init });
  await page.goto(new URL("strict.html", page.url()).href);
  await drawHopf(page);
  await press(page, "Edit");
  await press(page, "More");
  await mouse(page, [
    [-35, 0],
    [30, 0],
    [90, 0],
  ]);
  await expectProved(page, 0);
  for (const name of ["Diagram", "Formula", "Add to scene"]) await press(page, name);
  await expectCount(page, 3);
  await page.locator(".counts[data-plus]").waitFor();
  expect(await page.evaluate(() => window.broken)).toBe(undefined);
});

test("an editable element is drawn in too, and leaves its host's keys, address and storage alone", async () => {
  const page = await host(`<link-scope example="hopf" editable></link-scope><button>Other</button>`);
  await solved(page);
  await page.evaluate(() =>
    document.querySelector("link-scope").addEventListener("change", () => (window.changed = true)),
  );
  await drawHopf(page);
  await page.getByRole("button", { name: "Other" }).press("Control+z");
  expect(await property(page, "curves")).toHaveLength(2);
  await page.getByRole("application").press("Control+z");
  expect(await property(page, "curves")).toHaveLength(1);
  const traces = () => [window.changed, location.hash, localStorage.length, sessionStorage.length];
  expect(await page.evaluate(traces)).toEqual([true, "", 0, 0]);
});
