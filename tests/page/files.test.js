// Files that are opened one after the other, the frames and groups of their scene, and what is said over it.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "../../dist/index.js";
import { violations } from "../support/axe.js";
import { message, press } from "../support/drawing.js";
import { loop, property, settled, solved, storeValue, textOf, upload, useBrowser, xyz } from "../support/figure.js";
import { fixtureFile } from "../support/files.js";
import { seededRandom } from "../support/random.js";
import { go, reload } from "../support/stored.js";
import { data, dump, psf, ringSystem } from "../support/systems.js";

const browser = useBrowser();
const SYSTEM = ringSystem(seededRandom(3));
const simulated = (name) => fixtureFile(`simulated/${name}`).data;
const run = (frames) =>
  Array.from({ length: frames }, (_, k) => dump(SYSTEM, "id x y z").replace("STEP\n0", `STEP\n${500 * k}`)).join("");

async function open(page, files) {
  await upload(page, files);
  await settled(page);
}

async function click(page, name) {
  await press(page, name);
  await settled(page);
}

/** The title of the scene, and those of the files that wait. */
const state = async (page) => [
  await storeValue(page, "scene.title"),
  ...(await page.locator(".waiting b").allTextContents()),
];

async function saved(page, label) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, label)]);
  return { name: download.suggestedFilename(), text: readFileSync(await download.path(), "utf8") };
}

test("a trajectory takes an earlier system's topology only when asked, and never blocks while it waits", async () => {
  const page = await browser.site();
  await open(page, { "a.pdb": simulated("box.pdb"), "a.dcd": simulated("box.dcd") });
  await open(page, { "b.dcd": simulated("box.dcd") });
  expect(await state(page)).toEqual(["a.pdb + a.dcd", "b.dcd"]);
  expect(await violations(page)).toEqual([]);
  await click(page, "Use a.pdb");
  expect(await state(page)).toEqual(["a.pdb + b.dcd"]);

  await click(page, "Remove a.pdb");
  expect([await state(page), await property(page, "curves")]).toEqual([["", "b.dcd"], []]);
  await open(page, { "other.psf": psf({ ...SYSTEM, rings: SYSTEM.rings.slice(3) }) });
  expect(await state(page)).toEqual(["", "other.psf", "b.dcd"]);
  await open(page, { "b.gro": simulated("box.gro") });
  expect(await state(page)).toEqual(["b.dcd + b.gro"]);

  await open(page, { "c.dcd": simulated("box.dcd") });
  await open(page, { "run.dump": run(2) });
  expect(await state(page)).toEqual(["run.dump"]);
  await open(page, { "c.dcd": simulated("box.dcd") });
  await click(page, "Remove c.dcd");
  await open(page, { "c.pdb": simulated("box.pdb") });
  expect(await state(page)).toEqual(["c.pdb"]);
});

test("a dump and its data file join in either order, which is said and can be taken back", async () => {
  const page = await browser.site();
  const rings = async () => [(await property(page, "curves")).length, await storeValue(page, "frameCount")];
  await open(page, { "run.dump": run(3) });
  await open(page, { "rings.data": data(SYSTEM) });
  expect([await rings(), await message(page)]).toEqual([[5, 3], "run.dump is read with the topology in rings.data."]);
  await click(page, "Open rings.data alone");
  expect([await rings(), await message(page)]).toEqual([[5, 1], undefined]);
  await open(page, { "run.dump": run(3) });
  expect([await rings(), await property(page, "doubts")]).toEqual([[5, 3], []]);

  await open(page, { "next.dump": run(2) });
  expect(await state(page)).toEqual(["next.dump"]);
  await click(page, "Use rings.data");
  expect(await rings()).toEqual([5, 2]);
  await click(page, "Remove next.dump");
  await click(page, "Remove rings.data");
  expect(await property(page, "curves")).toEqual([]);
  await click(page, "Undo");
  expect(await state(page)).toEqual(["rings.data"]);
});

test("chosen frames keep their numbers and timesteps, in exports and over a reload", async () => {
  const page = await browser.site();
  await open(page, { "run.dump": run(9), "rings.data": data(SYSTEM) });
  await page.getByRole("slider", { name: "Frame" }).fill("5");
  await press(page, "How this was read");
  expect([await page.getByLabel("Assembly").count(), await page.getByLabel("Field periods").count()]).toEqual([0, 0]);
  await page.getByLabel("Frames", { exact: true }).fill("3-9 every 3");
  await page.keyboard.press("Enter");
  await settled(page);
  expect(await textOf(page, "frames")).toMatch(/^Frame 6 \(2 of 3\) ?Timestep 2,500/);
  await reload(page);
  expect(await textOf(page, "frames")).toMatch(/^Frame 6 \(2 of 3\) ?Timestep 2,500/);
  await press(page, "Share");
  await page.getByRole("button", { name: "Export" }).click();
  expect((await saved(page, "Table CSV")).text).toContain("# frame: 6\r\n# timestep: 2500\r\n");
  expect(JSON.parse((await saved(page, "Report JSON")).text).frame).toBe(5);
  expect(await parse((await saved(page, "Scene JSON")).text)).toMatchObject({
    indices: [2, 5, 8],
    timesteps: [1000, 2500, 4000],
  });
});

