import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { linkMatrix, parse, serialize } from "../../dist/index.js";

const FOLDER = "tests/fixtures/typed";
const BROKEN = {
  "short-row.txt": "short-row.txt, line 3: this row has 2 values, but line 1 has 3.",
  "typo.csv": "typo.csv, line 4: “O” is not a number.",
  "infinite.txt": "infinite.txt, line 2: the coordinate “inf” is not finite.",
};
const open = (name) => parse(readFileSync(`${FOLDER}/${name}`), { name });
const SQUARE = "0 0 0\n1 0 0\n1 1 0\n0 1 0\n";

describe("files as people type them", () => {
  test.each(readdirSync(FOLDER).filter((name) => !(name in BROKEN)))("%s holds two linked rings", async (name) => {
    const [{ curves, frames, notes }, plain] = [await open(name), await open("plain.txt")];
    expect(curves.map(({ points }) => points)).toEqual(plain.curves.map(({ points }) => points));
    expect(frames).toEqual([curves]);
    expect(notes[0]).toMatch(/^Read 2 closed curves \(8 vertices\) from /);
    expect((await linkMatrix(curves)).pairs).toMatchObject([{ i: 0, j: 1, status: "certified", value: 1 }]);
  });

  test.each(Object.entries(BROKEN))("%s is refused", (name, message) => expect(open(name)).rejects.toThrow(message));
});

test("the content decides the format, and the name only whose complaint is heard", async () => {
  expect((await parse(SQUARE, { name: "square.pdb" })).notes[0]).toMatch("a table");
  expect((await parse(`VECT 1 4 0 -4 0\n${SQUARE}`, { name: "square.csv" })).notes[0]).toMatch("VECT");
  await expect(parse("VEC", { name: "a.vect" })).rejects.toThrow("starts with the word VECT");
});

test("data may be a string or a view into a larger buffer, and nothing else", async () => {
  const padded = Buffer.from(`junk${SQUARE}junk`);
  expect(await parse(padded.subarray(4, -4))).toEqual(await parse(SQUARE));
  await expect(parse(42)).rejects.toThrow("must be a string or a Uint8Array");
});

test("a scene keeps frames, chains, names, its view and every bit", async () => {
  const points = Float64Array.of(-0, 5e-324, Number.MAX_VALUE, 0.1 + 0.2, 1e21, -1e-7, 1, 2, 3);
  const edges = [0, 1, 2].map((from) => [from, (from + 1) % 3, -(2 ** 31 - 1)]);
  const frames = [[{ name: 'a "\n\u2028<', points, closed: false }], [], [{ points, closed: true, edges }]];
  const view = { step: 3, camera: { target: [0.1, 2, 3] } };
  expect(await parse(await serialize({ frames, view }))).toEqual(expect.objectContaining({ frames, view }));
  await expect(serialize([{ points: [[0, 0, NaN]] }])).rejects.toThrow(/curve 0: vertex 0/i);
  await expect(serialize(frames[0], "stl")).rejects.toThrow("“stl” is not a format");
});

describe("large files", () => {
  const rows = (count) => Buffer.from(SQUARE.repeat(count / 4));

  test("five million vertices are read while this thread stays free, and the caller keeps its bytes", async () => {
    const bytes = rows(5_000_000);
    let turns = 0;
    const timer = setInterval(() => turns++, 1);
    const { curves } = await parse(bytes).finally(() => clearInterval(timer));
    expect([curves[0].points.length, bytes.length]).toEqual([15_000_000, 30_000_000]);
    expect(turns).toBeGreaterThan(10);
  });

  test("a worker gives the same curves and the same errors", async () => {
    const bytes = rows(400_000);
    const [elsewhere, here] = [await parse(bytes), await parse(bytes, { workers: 0 })];
    expect(Buffer.from(elsewhere.curves[0].points.buffer).equals(Buffer.from(here.curves[0].points.buffer))).toBe(true);
    expect(
      Buffer.from(await serialize(here.curves, "xyz"))
        .subarray(19)
        .equals(bytes),
    ).toBe(true);
    await expect(parse(`${bytes}1 2 x\n`, { name: "big" })).rejects.toThrow("big, line 400001: “x” is not a number.");
  });

  test("reading can be cancelled", async () => {
    const controller = new AbortController();
    const reading = parse(rows(5_000_000), { signal: controller.signal });
    setTimeout(() => controller.abort());
    await expect(reading).rejects.toMatchObject({ name: "AbortError" });
  });

  test.each([
    ["1,000,000,000 bytes", () => new Uint8Array(1_000_000_001)],
    ["10,000,000 vertices", () => rows(10_000_004)],
    ["200,000 curves", () => `${SQUARE}\n`.repeat(200_001)],
    ["100,000 frames", () => `4\n${SQUARE}`.repeat(100_001)],
  ])("a file past %s is refused", (limit, make) => expect(parse(make())).rejects.toThrow(`limit of ${limit}`));
});
