// Drawing on the stage with real input. Places are pixels from the stage's middle, with y down.
import { expect } from "vitest";
import { middleOf, part, property, storeValue, touch } from "./figure.js";

const along = (count, laps, at) => Array.from({ length: count + 1 }, (_, k) => at((2 * Math.PI * laps * k) / count));

export const circle = (x, y, radius, { count = 16, laps = 1, wobble = 0 } = {}) =>
  along(count, laps, (t) => {
    const reach = radius + wobble * (Math.sin(4.3 * t) + t / 4);
    return [x + reach * Math.cos(t), y + reach * Math.sin(t)];
  });

export const trefoil = (scale) =>
  along(36, 1, (t) => [scale * (Math.sin(t) + 2 * Math.sin(2 * t)), scale * (Math.cos(t) - 2 * Math.cos(2 * t))]);

async function onPage(page, places) {
  const middle = await middleOf(page, "stage");
  return places.map(([x, y]) => ({ x: middle.x + x, y: middle.y + y }));
}

/** Each presses at the first place, goes through the others and lets go. */
export const devices = {
  async mouse(page, places, { release = true } = {}) {
    for (const [index, { x, y }] of (await onPage(page, places)).entries()) {
      await page.mouse.move(x, y);
      if (index === 0) await page.mouse.down();
    }
    if (release) await page.mouse.up();
  },
  async pen(page, places) {
    const session = await page.context().newCDPSession(page);
    const send = (type, place) =>
      session.send("Input.dispatchMouseEvent", { type, ...place, button: "left", clickCount: 1, pointerType: "pen" });
    const points = await onPage(page, places);
    for (const [index, place] of points.entries()) await send(index === 0 ? "mousePressed" : "mouseMoved", place);
    await send("mouseReleased", points.at(-1));
    await session.detach();
  },
  async finger(page, places) {
    const steps = (await onPage(page, places)).map((place) => [place]);
    await touch(page, steps);
  },
};

export const press = (page, name) => page.getByRole("button", { name, exact: true }).click();

export async function type(page, ...keys) {
  for (const key of keys.flat()) await page.keyboard.press(key);
}

/** The curves with their coordinates as plain arrays. */
export async function curves(page) {
  // As text, which Playwright hands over far sooner than a list of numbers.
  const all = await page.evaluate(() =>
    document.querySelector("link-scope").store.curves.map((curve) => ({
      ...curve,
      points: Array.from(curve.points, (value) => (Object.is(value, -0) ? "-0" : value)).join(),
    })),
  );
  return all.map((curve) => ({ ...curve, points: curve.points.split(",").map(Number) }));
}

export const message = (page) => page.evaluate(() => document.querySelector("link-scope").store.notices.message?.text);

export const expectCount = (page, count) => expect.poll(() => storeValue(page, "curves.length")).toBe(count);

export async function proved(page) {
  const result = await property(page, "result");
  return result?.status === "certified" ? result.value + 0 : result?.status;
}

export const expectProved = (page, value) => expect.poll(() => proved(page)).toBe(value);

/** The crossings that are marked on the stage, from top to bottom. */
export async function signs(page) {
  const { width, height } = await part(page, "stage").boundingBox();
  const found = await page.locator("g.sign").evaluateAll((all) => all.map(({ dataset }) => ({ ...dataset })));
  return found
    .map(({ sign, x, y }) => ({ sign, place: [x - width / 2, y - height / 2] }))
    .sort((a, b) => a.place[1] - b.place[1]);
}

/** Gives the linking number. */
export async function drawHopf(page, device = devices.mouse, manner = {}) {
  await press(page, "Draw");
  await device(page, circle(-50, 0, 85, manner));
  await device(page, circle(50, 0, 85, manner));
  await expectCount(page, 2);
  await expect.poll(async () => Math.abs(await proved(page))).toBe(1);
  await expect.poll(() => signs(page)).toHaveLength(2);
  return proved(page);
}
