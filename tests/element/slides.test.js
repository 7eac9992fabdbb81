// A figure in a deck of reveal.js.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { type } from "../support/drawing.js";
import { camera, frames, middleOf, part, property, solved, touch, useBrowser } from "../support/figure.js";

const browser = useBrowser();
const [script, styles] = ["js", "css"].map((kind) => readFileSync(`node_modules/reveal.js/dist/reveal.${kind}`));

async function openDeck(slides, { config = {}, ...options } = {}) {
  browser.pages["/reveal.js"] = script;
  const page = await browser.host(
    `<style>${styles}</style><script src="reveal.js"></script>
    <div class="reveal"><div class="slides">${slides.map((slide) => `<section>${slide}</section>`).join("")}</div></div>
    <script>window.started = Reveal.initialize(${JSON.stringify(config)})</script>`,
    options,
  );
  await page.evaluate("started.then(() => {})");
  await solved(page);
  return page;
}
const slide = (page) => page.evaluate("Reveal.getIndices().h");

async function expectStill(page) {
  const step = await property(page, "step");
  await frames(page, 20);
  expect(await property(page, "step")).toBe(step);
}

describe("autoplay waits for", () => {
  const TAG = '<link-scope example="hopf?segments=99" autoplay></link-scope>';

  test.each([
    ["its slide", ["Title", TAG]],
    ["its fragment", [`<div class="fragment">${TAG}</div>`]],
  ])("%s, and stops when that is left", async (_, slides) => {
    const page = await openDeck(slides, { config: { transition: "fade" } });
    await expectStill(page);
    expect(await property(page, "step")).toBe(0);
    await page.keyboard.press("ArrowRight");
    await expect.poll(() => property(page, "step")).toBeGreaterThan(0);
    await page.keyboard.press("ArrowLeft");
    await page.evaluate(() => Promise.allSettled(document.getAnimations().map(({ finished }) => finished)));
    await expectStill(page);
    expect(await property(page, "step")).toBeLessThan(99 ** 2);
  });
});

describe("the deck", () => {
  const SLIDES = ['<link-scope example="hopf" panels="stage transport formula"></link-scope>', "Second", "Third"];
  const state = (page) => page.evaluate("[Reveal.getIndices().h, Reveal.isPaused(), Reveal.isOverview()]");

  test("does not get the keys that the stage or a control uses, until Escape gives them back", async () => {
    const page = await openDeck(SLIDES);
    await page.evaluate("window.released = []; addEventListener('keyup', ({ key }) => released.push(key))");
    const uses = [
      [page.getByRole("slider", { name: "Step" }), ["ArrowLeft", "ArrowRight", "End"]],
      [page.getByRole("button", { name: "Step back" }), [" "]],
      [page.getByLabel("Speed"), ["ArrowDown"]],
      [page.getByRole("textbox").first(), ["n", " ", "."]],
      [part(page, "stage").getByRole("application"), ["ArrowRight", " ", ".", "Escape"]],
    ];
    const before = await camera(page);
    for (const [control, keys] of uses) {
      await control.focus();
      for (const key of keys) {
        await type(page, key);
        expect(await state(page), `${control}: ${key}`).toEqual([0, false, false]);
      }
    }
    expect(await camera(page)).not.toEqual(before);
    // Other decks turn as a key is let go.
    expect(await page.evaluate("released.filter((key) => key !== 'Escape')")).toEqual([]);
    await type(page, "ArrowRight");
    expect(await slide(page)).toBe(1);
  });

  test("gets a remote control's keys, and then all others, though the stage had the focus", async () => {
    const page = await openDeck(SLIDES);
    await part(page, "stage").click();
    await type(page, "PageDown", "ArrowRight");
    expect(await slide(page)).toBe(2);
  });

  test("does not turn as a finger turns the curves", async () => {
    const page = await openDeck(SLIDES, { hasTouch: true });
    const [before, { x, y }] = [await camera(page), await middleOf(page, "stage")];
    await touch(
      page,
      [0, 40, 80, 120].map((left) => [{ x: x - left, y }]),
    );
    expect(await camera(page)).not.toEqual(before);
    expect(await slide(page)).toBe(0);
  });
});
