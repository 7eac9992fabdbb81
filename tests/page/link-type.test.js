// The line on the link's type, its card, and the ways to a link from its name.
import { expect, test } from "vitest";
import { violations } from "../support/axe.js";
import { devices, drawHopf, message, press, signs } from "../support/drawing.js";
import { asCurves, assign, loop, ribbon, settled, solved, storeValue, useBrowser } from "../support/figure.js";
import { lineOnType } from "../support/link-type.js";

const { site, host } = useBrowser();

test("the line follows drawing and flipping", async () => {
  const page = await site();
  await drawHopf(page);
  expect(await lineOnType(page)).toBe("Matches the Hopf link. Proved: these loops cannot be pulled apart.");
  await devices.mouse(page, [(await signs(page))[0].place]);
  expect(await lineOnType(page)).toBe("Matches the unlink. Proved: these loops can be pulled apart.");
});

test("the number does not wait for it, and it is never of other curves", async () => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  const route = ["**/topology.wasm", (asked) => released.then(() => asked.continue())];
  const page = await host('<link-scope example="hopf" panels="verdict identify"></link-scope>', { route });
  await page.getByText("Linking number 1").first().waitFor();
  await assign(page, { curves: asCurves(ribbon(40, 2)) });
  await page.getByText("Linking number −2").first().waitFor();
  expect(await page.getByText("Matches").count()).toBe(0);
  release();
  expect(await lineOnType(page)).toMatch(/^Matches the Solomon link/);
});

test("the card gives the reasons, and copies a code that can be pasted back", async () => {
  const page = await site({ query: "?example=borromean", permissions: ["clipboard-read", "clipboard-write"] });
  await press(page, "Why?");
  await page.getByText("Milnor's triple number is ±1.").waitFor();
  await page.getByText("The Conway polynomial is not 0").waitFor();
  expect(await violations(page)).toEqual([]);
  const copied = async (label) => {
    await press(page, `Copy ${label}`);
    await expect.poll(() => message(page)).toBe(`${label} copied.`);
    return page.evaluate(() => navigator.clipboard.readText());
  };
  expect(await copied("Conway")).toBe("z^4");
  expect(JSON.parse(await copied("PD code"))).toHaveLength(6);
  await page.keyboard.press("Control+v");
  await expect.poll(() => storeValue(page, "scene.title")).toBe("PD code");
  expect(await lineOnType(page)).toMatch(/^Matches the Borromean rings/);
});

test("in a large scene it is for the selection, and an open curve has none", async () => {
  const page = await site();
  const far = (k) => loop(8, (t) => [10 * k + Math.cos(t), Math.sin(t), 0]);
  const curves = asCurves([...ribbon(40, 1), ...[1, 2, 3, 4, 5].map(far)]);
  await assign(page, { curves });
  expect(await lineOnType(page)).toMatch(/^For A and B: matches the Hopf link/);
  await page.evaluate(() => document.querySelector("link-scope").select(0, 3));
  expect(await lineOnType(page)).toMatch(/^For A and D: matches the unlink/);
  await assign(page, { curves: [{ ...curves[0], closed: false }] });
  expect(await lineOnType(page)).toBe("An open curve has no knot or link type.");
});

test("an embedded figure fetches nothing for it until panels asks", async () => {
  const page = await host('<link-scope example="whitehead"></link-scope>', { fresh: true });
  await solved(page);
  expect(page.requested.filter((path) => path.includes("topology"))).toEqual([]);
  await assign(page, { panels: "stage identify" });
  expect(await lineOnType(page)).toBe("Matches the Whitehead link. Proved: these loops cannot be pulled apart.");
});

test.each([
  ['example="8_20">', /knot 8₂₀/],
  ['example="1 -2 1 -2">', /figure-eight/],
  [">PD[X[1,4,2,5], X[3,6,4,1], X[5,2,6,3]]", /left-handed trefoil/],
])("the element builds <link-scope %s", async (rest, name) => {
  expect(await lineOnType(await host(`<link-scope panels="identify" ${rest}</link-scope>`))).toMatch(name);
});

test("the gallery searches the table, and a text that names nothing leaves the scene", async () => {
  const page = await site({ query: "#example=6_1" });
  expect(await lineOnType(page)).toMatch(/stevedore/);
  const field = page.getByRole("textbox", { name: "Name, braid word or PD code" });
  await field.fill("6");
  await settled(page);
  const found = await page.locator(".found button").allTextContents();
  expect(found.map((text) => text.trim().match(/^[^a-z]+/i)[0]).join(" ")).toBe("6₁ 6₂ 6₃ 6²₁ 6²₂ 6²₃ 6³₁ 6³₂ 6³₃");
  await page.getByRole("button", { name: "6₃" }).click();
  expect(await lineOnType(page)).toBe("Matches the knot 6₃. Proved: this loop is knotted.");
  await field.fill("<b>12_1");
  await field.press("Enter");
  await expect.poll(() => message(page)).toMatch(/“<b>12_1” is no knot/);
  expect(await lineOnType(page)).toMatch(/6₃/);
});
