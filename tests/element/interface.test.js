import { describe, expect, test } from "vitest";
import {
  asCurves,
  assign,
  expectBothCurves,
  frames,
  inkIn,
  part,
  property,
  ribbon,
  solved,
  textOf,
  useBrowser,
  xyz,
} from "../support/figure.js";

const browser = useBrowser();

/** Records the events of any figure, from before it is defined. */
function recordEvents() {
  window.events = [];
  for (const type of ["result", "step", "change", "error"]) {
    document.addEventListener(type, ({ detail }) => window.events.push([type, detail?.message ?? detail]), true);
  }
}
const events = (page, type) =>
  page.evaluate((wanted) => window.events.filter(([name]) => name === wanted).map(([, detail]) => detail), type);

describe("attributes", () => {
  test("panels chooses what is shown, and can change", async () => {
    const page = await browser.host('<link-scope example="hopf" panels="stage dial verdict"></link-scope>', {
      painted: true,
    });
    await expectBothCurves(part(page, "stage"));
    expect(await part(page, "transport").count()).toBe(0);
    await assign(page, { panels: "verdict transport" });
    await part(page, "transport").waitFor();
    expect(await part(page, "stage").count()).toBe(0);
    expect(await page.locator("link-scope").getAttribute("panels")).toBe("verdict transport");
  });

  test("src and example load their curves, and the latest wins", async () => {
    browser.pages["/three.xyz"] = xyz(ribbon(40, 3));
    const page = await browser.host('<link-scope src="three.xyz"></link-scope>');
    expect(await solved(page)).toMatchObject({ value: -3 });
    await assign(page, { src: "three.xyz?again", example: "hopf-negative" });
    await expect.poll(() => property(page, "result")).toMatchObject({ value: -1 });
  });

  test.each([
    ["bare text", (data) => data],
    ["a data block", (data) => `<p>Two loops</p><script type="text/plain">${data}</script>`],
  ])("curves can stand in the tag as %s", async (_, wrap) => {
    const page = await browser.host(
      `<link-scope>${wrap(`\n${xyz(ribbon(30, 2)).replace(/^/gm, "    ")}\n`)}</link-scope>`,
    );
    expect(await solved(page)).toMatchObject({ value: -2 });
    await assign(page, { textContent: xyz(ribbon(30, 3)) });
    await expect.poll(() => property(page, "result")).toMatchObject({ value: -3 });
  });

  test("alt names the stage, and editable brings the tools", async () => {
    const page = await browser.host('<link-scope example="hopf" alt="Two linked rings"></link-scope>');
    await page.getByRole("application", { name: "Two linked rings" }).waitFor();
    expect(await page.getByRole("button", { name: "Draw" }).count()).toBe(0);
    await assign(page, { editable: true });
    await page.getByRole("button", { name: "Draw" }).waitFor();
  });

  test("autoplay plays, unless the reader has asked for less motion", async () => {
    const tag = '<link-scope example="hopf" autoplay></link-scope>';
    const moving = await browser.host(tag, { init: recordEvents });
    await expect
      .poll(async () => (await events(moving, "step")).some(({ step, steps }) => step > 0 && step < steps))
      .toBe(true);
    await moving.close();
    const still = await browser.host(tag, { reducedMotion: "reduce" });
    await solved(still);
    await frames(still, 5);
    expect(await property(still, "step")).toBe(441);
  });
});

