import { describe, expect, test } from "vitest";
import {
  assign,
  expectBothCurves,
  inkIn,
  part,
  property,
  ribbon,
  solved,
  textOf,
  upload,
  useBrowser,
} from "../support/figure.js";

const browser = useBrowser();
const button = (page, name) => page.getByRole("button", { name, exact: true });

function vect(loops) {
  const counts = loops.map((points) => -points.length).join(" ");
  const rows = loops.flat().map((point) => point.join(" "));
  return ["VECT", `${loops.length} ${rows.length} 0`, counts, loops.map(() => 0).join(" "), ...rows, ""].join("\n");
}

describe("the first screen", () => {
  test("is a solved Hopf link, with every panel in sight on a projector", async () => {
    const page = await browser.site({ painted: true });
    expect(await textOf(page, "verdict")).toContain("Linking number 1, certified");
    await expectBothCurves(part(page, "stage"));
    for (const name of ["stage", "dial", "verdict", "transport"]) {
      const { y, height } = await part(page, name).boundingBox();
      expect(y + height, name).toBeLessThanOrEqual(720);
    }
    expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(720);
    for (const name of ["Play", "Draw", "Undo"])
      expect(await page.getByRole("button", { name, exact: true }).count(), name).toBe(1);
    expect(await page.locator("link-scope").count()).toBe(1);
    expect(await page.locator("input[type=file]").count()).toBe(1);
    expect(await page.getByRole("button", { name: "Dismiss" }).count()).toBe(0);
  });

  test("stacks on a phone, with nothing cut off at the side", async () => {
    const page = await browser.site({ viewport: { width: 360, height: 800 } });
    let bottom = 0;
    for (const name of ["stage", "verdict", "dial", "transport"]) {
      const { x, y, width, height } = await part(page, name).boundingBox();
      expect(y, name).toBeGreaterThanOrEqual(bottom);
      expect(x + width, name).toBeLessThanOrEqual(360);
      bottom = y + height;
    }
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });
});

test("on a phone the stage keeps its size whatever the scene", async () => {
  const page = await browser.site({ viewport: { width: 390, height: 844 } });
  const box = await part(page, "stage").boundingBox();
  for (const count of [0, 1, 3]) {
    await assign(page, { curves: [...ribbon(20, 1), ...ribbon(20, 2)].slice(0, count).map((points) => ({ points })) });
    if (count > 0) await solved(page);
    expect(await part(page, "stage").boundingBox()).toEqual(box);
  }
});

describe("an uploaded link", () => {
  test("is certified, and playing it leaves the dial on the positive x axis with a net count of Lk", async () => {
    const page = await browser.site({ painted: true });
    await upload(page, { "solomon.vect": vect(ribbon(41, 2)) });
    await expect.poll(() => textOf(page, "verdict")).toContain("Linking number −2, certified");
    await expectBothCurves(part(page, "stage"));
    expect(await property(page, "steps")).toBe(41 * 41);

    await page.getByLabel("Speed").selectOption("All in 5 seconds");
    await page.evaluate(() => {
      window.seen = [];
      document.addEventListener("step", ({ detail }) => window.seen.push(detail.step));
    });
    await button(page, "Play").click();
    await page.waitForFunction(() => window.seen.at(-1) === 41 * 41);
    const seen = await page.evaluate(() => window.seen);
    expect(seen[0]).toBe(0);
    expect(seen.length).toBeGreaterThan(4);
    expect(seen).toEqual(seen.toSorted((a, b) => a - b));
    const { x, y, turns, counterclockwise, clockwise } = await property(page, "accumulator");
    expect(Math.abs(Math.atan2(y, x))).toBeLessThan(1e-9);
    expect([turns, counterclockwise - clockwise]).toEqual([-2, -2]);
    expect(await textOf(page, "dial")).toContain("−2 net count");
    await button(page, "Play").waitFor();
  });

  test("that is cut short is reported, and the curves on screen stay", async () => {
    const page = await browser.site({ painted: true });
    const before = await property(page, "curves");
    await upload(page, { "short.vect": vect(ribbon(41, 2)).split("\n").slice(0, 50).join("\n") });
    await page
      .getByRole("alert")
      .getByText(/cut short/)
      .waitFor();
    expect(await property(page, "curves")).toEqual(before);
    expect(await textOf(page, "verdict")).toContain("Linking number 1, certified");
    await expectBothCurves(part(page, "stage"));
  });
});

