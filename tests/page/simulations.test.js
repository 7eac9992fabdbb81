// Simulations on the page: topologies, periodic boxes, doubts and long trajectories.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { PNG } from "pngjs";
import { describe, expect, onTestFinished, test } from "vitest";
import { link, parse } from "../../dist/index.js";
import { violations } from "../support/axe.js";
import { press } from "../support/drawing.js";
import { part, property, settled, solved, storeValue, upload, useBrowser } from "../support/figure.js";
import { fixtureFile } from "../support/files.js";
import { seededRandom } from "../support/random.js";
import { loop } from "../support/shapes.js";
import { fixture, KEY, reload } from "../support/stored.js";
import { data, dump, ringSystem } from "../support/systems.js";

const browser = useBrowser();

async function drop(page, ...paths) {
  const files = paths.map(fixtureFile).map(({ name, data: bytes }) => [name, bytes.toString("base64")]);
  await page.evaluate((all) => {
    const dataTransfer = new DataTransfer();
    for (const [name, base64] of all) {
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (c) => c.charCodeAt(0))], name));
    }
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
  }, files);
  return settled(page);
}

const TILTED = ["simulated/tilted.xtc", "simulated/tilted.gro"];
const rows = async (page) =>
  (await page.locator("button.pair").allTextContents()).map((text) => text.replace(/\s+/g, " ").trim());
const isShown = (page, text) => page.getByText(text).first().isVisible();
const lkOnStage = async (page) => {
  const shown = await page.evaluate(() =>
    document.querySelector("link-scope").store.selected.map(({ points }) => [...points]),
  );
  return (await link(...shown.map((points) => ({ points: Float64Array.from(points) })))).value;
};

async function exported(page, label) {
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Export" }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, label)]);
  return readFileSync(await download.path(), "utf8");
}

