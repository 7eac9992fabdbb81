import { expect, test } from "vitest";
import { assign, expectBothCurves, inkIn, part, solved, useBrowser } from "../support/figure.js";

const browser = useBrowser();
const TAG = '<link-scope example="hopf"></link-scope>';
const [LIGHT, DARK] = ["rgb(253, 252, 250)", "rgb(21, 23, 27)"];
const background = (page) => part(page, "frame").evaluate((frame) => getComputedStyle(frame).backgroundColor);

test("the host's styles do not leak in, and the figure's do not leak out", async () => {
  const picture = async (styles) => {
    const page = await browser.host(`<style>${styles}</style>${TAG}`, { painted: true });
    await solved(page);
    await expectBothCurves(part(page, "stage"));
    expect(await page.evaluate(() => [document.styleSheets.length, document.adoptedStyleSheets.length])).toEqual([
      1, 0,
    ]);
    return page.locator("link-scope").screenshot();
  };
  const loud = `* { font: italic 30px/3 cursive; color: red; letter-spacing: 4px; text-transform: uppercase; text-align: right;
    white-space: pre; direction: rtl; text-shadow: 2px 2px blue; fill: red; stroke: lime; text-indent: 3em }
    link-scope :is(p, svg, canvas, button), p, svg, canvas { display: none !important } :root { --ls-text: red }`;
  expect((await picture(loud)).equals(await picture(""))).toBe(true);
});

test("CSS variables reach the tubes, and parts can be styled", async () => {
  const page = await browser.host(
    `<style>link-scope::part(dial) { display: none } .mono { --linkscope-curve-2: oklch(55% 0.2 255) }</style>${TAG}`,
    { painted: true },
  );
  const stage = part(page, "stage");
  await expectBothCurves(stage);
  expect(await part(page, "dial").isVisible()).toBe(false);
  await page.evaluate(() => document.body.classList.add("mono"));
  await expect.poll(async () => inkIn(await stage.screenshot()).orange).toBe(0);
  expect(inkIn(await stage.screenshot()).blue).toBeGreaterThan(2000);
});

test("a given height is kept, and the panels fit into it", async () => {
  const page = await browser.host(
    '<link-scope example="hopf" panels="stage transport" style="height: 280px"></link-scope>',
    { painted: true },
  );
  await expectBothCurves(part(page, "stage"));
  const [figure, transport] = [
    await page.locator("link-scope").boundingBox(),
    await part(page, "transport").boundingBox(),
  ];
  expect(figure.height).toBe(280);
  expect(transport.y + transport.height).toBeLessThanOrEqual(figure.y + 280);
});

test("the theme follows each kind of host switch, against the system's setting", async () => {
  const page = await browser.host(TAG);
  const switches = [
    ["Furo", "body", "data-theme", "dark", "light"],
    ["Docusaurus", "html", "data-theme", "dark", "light"],
    ["Material for MkDocs", "body", "data-md-color-scheme", "slate", "default"],
    ["mdBook", "html", "class", "js navy", "js rust"],
    ["JupyterLab", "body", "data-jp-theme-light", "false", "true"],
    ["color-scheme", "html", "style", "color-scheme: dark", "color-scheme: light"],
    ["a plain background", "body", "style", "background: #123", "background: ivory"],
  ];
  for (const [name, selector, attribute, dark, light] of switches) {
    for (const [value, colorScheme, expected] of [
      [dark, "light", DARK],
      [light, "dark", LIGHT],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.locator(selector).evaluate((element, pair) => element.setAttribute(...pair), [attribute, value]);
      await expect.poll(() => background(page), { message: `${name}: ${value}` }).toBe(expected);
    }
    await page.locator(selector).evaluate((element, key) => element.removeAttribute(key), attribute);
  }
});

test("with no switch the theme follows the system, and the attribute overrules both", async () => {
  const page = await browser.host(TAG, { colorScheme: "dark" });
  await expect.poll(() => background(page)).toBe(DARK);
  await page.emulateMedia({ colorScheme: "light" });
  await expect.poll(() => background(page)).toBe(LIGHT);
  await page.evaluate(() => (document.body.dataset.theme = "light"));
  await assign(page, { theme: "dark" });
  await expect.poll(() => background(page)).toBe(DARK);
});
