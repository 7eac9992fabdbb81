// A reload, a link and a saved page all hold the one scene file.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { curves, press } from "../support/drawing.js";
import { solved, storeValue, textOf, useBrowser } from "../support/figure.js";
import { openTab, recent, reload } from "../support/stored.js";

const browser = useBrowser();

async function stateOf(page) {
  await solved(page);
  const about = ["title", "findings", "reading.options", "reading.choices", "duplexes"].map((name) =>
    storeValue(page, `scene.${name}`),
  );
  const remedies = await page.getByRole("note").getByRole("button").allTextContents();
  return [await Promise.all(about), await curves(page), await textOf(page, "verdict"), remedies];
}

test.each([
  ["a doubt with its remedy", "two_rings.xyz", undefined, /certified for the curves as read/],
  ["the options of the reading", "two_rings.xyz", "Split every 12 rows", /Linking number −1, certified/],
  ["the sign of DNA", "minicircle_sign.pdb", undefined, /DNA’s Lk = 4, certified/],
])("a reload, a link and a saved page keep %s", async (_, name, remedy, verdict) => {
  const page = await browser.site({ permissions: ["clipboard-read", "clipboard-write"] });
  await page.setInputFiles("input[type=file]", `tests/fixtures/misread/${name}`);
  if (remedy) await press(page, remedy);
  await expect.poll(() => textOf(page, "verdict")).toMatch(verdict);
  const state = await stateOf(page);
  expect(state[0][2]).toEqual(remedy ? { split: 12 } : {});
  expect(state[3].some((label) => label.includes("Split every 12 rows"))).toBe(name === "two_rings.xyz" && !remedy);

  await press(page, "Share");
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Save page")]);
  browser.pages["/saved.html"] = readFileSync(await file.path(), "utf8");
  await reload(page);
  expect(await stateOf(page)).toEqual(state);
  expect(await recent(page)).toMatchObject([{ kind: "opened", title: name }]);

  await press(page, "Share");
  await press(page, "Copy link");
  await expect.poll(() => page.url()).toContain("#scene=");
  const other = await openTab(page, new URL(page.url()).hash);
  expect(await stateOf(other)).toEqual(state);
  await other.goto(new URL("/saved.html", page.url()).href);
  expect(await stateOf(other)).toEqual(state);
});