describe("a trajectory in a tilted box", () => {
  test("shows three linked pairs, each with its images together, and the frame where one comes apart", async () => {
    const page = await browser.site();
    expect(await drop(page, ...TILTED)).toMatchObject({ status: "certified", value: 2 });
    expect(await isShown(page, "3 linked pairs among 5 rings")).toBe(true);
    expect(await isShown(page, "3 rings: RING 3, RING 4, RING 5")).toBe(true);
    expect(await rows(page)).toEqual(["RING 1 RING 2 +2", "RING 3 RING 4 +1", "RING 4 RING 5 −1"]);
    expect((await part(page, "stage").locator(".box").getAttribute("d")).match(/M/g).length).toBe(12);
    expect(await violations(page)).toEqual([]);
    for (const [row, value] of [
      [2, -1],
      [1, 1],
    ]) {
      await page.locator("button.pair").nth(row).click();
      expect([(await solved(page)).value, await lkOnStage(page)]).toEqual([value, value]);
    }

    await page.getByRole("button", { name: "Frame 3: RING 4 and RING 5 come apart, Lk −1 → 0" }).click();
    expect(await solved(page)).toMatchObject({ value: 0 });
    expect([await storeValue(page, "frame"), await storeValue(page, "selection")]).toEqual([2, { a: 3, b: 4 }]);
    expect(await rows(page)).toHaveLength(2);
    expect(await part(page, "frames").locator(".line").getAttribute("d")).toBe("M0 0.000h0L1 0.000L2 1.000");
    await page.getByRole("slider", { name: "Frame" }).press("ArrowLeft");
    expect([(await solved(page)).value, await lkOnStage(page)]).toEqual([-1, -1]);
  });

  test("asks for its topology, which can be dropped next, or before", async () => {
    const page = await browser.site();
    const before = await property(page, "curves");
    await drop(page, TILTED[0]);
    expect(await isShown(page, "tilted.xtc is not shown. It waits for its topology.")).toBe(true);
    expect(await property(page, "curves")).toEqual(before);
    await drop(page, "misread/wrapped_hopf.pdb");
    expect(await isShown(page, "the topology has 32 particles")).toBe(true);
    expect(await storeValue(page, "scene.title")).toBe("wrapped_hopf.pdb");
    await drop(page, TILTED[1]);
    expect([await storeValue(page, "frameCount"), await storeValue(page, "notices.waiting")]).toEqual([3, []]);

    await drop(page, "simulated/box.pdb");
    expect(await storeValue(page, "frameCount")).toBe(1);
    await drop(page, "simulated/box.dcd");
    expect([await storeValue(page, "frameCount"), await storeValue(page, "scene.title")]).toEqual([
      3,
      "box.pdb + box.dcd",
    ]);
  });

  test("keeps its cells in an autosave, a link and a scene file", async () => {
    const page = await browser.site({ permissions: ["clipboard-read", "clipboard-write"] });
    await drop(page, ...TILTED);
    await page.locator("button.pair").nth(2).click();
    const cells = await storeValue(page, "scene.cells");
    const state = async () => [
      (await solved(page)).value,
      await storeValue(page, "scene.cells"),
      (await rows(page)).length,
    ];
    await solved(page);
    await reload(page);
    expect(await state()).toEqual([-1, cells, 3]);
    expect((await parse(await exported(page, "Scene JSON"))).cells).toEqual(cells);
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByRole("button", { name: "Copy link" }).click();
    await settled(page);
    expect(page.url()).toContain("#scene=");
    await page.evaluate(() => [localStorage.clear(), sessionStorage.clear()]);
    await reload(page);
    expect(await state()).toEqual([-1, cells, 3]);
  });

  test("keeps its box through an edit of one curve", async () => {
    const page = await browser.site();
    await drop(page, "simulated/tilted.data");
    await press(page, "Edit");
    await press(page, "Reverse");
    expect(await solved(page)).toMatchObject({ value: -2 });
    expect((await rows(page)).map((row) => row.slice(-2))).toEqual(["−2", "+1", "−1"]);
  });

  test("is shown by an element with src and topology", async () => {
    browser.pages["/rings.dump"] = dump(ringSystem(seededRandom(3)), "id x y z");
    browser.pages["/rings.data"] = data(ringSystem(seededRandom(3)));
    const page = await browser.host('<link-scope src="rings.dump" topology="rings.data"></link-scope>');
    expect(Math.abs((await solved(page)).value)).toBe(1);
    expect([(await property(page, "curves")).length, await property(page, "doubts")]).toEqual([5, []]);
    expect((await property(page, "cell")).periodic).toEqual([true, true, true]);
  });
});

test("a ring that links with its own image is shown with it, and its group has no end", async () => {
  const page = await browser.site();
  const points = [
    [-6, 1, 0],
    [-6, -1, 0],
    [-3, -1, 0],
    [0, -1, -1],
    [6, 0, -1],
    [6, 0, 1],
    [0, 1, 1],
    [-3, 1, 0],
  ];
  const cell = {
    vectors: [
      [10, 0, 0],
      [0, 10, 0],
      [0, 0, 10],
    ],
    periodic: [true, true, true],
  };
  await upload(page, {
    "ring.json": JSON.stringify({ format: "linkscope-scene", version: 2, curves: [{ points }], cells: [cell] }),
  });
  const { value } = await solved(page);
  expect([Math.abs(value), await lkOnStage(page), (await property(page, "curves")).length]).toEqual([1, value, 1]);
  expect(await isShown(page, "1 ring, endless through the box")).toBe(true);
  expect(await rows(page)).toEqual([expect.stringContaining("A and its own image")]);
});

