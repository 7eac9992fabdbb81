import { expect, test } from "vitest";
import { press } from "../support/drawing.js";
import { part, property, settled, solved, storeValue, textOf, useBrowser } from "../support/figure.js";
import { clippedTexts, unseenPanels } from "../support/sight.js";

const browser = useBrowser();

test.each([
  [1280, 720],
  [390, 844],
])("at %i × %i it names the number, explains the dial and offers two ways on", async (width, height) => {
  const page = await browser.site({ viewport: { width, height } });
  expect(await unseenPanels(page, ["stage", "verdict", "dial", "welcome", "transport"])).toEqual([]);
  expect((await clippedTexts(page)).filter((text) => !text.includes("Hopf link"))).toEqual([]);
  expect(await textOf(page, "verdict")).toBe("Linking number 1, certified Rounding and writhe");
  expect(await textOf(page, "dial")).toMatch(
    /^Each pair of segments turns the dial’s hand.*the linking number\. start/,
  );
  expect(await page.getByText(/Wr\b|radians|π|10⁻/).count()).toBe(0);
  await page.getByText("Rounding and writhe").click();
  await settled(page);
  expect(await textOf(page, "accuracy")).toMatch(/radians, which is under π\/2.*A Wr = 0\.0000/);
  await press(page, "Draw your own");
  await settled(page);
  expect([await property(page, "curves"), await storeValue(page, "layout.tool")]).toEqual([[], "sketch"]);
  expect(await part(page, "welcome").count()).toBe(0);
});

test("the sum plays once, and again at a visit that follows one with no change", async () => {
  const page = await browser.open("/site/");
  for (const visit of [1, 2]) {
    await solved(page);
    expect(await storeValue(page, "playhead.playing"), `visit ${visit}`).toBe(true);
    await page.evaluate(() => document.querySelector("link-scope").store.playhead.advance(10));
    expect([await storeValue(page, "playhead.playing"), await property(page, "step")]).toEqual([false, 63 * 63]);
    await page.reload();
  }
});

test.each([
  ["with reduced motion", "", "reduce"],
  ["on an example", "?example=solomon", "no-preference"],
  ["in an iframe", "?embed", "no-preference"],
])("%s nothing plays", async (_, query, reducedMotion) => {
  const page = await browser.open(`/site/${query}`, { reducedMotion });
  await solved(page);
  expect(await storeValue(page, "playhead.playing")).toBe(false);
  expect(await storeValue(page, "playhead.finished")).toBe(true);
});

test("among three curves the number names its pair, and a writhe its curve", async () => {
  const page = await browser.site({ query: "?example=borromean" });
  await page.evaluate(() => document.querySelector("link-scope").store.select(0, 2));
  await settled(page);
  expect(await textOf(page, "verdict")).toMatch(/^Linking number 0, certified for A and C/);
  await page.evaluate(() => document.querySelector("link-scope").store.select(1));
  await settled(page);
  expect(await textOf(page, "verdict")).toMatch(/^Writhe . \S+, certified for B/);
});

test("About cites the paper, and can be reached by its address and on a phone", async () => {
  const page = await browser.site({ query: "#about", viewport: { width: 390, height: 844 } });
  const citation = page.getByText(/Bertolazzi, Riccardo Ghiloni and Ruben Specogna/);
  expect(await citation.innerText()).toContain("Efficient computation of Linking number with certification");
  await press(page, "Close About");
  await press(page, "Explain");
  await press(page, "About");
  await citation.waitFor();
});
