import { expect, test } from "vitest";
import {
  asCurves,
  assign,
  camera,
  expectBothCurves,
  loop,
  middleOf,
  part,
  ribbon,
  solved,
  touch,
  useBrowser,
} from "../support/figure.js";

const browser = useBrowser();

/** Where a point in space is on the stage. */
const place = (page, point) => part(page, "stage").evaluate((stage, at) => stage.projection.project(at), point);

async function drag(page, from, dx, dy, button = "left") {
  await page.mouse.move(from.x, from.y);
  await page.mouse.down({ button });
  await page.mouse.move(from.x + dx, from.y + dy, { steps: 3 });
  await page.mouse.up({ button });
}

test("the mouse orbits, pans, zooms about the pointer and fits", async () => {
  const page = await browser.site();
  const box = await part(page, "stage").boundingBox();
  const empty = { x: box.x + 40, y: box.y + 200 };
  const front = await place(page, [0, 0, 1]);
  await drag(page, empty, 60, 0);
  expect((await place(page, [0, 0, 1]))[0]).toBeGreaterThan(front[0] + 20);

  const [x, y] = await place(page, [0, 0, 0]);
  await drag(page, empty, 50, 30, "right");
  const moved = await place(page, [0, 0, 0]);
  expect(moved[0] - x).toBeCloseTo(50);
  expect(moved[1] - y).toBeCloseTo(30);

  const { radius } = await camera(page);
  await page.mouse.move(box.x + moved[0], box.y + moved[1]);
  await page.mouse.wheel(0, -400);
  await expect.poll(async () => (await camera(page)).radius).toBeCloseTo(radius / 2);
  expect(Math.abs((await place(page, [0, 0, 0]))[0] - moved[0])).toBeLessThan(1.5);

  await page.getByRole("button", { name: "Fit to view" }).click();
  expect((await place(page, [0, 0, 0]))[0]).toBeCloseTo(x, 0);
});

test("the keys do the same", async () => {
  const page = await browser.site();
  const surface = part(page, "stage").getByRole("application");
  const start = await camera(page);
  await surface.press("ArrowRight");
  expect((await camera(page)).right).not.toEqual(start.right);
  await surface.press("Shift+ArrowUp");
  expect((await camera(page)).target).not.toEqual(start.target);
  await surface.press("+");
  expect((await camera(page)).radius).toBeLessThan(start.radius);
  await surface.press("0");
  expect((await camera(page)).target).toEqual(start.target);
  await surface.press("Space");
  await page.getByRole("button", { name: "Pause" }).waitFor();
});

test("two fingers zoom", async () => {
  const page = await browser.site({ hasTouch: true });
  const { x, y } = await middleOf(page, "stage");
  const { radius } = await camera(page);
  await touch(
    page,
    [40, 60, 80].map((reach) => [
      { x: x - reach, y },
      { x: x + reach, y },
    ]),
  );
  expect((await camera(page)).radius).toBeCloseTo(radius / 2);
});

test.each([
  ["huge", 1.4e308, 0],
  ["tiny", 1e-310, 0],
  ["far away", 1, 1e12],
])("%s curves are drawn like any others", async (_, size, offset) => {
  const page = await browser.site({ painted: true });
  await assign(page, { curves: [] });
  const loops = ribbon(40, 2).map((points) => points.map((point) => point.map((value) => value * size + offset)));
  await assign(page, { curves: asCurves(loops) });
  expect(await solved(page)).toMatchObject({ status: "certified", value: -2 });
  await expectBothCurves(part(page, "stage"));
});

test("a chain's weights are written on it", async () => {
  const page = await browser.site();
  const points = loop(4, (t) => [Math.cos(t), Math.sin(t), 0]);
  const edges = [[0, 1, 2], [1, 2, 2], [2, 0, 5], [0, 3, 3], [3, 2, 3]]; // prettier-ignore
  await assign(page, { curves: [{ points, edges }] });
  await expect.poll(() => part(page, "stage").locator(".weight text").allTextContents()).toEqual(["×2", "×5", "×3"]);
});
