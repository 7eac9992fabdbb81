import { describe, expect, test } from "vitest";
import { LESSONS } from "../../web/page/lessons/course.ts";
import { asCurves, assign, part, property, ribbon, solved, storeValue, useBrowser } from "../support/figure.js";
import { expectReady, VIEWS } from "./views.js";

const browser = useBrowser();
const button = (page, name) => page.getByRole("button", { name, exact: true });
const drawerText = (page) => expect.poll(() => page.locator("#drawer article").innerText());
const figureScrolls = (page) =>
  page.locator("link-scope .figure").evaluate((figure) => figure.scrollHeight > figure.clientHeight + 1);

/** For each lesson, the results that its slides speak of, and a reader's way through its task. */
const READINGS = {
  linking: { values: [1, -1, 2, 0, 1], solve: (page) => page.getByLabel("Distance between centres").fill("2.4") },
  crossings: { values: [1, 2, 0, 1], solve: (page) => page.getByLabel("times through").fill("-6") },
  turning: { values: [1, 1, 2, 1], solve: (page) => page.getByRole("button", { name: /next crossing/i }).click() },
  integer: { values: [1, 1, 2, 1], solve: (page) => page.getByLabel("Segments per ring").press("Home") },
  trust: {
    values: [2, 1, 1, 1],
    async solve(page) {
      const verdict = part(page, "lab").locator(".single .verdict");
      for (let tries = 0; tries < 16 && !(await verdict.textContent()).includes("wrong"); tries++) {
        await page.getByLabel("Gap between the rings").press("ArrowRight");
        await expect.poll(() => verdict.textContent()).toMatch(/certified|proved/);
      }
    },
  },
  writhe: { values: [3.35, 3.35, 6, 6], solve: (page) => page.getByLabel("Supercoiling").fill("-3.65") },
};

describe.each(LESSONS.map((lesson) => [lesson.id, lesson]))("the lesson %s", (id, { title, slides }) => {
  test("opens from its link, drives the figure, and notices when its task is done", async () => {
    const page = await browser.site({ query: `#lesson=${id}` });
    for (const [index, slide] of slides.entries()) {
      if (index > 0) await button(page, "Next").click();
      await drawerText(page).toMatch(new RegExp(`${title}[^]*${index + 1} of ${slides.length}`));
      expect(page.url()).toMatch(new RegExp(`#lesson=${id}${index ? `/${index + 1}` : ""}$`));
      expect((await solved(page)).value).toBeCloseTo(READINGS[id].values[index], 1);
      for (const name of slide.views ?? []) await expectReady(page, name);
      const { panels, view } = await storeValue(page, "layout");
      expect(panels.filter((name) => name in VIEWS)).toEqual(slide.views ?? []);
      expect(view).toBe(slide.diagram ? "diagram" : undefined);
      if (slide.play) await expect.poll(() => property(page, "step")).toBeGreaterThan(0);
      await expect.poll(() => figureScrolls(page), { message: `slide ${index + 1} fits` }).toBe(false);
    }
    await drawerText(page).toMatch(/Try it[^]*Show the answer\s*$/);
    await READINGS[id].solve(page);
    await drawerText(page).toMatch(/You found it\s+\S/);
  });
});

test("a lesson gives way to the reader's own curves, and Undo leads back out of it", async () => {
  const page = await browser.site();
  await assign(page, { curves: asCurves(ribbon(60, 5)) });
  await button(page, "Lessons").click();
  await page.getByRole("link", { name: /whole number/ }).click();
  await button(page, "Next").click();
  await expectReady(page, "sphere");
  await button(page, "Undo").click();
  expect(await solved(page)).toMatchObject({ value: -5 });
  await expect.poll(() => page.url()).not.toContain("#lesson");
  await button(page, "Bring the figure back").click();
  expect(await solved(page)).toMatchObject({ value: 1 });
  await button(page, "Close Lessons").click();
  await expect.poll(() => part(page, "sphere").count()).toBe(0);
  expect(page.url()).not.toContain("#lesson");
});

test("a link may name a slide, and one to no lesson says which there are", async () => {
  const page = await browser.site({ query: "#lesson=linking/3" });
  expect(await solved(page)).toMatchObject({ value: 2 });
  await page.evaluate(() => (location.hash = "#lesson=<b>knots"));
  await page.getByText(/There is no lesson .*There are: linking, crossings/).waitFor();
  expect(await solved(page)).toMatchObject({ value: 2 });
});

test("on a phone, a slide brings the view that it speaks of into sight", async () => {
  const page = await browser.site({ query: "#lesson=integer/4", viewport: { width: 390, height: 844 } });
  const inSight = async (name) => {
    const [box, bar] = [await part(page, name).boundingBox(), await part(page, "transport").boundingBox()];
    return box.y >= 0 && box.y + box.height <= bar.y + 10;
  };
  await expect.poll(() => inSight("sphere")).toBe(true);
  await page.evaluate(() => (location.hash = "#lesson=linking"));
  await expect.poll(() => inSight("stage")).toBe(true);
});

describe("presentation mode", () => {
  const typeSize = (text) => text.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
  const isFullScreen = (page) => page.evaluate(() => document.fullscreenElement !== null);

  /** Starts presenting, and expects the text that the class is to read to grow. */
  async function presenting(query, selector) {
    const page = await browser.site({ query });
    const size = await typeSize(page.locator(selector));
    await button(page, "Present").click();
    await expect.poll(() => isFullScreen(page)).toBe(true);
    await expect.poll(() => typeSize(page.locator(selector))).toBeGreaterThan(1.25 * size);
    return page;
  }

  test("takes the whole screen and answers to space and the arrows, until Escape", async () => {
    const page = await presenting("", "[part~=verdict]");
    const after = async (...keys) => {
      for (const key of keys) await page.keyboard.press(key);
      return property(page, "step");
    };
    expect(await after("Home", "ArrowRight", "ArrowRight", "PageDown", "ArrowLeft")).toBe(2);
    const crossing = await after("ArrowDown");
    expect(await property(page, "accumulator")).toMatchObject({ turns: 1 });
    expect(await after("ArrowRight", "ArrowUp")).toBe(crossing);
    await after("Home", "Space");
    await expect.poll(() => property(page, "step")).toBeGreaterThan(0);
    await after("Space", "2");
    expect(await storeValue(page, "playhead.playing")).toBe(false);
    await expectReady(page, "sphere");
    await after("Escape");
    await expect.poll(() => isFullScreen(page)).toBe(false);
    expect(await button(page, "Present").evaluate((element) => element === document.activeElement)).toBe(true);
    const step = await property(page, "step");
    expect(await after("ArrowRight")).toBe(step);
  });

  test("the arrows lead through all the lessons, and every slide fits on a projector", async () => {
    const page = await presenting("#lesson=linking", "#drawer .slide");
    for (const { id, slides } of LESSONS) {
      for (const [index, slide] of slides.entries()) {
        expect(page.url()).toMatch(new RegExp(`#lesson=${id}${index ? `/${index + 1}` : ""}$`));
        for (const name of slide.views ?? []) await expectReady(page, name);
        await expect.poll(() => figureScrolls(page), { message: `${id} ${index + 1} fits` }).toBe(false);
        await page.keyboard.press("ArrowRight");
      }
    }
  });
});