describe("a doubt", () => {
  const headline = (page) => part(page, "verdict").locator(".headline").textContent();

  test("stands beside the number and in the report, lasts over a reload, and is settled by one click", async () => {
    const page = await browser.site();
    await drop(page, "misread/two_rings.xyz");
    const doubts = await property(page, "doubts");
    expect(await headline(page)).toMatch(/Writhe ≈ .*, certified for the curves as read/s);
    expect(await page.getByRole("note").textContent()).toContain(doubts[0]);
    expect(await violations(page)).toEqual([]);
    expect(JSON.parse(await exported(page, "Report JSON"))).toMatchObject({
      caveat: "certified for the curves as read",
      doubts,
    });
    await reload(page);
    expect([await property(page, "doubts"), await headline(page)]).toEqual([
      doubts,
      expect.stringContaining("as read"),
    ]);

    await drop(page, "misread/two_rings.xyz");
    await press(page, "Split every 12 rows");
    expect(await solved(page)).toMatchObject({ value: -1 });
    expect([await property(page, "doubts"), (await headline(page)).trim()]).toEqual([
      [],
      "Linking number −1, certified",
    ]);
    await page.getByRole("button", { name: "Undo" }).click();
    expect(await property(page, "doubts")).toEqual(doubts);
  });

  test("is settled after a reload too, when its file is gone, and the option is then remembered", async () => {
    const page = await browser.site();
    await drop(page, "misread/two_rings.xyz");
    await reload(page);
    await press(page, "Split every 12 rows");
    await expect.poll(() => property(page, "doubts")).toEqual([]);
    expect(await solved(page)).toMatchObject({ value: -1 });
    await reload(page);
    await press(page, "How this was read");
    await page.getByText("It was read with these options: rows per curve 12.").waitFor();
  });

  test("goes into every export that has room for it, with the frame and the box", async () => {
    const page = await browser.site();
    await drop(page, "stored/scene-3.json");
    const remarks = ["frame: 1", "box: a = 20 0 0 | b = 1 20 0", "doubt: A curve may be open."];
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByRole("button", { name: "Export" }).click();
    const save = async (label) => (await Promise.all([page.waitForEvent("download"), press(page, label)]))[0];
    for (const label of ["xyz", "VECT", "OBJ", "Table CSV", "Trace CSV", "Stage PNG", "Diagram SVG", "Dial SVG"]) {
      const file = readFileSync(await (await save(label)).path());
      for (const remark of remarks) expect(file.includes(remark), `${label}: ${remark}`).toBe(true);
      if (label !== "Stage PNG") continue;
      const end = 41 + file.readUInt32BE(33);
      expect([PNG.sync.read(file).width > 0, file.readUInt32BE(end)]).toEqual([true, crc32(file.subarray(37, end))]);
    }
    expect((await save("verifycurves text")).suggestedFilename()).toBe("scene-3-frame-1-matrix.txt");
    const { input, doubts, duplexes } = JSON.parse(readFileSync(await (await save("Report JSON")).path()));
    expect([input.frames, input.cell.periodic, doubts.length, duplexes]).toEqual([2, [true, true, false], 2, [[0, 1]]]);
  });

  test("about missing bonds is settled by the topology that is dropped next", async () => {
    const page = await browser.site();
    await drop(page, "simulated/box-scaled.lammpstrj");
    expect((await property(page, "doubts")).length).toBeGreaterThan(0);
    await drop(page, "simulated/box.data");
    expect([await property(page, "doubts"), await storeValue(page, "frameCount"), (await rows(page)).length]).toEqual([
      [],
      3,
      3,
    ]);
  });

  test("stands in an embedded figure too", async () => {
    const text = fixtureFile("misread/open_trace.txt").data;
    const page = await browser.host(`<link-scope panels="verdict"><pre>${text}</pre></link-scope>`);
    await solved(page);
    expect(await headline(page)).toContain("certified for the curves as read");
    await press(page, "Read as open");
    await solved(page);
    expect([await property(page, "doubts"), (await property(page, "curves"))[0].closed]).toEqual([[], false]);
  });
});