describe("properties and events", () => {
  test("new curves drop the old result at once, and bring change, then result", async () => {
    const page = await browser.host('<link-scope example="hopf"></link-scope>', { init: recordEvents });
    await solved(page);
    const atOnce = await page.evaluate(
      (curves) => {
        window.events.length = 0;
        const figure = Object.assign(document.querySelector("link-scope"), { curves });
        figure.addEventListener("result", () => (window.stepsAtResult = figure.steps));
        return [figure.result, figure.steps];
      },
      asCurves(ribbon(30, 2)),
    );
    expect(atOnce).toEqual([null, 0]);
    const result = await solved(page);
    expect(await page.evaluate(() => window.events.filter(([type]) => type !== "step"))).toEqual([
      ["change", null],
      ["result", result],
    ]);
    expect(await page.evaluate(() => window.stepsAtResult)).toBe(900);
  });

  test("a script that seeks as soon as a long run has its result reads what the animation will show", async () => {
    const page = await browser.host('<link-scope example="hopf"></link-scope>');
    await solved(page);
    const early = await page.evaluate(
      async (curves) => {
        const figure = Object.assign(document.querySelector("link-scope"), { curves });
        await new Promise((resolve) => figure.addEventListener("result", resolve));
        figure.step = figure.steps / 2;
        return { animated: Boolean(figure.store.playhead.trace), step: figure.step, accumulator: figure.accumulator };
      },
      asCurves(ribbon(1200, 4)),
    );
    await solved(page);
    expect(early).toEqual({ animated: false, step: 720_000, accumulator: await property(page, "accumulator") });
    expect(early.accumulator.turns).toBe(-2);
  });

  test("step is kept within the run, and the accumulator follows it at once", async () => {
    const page = await browser.host('<link-scope example="hopf"></link-scope>');
    await solved(page);
    const seen = await page.evaluate(() => {
      const figure = document.querySelector("link-scope");
      return [-5, 1e9, NaN].map((step) => [Object.assign(figure, { step }).step, figure.accumulator]);
    });
    expect(seen).toMatchObject([
      [0, { y: 0, turns: 0, counterclockwise: 0, clockwise: 0 }],
      [441, { turns: 1 }],
      [441, { turns: 1 }],
    ]);
  });

  test("properties set before the element is defined are taken up", async () => {
    const curves = JSON.stringify(asCurves(ribbon(30, 2)));
    const page = await browser.host(
      `<link-scope example="hopf"></link-scope><script>Object.assign(document.querySelector("link-scope"), { curves: ${curves}, step: 7 })</script>`,
    );
    expect(await solved(page)).toMatchObject({ value: -2 });
    expect(await property(page, "step")).toBe(7);
  });

  const BAD_VALUES = [
    [{ curves: [{ points: [[0, 0, 0], [1, 0, 0], [0, NaN, 0]] }] }, /vertex 2/], // prettier-ignore
    [{ curves: [{ points: [[0, 0, 0], [1, 0, 0]] }] }, /at least 3/], // prettier-ignore
    [{ curves: [{ points: [[0, 0, 0], [1, 0, 0]], edges: [[0, 1, 1]] }] }, /boundary/], // prettier-ignore
    [{ curves: [null] }, /curve/i],
    [{ curves: "hopf" }, /array/],
    [{ src: "missing.xyz" }, /404/],
    [{ example: "bowline" }, /no example "bowline"/],
    [{ panels: "stage verdict radar" }, /no panel "radar"/],
  ];

  test("each bad value gives an error event and a message, and the curves stay", async () => {
    const page = await browser.host('<link-scope example="hopf"></link-scope>', { init: recordEvents });
    await solved(page);
    for (const [values, cause] of BAD_VALUES) {
      await page.evaluate(() => (window.events.length = 0));
      await assign(page, values);
      await page.getByRole("alert").getByText(cause).waitFor();
      await solved(page);
      expect(await events(page, "error")).toEqual([expect.stringMatching(cause)]);
      expect(await textOf(page, "verdict")).toContain("Linking number 1, certified");
    }
  });

  test("snapshot gives the stage as PNG and the dial as SVG, shown or not", async () => {
    const page = await browser.host('<link-scope example="hopf" panels="stage"></link-scope>', { painted: true });
    await solved(page);
    await assign(page, { step: 100 });
    const [png, svg] = await page.evaluate(async () => {
      const figure = document.querySelector("link-scope");
      return [
        [...new Uint8Array(await (await figure.snapshot()).arrayBuffer())],
        await (await figure.snapshot("dial")).text(),
      ];
    });
    expect(Math.min(...Object.values(inkIn(Buffer.from(png))))).toBeGreaterThan(1000);
    expect(svg).toMatch(/^<svg xmlns=.*net count/s);
    expect(svg).not.toContain("var(");
  });
});
