// The verdict on DNA, and on curves whose answer rounding could change.
import { expect, test } from "vitest";
import { violations } from "../support/axe.js";
import { straightPdb } from "../support/dna.js";
import { press } from "../support/drawing.js";
import { settled, storeValue, textOf, upload, useBrowser } from "../support/figure.js";
import { lineOnType } from "../support/link-type.js";
import { reload } from "../support/stored.js";

const browser = useBrowser();

test("a duplex leads with Lk = Tw + Wr, and keeps the helical repeat that is typed", async () => {
  const page = await browser.site();
  await page.setInputFiles("input[type=file]", "tests/fixtures/misread/minicircle_sign.pdb");
  expect(await settled(page)).toMatchObject({ value: -4 });
  expect(await textOf(page, "verdict")).toMatch(/DNA’s Lk = 4, certified.* it is −4\./);
  expect(await textOf(page, "twist")).toMatch(/Lk = Tw \+ Wr ≈ 4\.000 \+ 0\.000.*σ ≈ 0\.000/);
  expect(await violations(page)).toEqual([]);
  const repeat = page.getByLabel("Helical repeat");
  await repeat.fill("7");
  await repeat.press("Enter");
  await reload(page);
  await settled(page);
  expect([await repeat.inputValue(), await textOf(page, "twist")]).toEqual(["7", expect.stringContaining("−0.333")]);

  await page.evaluate(() => document.querySelector("link-scope").store.showPanel("duplex"));
  await settled(page);
  expect(await textOf(page, "duplex")).toContain("Tw +4.000 + Wr 0.000 = +4.000 ✓ That is Lk = +4");
  await upload(page, { "straight.pdb": straightPdb(31).replace("END", "ENDMDL").repeat(2) });
  await settled(page);
  expect(await textOf(page, "frames")).toContain("Tw + Wr 3.000 Tw 3.000 Wr of the axis 0.000");
  expect(await textOf(page, "twist")).toMatch(/^Tw \+ Wr ≈ 3\.000 \+ 0\.000 = 3\.000/);
});

test("a formula that runs twice round a circle is doubted until it is mended", async () => {
  const page = await browser.site();
  await press(page, "Formula");
  const type = async (texts, button) => {
    for (const [name, text] of Object.entries(texts)) await page.locator(`input[name=${name}]`).fill(text);
    await press(page, button);
    await settled(page);
    return (await storeValue(page, "scene.findings")).map(({ code }) => code);
  };
  expect(await type({ x: "cos 2t", y: "sin 2t", z: "0.3 cos 2t" }, "Show alone")).toEqual(["within-rounding"]);
  expect(await textOf(page, "doubts")).toContain("closer than the rounding");
  expect(await type({ z: "0.3 cos 3t", x: "(2 + sin 3t) cos 2t", y: "(2 + sin 3t) sin 2t" }, /^Update/)).toEqual([]);
  expect(await lineOnType(page)).toMatch(/trefoil.* Proved: this loop is knotted/);
  expect(await type({ z: "0.3 cos 3t + 1e-15" }, "Add as new")).toEqual(["within-rounding"]);
  await press(page, "Undo");
  expect(await storeValue(page, "scene.findings")).toEqual([]);
});

test("in a box the verdict is for the true image, and a claim says which images it is about", async () => {
  const page = await browser.site();
  const cell = {
    vectors: [
      [10, 0, 0],
      [0, 0, 0],
      [0, 0, 0],
    ],
    periodic: [true, false, false],
  };
  const first = [
    [10.1, -1, 0],
    [10.100000000000001, 7, 0],
    [8, 0, 0],
  ];
  const show = async (x) => {
    const curves = [
      first,
      [
        [x, 0, -1],
        [x, 0, 1],
        [2, 0, 0.5],
      ],
    ].map((points) => ({ points }));
    await page.evaluate(
      (scene) =>
        document.querySelector("link-scope").store.load(scene, { selection: { a: 0, b: 1, shift: [1, 0, 0] } }),
      { curves, cells: [cell] },
    );
    return [(await settled(page)).value, await lineOnType(page)];
  };
  expect(await show(0.1)).toEqual([0, expect.stringContaining("within rounding of each other")]);
  expect(await show(0.5)).toEqual([0, expect.stringContaining("the two images shown can be pulled apart. Other")]);
});
