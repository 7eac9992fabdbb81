import { expect, test } from "vitest";
import { expectResult, frames, inkIn, part, property, solved, storeValue, useBrowser } from "../support/figure.js";

const browser = useBrowser();
const GAP = '<div style="height: 3000px"></div>';
const [WHITE, DARK_GROUND, DARK_TEXT] = ["rgb(255, 255, 255)", "rgb(21, 23, 27)", "rgb(31, 35, 41)"];

/** Prints the page, and gives the last figure as it is when the pages have been laid out. */
async function print(page) {
  await page.evaluate(() => {
    const figure = [...document.querySelectorAll("link-scope")].at(-1);
    window.paper = matchMedia("print");
    window.paper.onchange = ({ matches }) => {
      if (!matches) return;
      const [frame, stage] = ["frame", "stage"].map((name) => figure.shadowRoot.querySelector(`[part~=${name}]`));
      const canvas = stage.shadowRoot.querySelector("canvas");
      const { color, backgroundColor } = getComputedStyle(frame);
      window.printed = {
        colors: [color, backgroundColor],
        stretch: canvas.width / canvas.height / (stage.offsetWidth / stage.offsetHeight),
        picture: canvas.toDataURL(),
        isFinished: figure.step === figure.steps,
      };
    };
  });
  await page.pdf({ format: "A4" });
  const { picture, ...printed } = await page.evaluate("printed");
  return { ...printed, ink: inkIn(Buffer.from(picture.split(",")[1], "base64")) };
}

test.each([
  ["the dark theme", 'theme="dark"'],
  ["dark colours of the host's", 'style="--linkscope-text: white; --linkscope-background: rgb(21, 23, 27)"'],
])("a figure in %s prints dark on light, in shape, and goes back", async (_, attribute) => {
  const page = await browser.host(`<link-scope example="hopf" ${attribute}></link-scope>`, { painted: true });
  await solved(page);
  const { colors, stretch, ink } = await print(page);
  expect([colors, stretch]).toEqual([[DARK_TEXT, WHITE], expect.closeTo(1, 1)]);
  expect(Math.min(ink.blue, ink.orange)).toBeGreaterThan(300);
  expect(await part(page, "frame").evaluate((frame) => getComputedStyle(frame).backgroundColor)).toBe(DARK_GROUND);
});

test("a figure that was not scrolled to prints with its finished sum, and still plays from the start", async () => {
  const page = await browser.host(
    `<link-scope example="hopf"></link-scope>${GAP}<link-scope example="solomon" autoplay></link-scope>`,
    { painted: true },
  );
  const last = page.locator("link-scope").last();
  await expect.poll(() => last.evaluate(({ result }) => result?.value)).toBe(2);
  await last.evaluate((figure) => figure.settled());
  const { ink, isFinished } = await print(page);
  expect([Math.min(ink.blue, ink.orange) > 300, isFinished]).toEqual([true, true]);
  await page.evaluate(() => document.querySelector("link-scope").remove());
  expect([await property(page, "step"), await storeValue(page, "playhead.playing")]).toEqual([0, true]);
});

test("one with a poster is not loaded ahead, but printing starts it", async () => {
  const page = await browser.host(
    `<link-scope example="hopf"></link-scope>${GAP}${GAP}<link-scope example="solomon"><img alt="Poster"></link-scope>`,
  );
  await solved(page);
  await frames(page, 20);
  await page.evaluate(() => document.querySelector("link-scope").remove());
  expect(await property(page, "result")).toBeNull();
  await page.pdf();
  await expectResult(page);
});
