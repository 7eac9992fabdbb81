import { createHash } from "node:crypto";
import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { parse, serialize } from "../../dist/index.js";
import { assign, asCurves, inkIn, loop, property, ribbon, solved, upload, useBrowser } from "../support/figure.js";

const browser = useBrowser();

const ring = (shift) => loop(12, (t) => [shift + Math.cos(t), Math.sin(t), -0]);
const hook = loop(10, (t) => [1 + Math.cos(t), 0.1, Math.sin(t)]);
const CURVES = [
  { name: "=1+1", points: ring(0) },
  { name: 'b, "é" </script>', points: hook },
  { name: "far", points: ring(9) },
];

async function openExport(curves = CURVES, options) {
  const page = await browser.site(options);
  await upload(page, { "my rings.json": await serialize(curves) });
  await expect.poll(() => page.evaluate(() => document.querySelector("link-scope").store.scene.title)).toMatch("rings");
  await solved(page);
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Export", exact: true }).click();
  return page;
}

async function save(page, label) {
  const coming = page.waitForEvent("download");
  await page.getByRole("button", { name: label, exact: true }).click();
  const download = await coming;
  const bytes = await readFile(await download.path());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
}

const table = (text) => text.trimEnd().split("\r\n");

test("curves come back bit for bit from every format, and a scene keeps its view", async () => {
  const page = await openExport();
  await assign(page, { step: 17 });
  for (const [label, ending] of Object.entries({ "Scene JSON": "json", xyz: "xyz", VECT: "vect", OBJ: "obj" })) {
    const { name, bytes } = await save(page, label);
    const read = await parse(bytes);
    expect(name).toBe(`my-rings.${ending}`);
    expect(read.curves.map(({ points }) => [...points])).toEqual(CURVES.map(({ points }) => points.flat()));
    expect(read.view?.step).toBe(ending === "json" ? 17 : undefined);
  }
});

test("the link matrix comes in both forms, with names that stay text", async () => {
  const page = await openExport();
  expect(table((await save(page, "Table CSV")).text)).toEqual([
    `\ufeffcurve,'=1+1,"b, ""é"" </script>",far`,
    "'=1+1,,-1,0",
    `"b, ""é"" </script>",-1,,0`,
    "far,0,0,",
  ]);
  expect((await save(page, "verifycurves text")).text).toBe("3\n0,1,-1\n");
});

test("curves that touch get no number in either form", async () => {
  const page = await openExport(asCurves([ring(0), ring(0)]));
  expect(table((await save(page, "Table CSV")).text)[1]).toBe("A,,intersecting");
  await page.getByRole("button", { name: "verifycurves text" }).click();
  await page.getByText("A and B have no linking number").first().waitFor();
});

test("a format that cannot hold the scene is not offered", async () => {
  const edges = hook.map((_, index) => [index, (index + 1) % hook.length, 3]);
  const page = await openExport([
    { points: ring(0), closed: false },
    { points: hook, edges },
  ]);
  await page.getByText("Only a scene file can hold weights.").waitFor();
  for (const name of ["xyz", "VECT", "OBJ", "verifycurves text"]) {
    expect(await page.getByRole("button", { name, exact: true }).isDisabled()).toBe(true);
  }
  expect((await parse((await save(page, "Scene JSON")).bytes)).curves[1].edges).toEqual(edges);
});

test("the report has values, bounds, methods and the hash of the geometry", async () => {
  const report = JSON.parse((await save(await openExport(), "Report JSON")).text);
  const geometry = await serialize(CURVES.map(({ points }) => ({ points })));
  expect(report.input).toMatchObject({
    title: "my rings.json",
    sha256: createHash("sha256").update(geometry).digest("hex"),
  });
  expect(report.pairs).toEqual([{ i: 0, j: 1, status: "certified", value: -1, errorBound: 0, method: "crossings" }]);
  expect(report.curves.map(({ name, vertices }) => [name, vertices])).toEqual(
    CURVES.map((c) => [c.name, c.points.length]),
  );
  for (const { writhe } of report.curves) expect(Math.abs(writhe.value)).toBeLessThanOrEqual(writhe.errorBound);
});

test("the trace holds the accumulator's own states, and a long one its last", async () => {
  const page = await openExport();
  const rowsOf = ({ text }) => {
    const [header, ...lines] = table(text).map((line) => line.split(","));
    return lines.map((cells) => Object.fromEntries(cells.map((cell, index) => [header[index], Number(cell)])));
  };
  const rows = rowsOf(await save(page, "Trace CSV"));
  expect(rows).toHaveLength(120);
  expect(rows.reduce((sum, row) => sum + row.term_in_turns, 0)).toBeCloseTo(-1, 12);
  await assign(page, { step: 57 });
  expect(rows[56]).toMatchObject({ step: 57, segment_a: 5, segment_b: 6, ...(await property(page, "accumulator")) });

  await assign(page, { curves: asCurves(ribbon(600, 4)) });
  await page.getByText("a few thousand of its 360,000 steps").waitFor();
  const long = rowsOf(await save(page, "Trace CSV"));
  expect(long.length).toBeLessThan(10_000);
  expect(long.at(-1)).toMatchObject({ step: 360_000, turns: -4 });
});

test("the pictures stand alone and show the figure", async () => {
  const page = await openExport(CURVES.slice(0, 2), { painted: true });
  const { blue, orange } = inkIn((await save(page, "Stage PNG")).bytes);
  expect(Math.min(blue, orange)).toBeGreaterThan(300);
  const drawings = [await save(page, "Diagram SVG"), await save(page, "Dial SVG")];
  for (const { name, text } of drawings) {
    expect(text).not.toMatch(/var\(--|<script/);
    await page.goto(`data:image/svg+xml,${encodeURIComponent(text)}`);
    expect(await page.locator("parsererror").count(), name).toBe(0);
    const ink = inkIn(await page.screenshot());
    expect(await page.locator("path").count(), name).toBeGreaterThan(1);
    if (name.includes("diagram")) expect(Math.min(ink.blue, ink.orange)).toBeGreaterThan(300);
  }
});