test("every catenated group can be listed, selected, exported and shown alone", async () => {
  const page = await browser.site();
  const ring = (k, y) =>
    loop(12, (t) => [k + 0.8 * Math.cos(t), y + (k % 2) * Math.sin(t), (1 - (k % 2)) * Math.sin(t)]);
  const chains = [2, 2, 2, 2, 2, 2, 2, 9].map((count, row) =>
    Array.from({ length: count }, (_, k) => ring(k, 4 * row)),
  );
  const curves = chains.flat().map((points, at) => ({ points, name: at === 0 ? "=A1" : `R${at + 1}` }));
  await open(page, { "chains.json": JSON.stringify({ curves }) });
  await press(page, "Show all 8 groups");
  await page.locator("button.group").last().click();
  await solved(page);
  expect([await storeValue(page, "selection"), await page.locator("button.pair").count()]).toEqual([
    { a: 12, b: 13 },
    1,
  ]);
  await page.locator("button.group").first().click();
  expect(await page.locator(".members p").textContent()).toBe("R15, R16, R17, R18, R19, R20, R21, R22, R23");
  expect(await violations(page)).toEqual([]);
  const { name, text } = await saved(page, "Save CSV");
  const rows = text.trim().split("\r\n");
  expect([name, rows.length, rows[0], rows[1], rows[10]]).toEqual([
    "chains-groups.csv",
    1 + 23,
    "group,rings,curve,name",
    '1,9,15,"R15"',
    `2,2,1,"'=A1"`,
  ]);
  await click(page, "Show this group alone");
  expect((await property(page, "curves")).map(({ points }) => [...points])).toEqual(
    chains[7].map((own) => own.flat().map((x) => x + 0)),
  );
});

test("cells are pasted though their picture is too, and no message stays over another scene", async () => {
  const page = await browser.site({ query: "?example=solomon" });
  const paste = () =>
    page.evaluate(
      (text) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/plain", text);
        clipboardData.items.add(new File(["\x89PNG"], "image.png", { type: "image/png" }));
        document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
      },
      xyz(SYSTEM.rings.slice(0, 2)).replaceAll(" ", "\t"),
    );
  const ways = {
    paste,
    back: () => go(page, -1),
    undo: () => press(page, "Undo"),
    gallery: async () => (
      await press(page, "Gallery"),
      page
        .getByRole("button", { name: /Borromean/ })
        .first()
        .click()
    ),
    recent: () => page.getByRole("button", { name: /^Pasted text/ }).click(),
    lesson: () => page.evaluate(() => (location.hash = "#lesson=gauss/1")),
    draw: async () => (await go(page, -1), await settled(page), press(page, "Draw")),
  };
  for (const [name, way] of Object.entries(ways)) {
    await open(page, { "run.dcd": simulated("box.dcd") });
    await open(page, { "cut.dump": run(2).slice(0, -900) });
    expect([await state(page), await message(page)], name).toEqual([
      [expect.any(String), "run.dcd"],
      expect.any(String),
    ]);
    await way();
    await expect
      .poll(async () => [(await state(page)).length, await message(page)], { message: name })
      .toEqual([1, undefined]);
    await settled(page);
    if (name === "paste")
      expect([await state(page), Math.abs((await solved(page)).value)]).toEqual([["Pasted text"], 1]);
  }
});

test("an assembly is built by its doubt's button, also after a reload, and coils by their options", async () => {
  const page = await browser.site();
  const count = async () => (await settled(page), await property(page, "curves")).length;
  const field = (value, width, decimals) => value.toFixed(decimals).padStart(width);
  const atom = (point, k) =>
    `ATOM  ${field(k + 1, 5, 0)}  CA  GLY A${field(k + 1, 4, 0)}    ${point.map((x) => field(x, 8, 3)).join("")}\n`;
  // A ring, and a copy that is turned a quarter turn about x and moved through it.
  const rows = ["1 0 0 0", "0 1 0 0", "0 0 1 0", "1 0 0 12", "0 0 -1 0", "0 1 0 0"].map((row, k) => {
    const [a, b, c, shift] = row.split(" ").map(Number);
    return `REMARK 350   BIOMT${(k % 3) + 1}   ${k < 3 ? 1 : 2}${[a, b, c].map((x) => field(x, 10, 6)).join("")}${field(shift, 15, 5)}\n`;
  });
  const pdb = [
    "REMARK 350 BIOMOLECULE: 1\nREMARK 350 APPLY THE FOLLOWING TO CHAINS: A\n",
    ...rows,
    ...loop(20, (t) => [12 * Math.cos(t), 12 * Math.sin(t), 0]).map(atom),
    "END\n",
  ].join("");
  await open(page, { "ring.pdb": pdb });
  await click(page, "Build assembly 1");
  expect([await count(), Math.abs((await solved(page)).value)]).toEqual([2, 1]);
  await press(page, "How this was read");
  await page.getByLabel("Assembly").selectOption("The chains as listed");
  expect(await count()).toBe(1);
  await reload(page);
  const [chooser] = await Promise.all([
    page.waitForEvent("filechooser"),
    press(page, "Open the file to build assembly 1…"),
  ]);
  await chooser.setFiles({ name: "ring.pdb", mimeType: "text/plain", buffer: Buffer.from(pdb) });
  await expect.poll(count).toBe(2);

  await open(page, { "coils.dat": "0, 3, 0, 1, 0, 0\n0, 1, 0, 0, 1, 0\n" });
  await press(page, "How this was read");
  await page.getByLabel("Field periods").fill("3");
  await page.keyboard.press("Enter");
  expect(await count()).toBe(3);
  await page.getByLabel("Symmetry").selectOption("Stellarator symmetry");
  expect([await count(), await page.getByLabel("Assembly").count()]).toEqual([6, 0]);
});