test("“How this was read” changes the reading at once, and a bad choice leaves the scene", async () => {
  const page = await browser.site();
  await drop(page, "simulated/box-wrapped.lammpstrj");
  await press(page, "How this was read");
  const type = async (label, text) => {
    await page.getByLabel(label, { exact: true }).fill(text);
    await page.keyboard.press("Enter");
    await settled(page);
  };
  const closed = async () => (await settled(page), await property(page, "curves")).map((curve) => curve.closed);
  await press(page, "All open");
  expect(await closed()).toEqual(Array(5).fill(false));
  expect(await violations(page)).toEqual([]);
  await press(page, "As read");
  expect(await closed()).toEqual(Array(5).fill(true));
  await type("Frames", "2-3");
  expect(await storeValue(page, "frameCount")).toBe(2);
  await type("Frames", "often");
  expect(await isShown(page, "Type frames as")).toBe(true);
  await type("Rows per curve", "1000");
  expect([await isShown(page, "cannot be split into curves of 1,000"), (await closed()).length]).toEqual([true, 5]);
  await page.getByLabel("Unwrap in the periodic box").uncheck();
  await settled(page);
  expect(await property(page, "cell")).toBeUndefined();
});

test("the whole frames of a trajectory that is cut short can be opened", async () => {
  const page = await browser.site();
  await upload(page, {
    "cut.dump": dump(ringSystem(seededRandom(3)))
      .repeat(4)
      .slice(0, -900),
  });
  await press(page, "Open the first 3 frames");
  await solved(page);
  expect(await storeValue(page, "frameCount")).toBe(3);
});

test("a long trajectory is not held: its frames are read again as they are wanted", async () => {
  const circle = (at) => loop(3000, (t) => at(Math.cos(t), Math.sin(t)).map((x) => Math.round(4000 + 1000 * x)));
  const frameWith = (apart) => {
    const rings = [circle((c, s) => [c, s, 0]), circle((c, s) => [apart + c, 0, s])];
    const atoms = rings.flatMap((ring, k) =>
      ring.map((point, i) => `${3000 * k + i + 1} ${k + 1} ${point.join(" ")}\n`),
    );
    const box = `ITEM: BOX BOUNDS pp pp pp\n${"0 9000\n".repeat(3)}`;
    return `ITEM: TIMESTEP\n0\nITEM: NUMBER OF ATOMS\n6000\n${box}ITEM: ATOMS id mol x y z\n${atoms.join("")}`;
  };
  const folder = mkdtempSync(join(tmpdir(), "linkscope-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "long.dump"), frameWith(1).repeat(330) + frameWith(3).repeat(10));
  const page = await browser.site();
  await page.setInputFiles("input[type=file]", join(folder, "long.dump"));
  const change = page.getByRole("button", { name: "Frame 331: Molecule 1 and Molecule 2 come apart" });
  await change.click();
  await expect.poll(() => storeValue(page, "frame")).toBe(330);
  await expect.poll(async () => (await property(page, "result"))?.value).toBe(0);
  expect([await storeValue(page, "frameCount"), await storeValue(page, "scene.frames.length")]).toEqual([340, 1]);
  await page.getByRole("slider", { name: "Frame" }).press("ArrowLeft");
  await expect.poll(async () => (await property(page, "result"))?.value).toBe(-1);
  expect(await storeValue(page, "frame")).toBe(329);
  expect(await storeValue(page, "scene.indices.length")).toBe(340);
});

test.each([
  ["link", (page) => page.goto(page.url() + fixture("link-1-cell.txt"))],
  [
    "autosave",
    (page) => page.evaluate(([key, text]) => localStorage.setItem(key, text), [KEY, fixture("autosave-2-cell.json")]),
  ],
  ["scene file", (page) => upload(page, { "scene.json": fixture("scene-2.json") })],
])("a stored %s with a cell and a doubt opens whole", async (_, store) => {
  const page = await browser.site({ fresh: true });
  await store(page);
  await settled(page);
  await reload(page);
  const { curves, cells, doubts } = JSON.parse(fixture("scene-2.json"));
  expect([await storeValue(page, "scene.cells"), await property(page, "doubts")]).toEqual([cells, doubts]);
  expect((await property(page, "curves")).map(({ points }) => [...points])).toEqual(
    curves.map(({ points }) => points.flat()),
  );
  expect(await property(page, "result")).toMatchObject({ status: "certified", value: 1 });
});
