// The widget in a real JupyterLab, with the wheel installed.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { newContext, sharedChromium } from "../support/browser.js";
import { curves, drawHopf, press } from "../support/drawing.js";
import { expectBothCurves, part, property, settled, storeValue } from "../support/figure.js";
import { useScratchFolder } from "../support/hosting.js";
import { command, inKernel, kernelIsReady, runCell, startJupyterLab } from "../support/jupyter.js";
import { useWheel } from "../support/wheel.js";

const folder = useScratchFolder();
const wheel = useWheel();
const [requested, thrown] = [[], []];
let lab, context, page;

const [SHOW, HAND_BACK] = Array.from(
  readFileSync("docs/python.md", "utf8")
    .split("## Notebooks")[1]
    .matchAll(/^```python\n(.*?)\n```/gms),
  (block) => block[1],
);

beforeAll(async () => {
  cpSync("examples/sphinx/rings.csv", join(folder, "rings.csv"));
  cpSync("tests/fixtures/simulated", folder, { recursive: true });
  cpSync("tests/python/support.py", join(folder, "tests/python/support.py"));
  lab = await startJupyterLab(wheel.python, folder);
  const options = { painted: true, viewport: { width: 1100, height: 1000 }, reducedMotion: "reduce" };
  context = await newContext(await sharedChromium(), options);
  context.on("request", (request) => requested.push(request.url()));
  page = await context.newPage();
  page.on("pageerror", ({ stack }) => /blob:/.test(stack) && thrown.push(stack));
  await page.goto(lab.notebook("figures"));
  await kernelIsReady(page);
  await inKernel(page, "import linkscope, numpy as np; from tests.python.support import hopf, ribbon");
});

afterAll(async () => {
  await context?.close();
  await lab?.close();
});

async function show(code) {
  await page.evaluate(() => document.querySelector("link-scope")?.setAttribute("data-old", ""));
  await runCell(page, code);
  await page.locator("link-scope:not([data-old])").waitFor();
  return settled(page);
}

const expectInKernel = (expression, value) => expect.poll(() => inKernel(page, `print(${expression})`)).toBe(value);

test("the manual's figure is drawn and proved, and follows the theme", async () => {
  expect(await show(SHOW)).toMatchObject({ status: "certified", value: 2 });
  await expectBothCurves(part(page, "stage"));
  const isDark = () => part(page, "frame").evaluate((frame) => frame.classList.contains("ls-dark"));
  expect(await isDark()).toBe(false);
  await command(page, "apputils:change-theme", { theme: "JupyterLab Dark" });
  await expect.poll(isDark).toBe(true);
  await page.locator("#jupyterlab-splash").waitFor({ state: "detached" });
});

test("what is drawn comes back to Python exactly, and keys stay with the figure", async () => {
  await show("figure = linkscope.show()\nheard = []\nfigure.observe(heard.append, 'curves')\nfigure");
  const link = await drawHopf(page);
  await expectInKernel("len(figure.curves), len(heard[-1].new)", "2 2");
  await expectInKernel(HAND_BACK, String(link));
  const inPython = await inKernel(page, "print([curve.points.ravel().tolist() for curve in figure.curves])");
  expect(JSON.parse(inPython)).toEqual((await curves(page)).map(({ points }) => points.flat()));

  // To JupyterLab, B adds a cell below.
  await page.keyboard.press("b");
  await press(page, "Undo");
  await expectInKernel("len(figure.curves)", "1");
  expect(await page.locator(".jp-Notebook .jp-Cell").count()).toBe(1);
});

test("the drawing is still there when the page is loaded again", async () => {
  const drawn = await curves(page);
  await command(page, "docmanager:save");
  await page.reload();
  await kernelIsReady(page);
  await page.locator("link-scope").waitFor();
  expect(await curves(page)).toEqual(drawn);
});

test("it takes 100,000 points, and follows what Python sets", async () => {
  const code = "figure = linkscope.show(*ribbon(50_000, 7))\nfigure";
  expect(await show(code)).toMatchObject({ status: "certified", value: -7 });
  expect(await property(page, "steps")).toBe(50_000 ** 2);
  await expectBothCurves(part(page, "stage"));
  await inKernel(page, "figure.curves = hopf(); figure.panels = 'stage verdict'; figure.height = 321");
  await expect.poll(async () => (await settled(page))?.value).toBe(-1);
  await expect.poll(async () => (await page.locator("link-scope").boundingBox()).height).toBe(321);
});

test("a trajectory has its cells, and its frame is shared", async () => {
  await show("figure = linkscope.show(linkscope.read(['tilted.xtc', 'tilted.gro']), panels='matrix frames')\nfigure");
  const values = async () => (await storeValue(page, "matrix.pairs"))?.map(({ value }) => value);
  await expect.poll(values).toEqual([2, 1, -1]);
  await inKernel(page, "figure.frame = 2");
  await expect.poll(values).toEqual([2, 1]);
  await part(page, "frames").getByRole("slider").first().press("Home");
  await expectInKernel("figure.frame", "0");
});

test("an edit of more than the server takes in one message comes back too", async () => {
  await show("figure = linkscope.show(np.tile(hopf(1000), (230, 1, 1, 1)), panels='verdict')\nfigure");
  await page.evaluate(() => {
    const { store } = document.querySelector("link-scope");
    store.edit(store.curves.slice(1));
  });
  await expectInKernel("[len(frame) for frame in figure.scene.frames] == [1] + [2] * 229", "True");
});

test("nothing was asked of another host, or of the server for the figure", () => {
  const isLabs = (address) => address.startsWith(lab.url) && !/\.wasm|element|worker\.js/.test(address);
  expect(requested.filter((address) => !/^(blob|data):/.test(address) && !isLabs(address))).toEqual([]);
  expect(thrown).toEqual([]);
});
