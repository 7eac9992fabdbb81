import { expect, test } from "vitest";
import { loadAxe } from "../support/axe.js";
import { asCurves, assign, part, ribbon, solved, useBrowser } from "../support/figure.js";

const browser = useBrowser();
const focused = (page) => page.evaluate(() => document.activeElement.textContent.trim());
const background = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);

test("a menu and a drawer work from the keyboard, and give the focus back", async () => {
  const page = await browser.site();
  await page.getByRole("button", { name: "Explain" }).press("Enter");
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await part(page, "film").waitFor();
  expect(await focused(page)).toBe("Explain");

  await page.getByRole("button", { name: "Gallery" }).press("Enter");
  await page.locator("h2:focus", { hasText: "Gallery" }).waitFor();
  await page.keyboard.press("Escape");
  expect(await page.getByRole("heading", { name: "Gallery" }).count()).toBe(0);
  expect(await focused(page)).toBe("Gallery");
});

test("pointing at a tube lights a pair for the other views", async () => {
  const page = await browser.site({ query: "?panels=stage+pair-map" });
  await part(page, "pair-map").waitFor();
  const { x, y } = await part(page, "stage").evaluate((stage) => {
    const { points } = stage.store.curves[0];
    const [x, y] = stage.projection.project([12, 13, 14].map((at) => (points[at] + points[at + 3]) / 2));
    const { left, top } = stage.getBoundingClientRect();
    return { x: left + x, y: top + y };
  });
  await page.mouse.move(x, y);
  expect(await page.evaluate(() => document.querySelector("link-scope").store.playhead.hover)).toMatchObject({
    row: 4,
  });
  expect(await part(page, "stage").locator(".vector").count()).toBe(4);
});

test("the theme follows the system until one is chosen, which is then remembered", async () => {
  const page = await browser.site();
  const light = await background(page);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByRole("button", { name: "Light theme" }).waitFor();
  expect(await background(page)).not.toBe(light);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => background(page)).toBe(light);
  await page.emulateMedia({ colorScheme: "dark" });
  await page.getByRole("button", { name: "Light theme" }).click();
  await page.reload();
  await solved(page);
  expect(await background(page)).toBe(light);
});

test.each([
  ["flashes", "no-preference", 1],
  ["does not flash under reduced motion", "reduce", 0],
])("at a crossing the cut %s", async (_, reducedMotion, flashes) => {
  const page = await browser.site({ reducedMotion });
  await assign(page, { step: 0 });
  const running = await part(page, "dial").evaluate(async (dial) => {
    dial.store.playhead.toNextCrossing();
    await dial.updateComplete;
    return dial.shadowRoot.getAnimations().length;
  });
  expect(running).toBe(flashes);
});

test.each(["light", "dark"])(
  "axe finds no fault in a %s trajectory with a matrix, notes and an error",
  async (colorScheme) => {
    const page = await browser.site({ colorScheme });
    const frame = asCurves([...ribbon(30, 2), ribbon(30, 0)[0].map(([x, y]) => [x + 1.5, 0.01, y])]);
    await page.evaluate((curves) => {
      const { store } = document.querySelector("link-scope");
      store.load({ curves, frames: [curves, curves], notes: ["Read 2 frames."] });
      store.notices.fail("Line 4: this is no number.");
    }, frame);
    await part(page, "matrix").getByText("other pairs 0").waitFor();
    await page.getByRole("slider", { name: "Frame" }).waitFor();
    await page.getByRole("button", { name: "Explain" }).click();
    await loadAxe(page);
    const { violations } = await page.evaluate(() => window.axe.run());
    expect(violations.map(({ id, nodes }) => [id, nodes.map(({ target }) => target)])).toEqual([]);
  },
);
