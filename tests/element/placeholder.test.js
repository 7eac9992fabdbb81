// What stands in a figure's place until it has loaded.
import { expect, test } from "vitest";
import { frames, inkIn, part, ribbon, solved, useBrowser, xyz } from "../support/figure.js";
import { gate } from "../support/gate.js";

const browser = useBrowser();
const TABLE = xyz(ribbon(30, 2));
const GAP = '<div style="height: 3000px"></div>';
const POSTER = `<img alt="Poster" src='data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="2000" height="2000"><circle r="900" cx="1000" cy="1000" fill="blue"/></svg>'>`;
browser.pages["/two.xyz"] = TABLE;

test.each([/figure-/, /stage\.panel/, /render\.wasm/, /two\.xyz/])(
  "the children stand in for the figure while %s loads, and then go",
  async (file) => {
    const { opened, open } = gate();
    const asked = gate();
    const route = [file, (held) => (asked.open(), opened.then(() => held.continue()))];
    const page = await browser.host(`<link-scope src="two.xyz">${POSTER}<p>Two rings</p></link-scope>`, { route });
    await asked.opened;
    await frames(page, 10);
    const [figure, caption] = [page.locator("link-scope"), page.getByText("Two rings")];
    const [outer, inner] = [await figure.boundingBox(), await caption.boundingBox()];
    expect(inner.y + inner.height).toBeLessThanOrEqual(outer.y + outer.height);
    expect(inkIn(await figure.screenshot()).blue).toBeGreaterThan(50_000);
    open();
    await solved(page);
    expect([await caption.isVisible(), await part(page, "stage").isVisible()]).toEqual([false, true]);
  },
);

test("they stay if the figure's scripts cannot be had", async () => {
  const route = [/figure-/, (asked) => asked.fulfill({ status: 503 })];
  const page = await browser.host('<link-scope example="hopf"><p>Two rings</p></link-scope>', { route });
  await page.getByText("could not be loaded").waitFor();
  expect(await page.getByText("Two rings").isVisible()).toBe(true);
});

test("without children the description stands there, and inline data never does", async () => {
  const tags = [TABLE, `<pre>${TABLE}</pre>`].map((data) => `<link-scope alt="Two rings">${data}</link-scope>`);
  const page = await browser.host(GAP + tags.join(""));
  await expect.poll(() => page.getByText("Two rings").filter({ visible: true }).count()).toBe(2);
  expect(await page.evaluate(() => document.body.innerText)).not.toMatch(/\d/);
});

/** Runs in a page. Notes each height that a figure has had since it was defined. */
function watchHeights() {
  const observer = new ResizeObserver((entries) => entries.forEach(({ target }) => note(target)));
  const note = (figure) => (figure.heights ??= new Set()).add(figure.offsetHeight);
  for (const figure of document.querySelectorAll("link-scope")) {
    note(figure);
    observer.observe(figure);
  }
}

test.each([340, 540, 700, 1100])("a figure that is %i pixels wide keeps its height as it loads", async (width) => {
  const attributes = [
    'example="hopf"',
    'example="hopf" editable',
    'example="trefoil"',
    'src="two.xyz"',
    'example="hopf" style="height: 200px"',
    ...["stage", "verdict", "stage verdict identify", "stage dial verdict", "stage transport", "stage sphere"].map(
      (panels) => `example="solomon" panels="${panels}"`,
    ),
  ];
  const tags = attributes.map((each) => `<link-scope ${each}>${POSTER}</link-scope>`);
  const page = await browser.host(GAP + tags.join(""), { viewport: { width, height: 700 } });
  await page.evaluate(watchHeights);
  for (const [index, figure] of (await page.locator("link-scope").all()).entries()) {
    await figure.evaluate((element) => element.settled());
    await frames(page, 1);
    const { heights, needed } = await figure.evaluate((element) => {
      const heights = [...element.heights];
      element.shadowRoot.querySelector(".placeholder")?.remove();
      return { heights, needed: element.offsetHeight };
    });
    expect.soft(heights, attributes[index]).toHaveLength(1);
    expect.soft(heights[0] - needed, `room to spare with ${attributes[index]}`).toBeLessThan(140);
  }
});
