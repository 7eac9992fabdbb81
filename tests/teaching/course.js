// The lessons, and a reader's way through each task.
import { expect } from "vitest";
import { LESSONS } from "../../web/page/lessons/course.ts";
import { press } from "../support/drawing.js";
import { middleOf, part, settled, storeValue, textOf } from "../support/figure.js";
import { expectReady, VIEWS } from "./views.js";

export const SLIDES = LESSONS.flatMap(({ id, slides }) =>
  slides.map((slide, index) => ({ ...slide, address: `${id}/${index + 1}` })),
);

export async function openSlide(page, { address, views }) {
  await page.evaluate(
    (hash) =>
      new Promise((resolve) => (addEventListener("hashchange", resolve, { once: true }), (location.hash = hash))),
    // The page writes the address without the slash, so this one always differs from it.
    `lesson=${address}/`,
  );
  await settled(page);
  for (const name of views) if (name in VIEWS) await expectReady(page, name);
}

/** Where a vertex is on the page. */
export async function placeOf(page, curve, vertex) {
  const { x, y } = await part(page, "stage").boundingBox();
  const [right, down] = await part(page, "stage").evaluate(
    ({ projection, store }, [index, at]) =>
      projection.project([...store.curves[index].points.subarray(3 * at, 3 * at + 3)]),
    [curve, vertex],
  );
  return { x: x + right, y: y + down };
}

export async function drag(page, { x, y }, right, down) {
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + right, y + down, { steps: 6 });
  await page.mouse.up();
  await settled(page);
}

const slide = (label, value) => (page) => page.getByRole("slider", { name: label }).fill(value);

async function clickCrossing(page, index) {
  const { x, y } = await part(page, "stage").boundingBox();
  const signs = await page.locator("g.sign").evaluateAll((all) => all.map(({ dataset }) => [+dataset.x, +dataset.y]));
  const [right, down] = signs.sort((a, b) => a[1] - b[1])[index];
  await page.mouse.click(x + right, y + down);
}

/** For each task: the right answer, what the reader does, and what a panel then says. */
export const SOLUTIONS = {
  "linking/3": ["Still 2", slide("Push a bend", "1"), "film", /3 − 1 = 2 = Lk/],
  "linking/5": ["It jumps from 1 to 0", slide("Distance between centres", "2.4"), "film", /0 − 0 = 0 = Lk/],
  "crossings/3": [
    "No, none",
    async (page) => drag(page, await middleOf(page, "stage"), 0, 260),
    "verdict",
    /Linking number 0/,
  ],
  "crossings/4": ["6", slide("Times that B goes", "-3"), "verdict", /Linking number −3/],
  "gauss/2": [
    "Only a line",
    async (page) => {
      await slide("Point on A", "1")(page);
      await slide("Point on B", "0")(page);
      await settled(page);
      expect(await textOf(page, "patch")).toContain("Area: 0%");
      await slide("Point on B", "1")(page);
    },
    "patch",
    /Area: \+10\.7%/,
  ],
  "gauss/3": ["Zero", slide("Angle between them", "0"), "patch", /Area: 0%/],
  "integer/3": [
    "2 everywhere",
    (page) => page.getByLabel("Step", { exact: true }).press("End"),
    "sphere",
    /\+2 everywhere/,
  ],
  "integer/4": ["Exactly one sphere", slide("Segments per ring", "3"), "sphere", /\+1 everywhere/],
  "turning/4": [
    "The signs of the old Y, y and the new Y",
    async (page) => {
      while ((await storeValue(page, "playhead.state.turns")) === 0) await press(page, "Step forward");
    },
    "inspector",
    /Two upper numbers gave a lower one/,
  ],
  "turning/5": [
    "Go once round, clockwise",
    async (page) => {
      await press(page, "Reverse B");
      await settled(page);
      await press(page, "Play");
    },
    "verdict",
    /Linking number −1/,
  ],
  "trust/4": [
    "Before the answer goes wrong",
    async (page) => {
      const seen = [];
      while (!seen.at(-1)?.includes("wrong") && seen.length < 20) {
        await page.getByLabel("Gap between the rings").press("ArrowRight");
        await settled(page);
        seen.push(await part(page, "lab").locator(".verdict").textContent());
      }
      expect(seen.at(-2)).toContain("right, but not proved");
    },
    "lab",
    /wrong, and not certified/,
  ],
  "trust/5": ["It is right, but not proved", slide("Segments per ring", "15"), "lab", /1,024.*right, but not proved/],
  "misses/1": ["No", async (page) => drag(page, await placeOf(page, 0, 36), 0, 130), "verdict", /Linking number 0/],
  "misses/2": ["No", (page) => press(page, "Remove C"), "identify", /these loops can be pulled apart/],
  "misses/4": ["Only the polynomial", (page) => clickCrossing(page, 0), "conway", /^0 The loops can be pulled apart/],
  "writhe/2": ["It nears 3", slide("Depth", "0.05"), "verdict", /Writhe ≈ 3\.02/],
  "writhe/4": [
    "By coiling to Wr = −2",
    slide("Supercoiling", "-3.65"),
    "duplex",
    /Tw \+(7\.9|8\.0)\d+ \+ Wr −(1\.9|2\.0)/,
  ],
};