describe("the transport", () => {
  test("steps one pair at a time, and lights that pair with its four vectors", async () => {
    const page = await browser.site({ painted: true });
    const stage = part(page, "stage");
    await expectBothCurves(stage);
    const resting = inkIn(await stage.screenshot()).glow;
    await button(page, "Step forward").click();
    await button(page, "Step forward").click();
    await button(page, "Step back").click();
    expect(await property(page, "step")).toBe(1);
    expect(await stage.locator(".vector").count()).toBe(4);
    expect(inkIn(await stage.screenshot()).glow).toBeGreaterThan(resting + 200);
  });

  test("goes to the very step at which the dial crosses the cut", async () => {
    const page = await browser.site({ query: "?example=hopf" });
    await assign(page, { step: 0 });
    await button(page, "Next pass of the cut").click();
    const step = await property(page, "step");
    expect(Math.abs((await property(page, "accumulator")).turns)).toBe(1);
    await assign(page, { step: step - 1 });
    expect(await property(page, "accumulator")).toMatchObject({ turns: 0, counterclockwise: 0, clockwise: 0 });
    expect(await part(page, "transport").locator(".track .plus").getAttribute("d")).toContain(
      `M${(step / 441).toFixed(3)} `,
    );
  });

  test("is scrubbed from the keyboard", async () => {
    const page = await browser.site({ query: "?example=hopf" });
    const scrubber = page.getByRole("slider", { name: "Step" });
    for (const key of ["Home", "ArrowRight", "ArrowRight"]) await scrubber.press(key);
    expect(await property(page, "step")).toBe(2);
    expect(await scrubber.getAttribute("aria-valuetext")).toBe("Pair 2 of 441");
  });
});

describe("the verdict", () => {
  test("says that curves touch, and the stage marks the place", async () => {
    const page = await browser.site({ query: "?example=hopf" });
    const square = [[0, 0, 0], [2, 0, 0], [2, 2, 0], [0, 2, 0]]; // prettier-ignore
    await assign(page, { curves: [{ points: square }, { points: [[0.5, 0, -1], [0.5, 0, 3], [1, -2, 0]] }] }); // prettier-ignore
    expect(await solved(page)).toEqual({ status: "intersecting", segments: [0, 0] });
    const text = await textOf(page, "verdict");
    expect(text).toContain("The curves touch, so they have no linking number");
    expect(text).not.toMatch(/Lk =|certified/);
    expect(await textOf(page, "dial")).toContain("? not proved");
    const [marked, touching] = await part(page, "stage").evaluate((stage) => {
      const { e, f } = stage.shadowRoot.querySelector(".contact").transform.baseVal[0].matrix;
      return [[e, f], stage.projection.project([0.5, 0, 0])];
    });
    expect(Math.hypot(marked[0] - touching[0], marked[1] - touching[1])).toBeLessThan(0.01);
  });

  test("gives way to a curve's writhe and comes back", async () => {
    const page = await browser.site({ query: "?example=hopf" });
    await assign(page, {
      curves: ribbon(30, 3).map((points, index) => ({ points, name: ["<b>one</b>", "two"][index] })),
    });
    await solved(page);
    await page.getByText("Rounding and writhe").click();
    await page.getByRole("button", { name: /<b>one<\/b> Wr ≈ / }).click();
    await solved(page);
    expect(await property(page, "steps")).toBe((30 * 27) / 2);
    expect(await textOf(page, "verdict")).toMatch(/^Writhe ≈ −?\d\.\d{4}, certified/);
    await button(page, "Back to the linking number").click();
    expect(await solved(page)).toMatchObject({ value: -3 });
  });

  test("is read out to screen readers", async () => {
    const page = await browser.site({ query: "?example=hopf" });
    await page.locator("[aria-live=polite]", { hasText: "Linking number 1, certified" }).waitFor({ state: "attached" });
  });
});
