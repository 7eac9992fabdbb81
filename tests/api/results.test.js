import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { link, linkMatrix, writhe } from "../../dist/index.js";
import { circle, ribbon, tangle, uprightCircle, weighted } from "./shapes.js";

const METHODS = ["auto", "triples", "crossings"];

describe("link", () => {
  it("has the right-handed sign, and says what proved it", async () => {
    const hopf = [circle(16), uprightCircle(16, 1)];
    expect(await link(...hopf)).toEqual({ status: "certified", value: -1, errorBound: 0, method: "crossings" });
    const byTriples = await link(...hopf, { method: "triples" });
    expect(byTriples).toMatchObject({ status: "certified", value: -1, method: "triples" });
    expect(byTriples.errorBound).toBeGreaterThan(0);
  });

  it.each(METHODS)("names touching segments as they were given, repeats and all (%s)", async (method) => {
    const square = {
      points: [
        [0, 0, 0],
        [0, 0, 0],
        [0, 0, 0],
        [2, 0, 0],
        [2, 2, 0],
        [0, 2, 0],
      ],
    };
    const triangle = {
      points: [
        [5, 1, 0],
        [5, 1, 0],
        [2, 1, -1],
        [2, 1, 1],
      ],
    };
    expect(await link(square, triangle, { method })).toEqual({ status: "intersecting", segments: [3, 2] });
  });

  it("says why single precision gives out, with an estimate inside its bound", async () => {
    const result = await link(...ribbon(1500, 3), { method: "triples", precision: "f32" });
    expect(result).toMatchObject({ status: "uncertified", reason: expect.stringMatching(/π\/2/) });
    expect(Math.abs(result.estimate + 3)).toBeLessThan(result.errorBound);
  });

  it("certifies for the given doubles, not for their roundings to single precision", async () => {
    const square = {
      points: [
        [0, 0, 0],
        [2, 0, 0],
        [2, 2, 0],
        [0, 2, 0],
      ],
    };
    const through = {
      points: [
        [1, 1, -1],
        [1, 1, 1],
        [3, 1, 1],
        [3, 1, -1],
      ],
    };
    const far = ({ points }) => ({ points: points.map((point) => point.map((value) => value + 1e12)) });
    expect(await link(far(square), far(through), { method: "triples", precision: "f32" })).toMatchObject({ value: 1 });
  });

  it("multiplies by weights exactly, and refuses a result that a number cannot hold", async () => {
    const heavy = (v, w) => link(weighted(circle(8), v), weighted(uprightCircle(8, 1), w));
    expect((await heavy(2 ** 31 - 1, -4_000_001)).value).toBe((2 ** 31 - 1) * 4_000_001);
    await expect(heavy(2 ** 31 - 1, 2 ** 31 - 1)).rejects.toThrow(/larger than 2⁵³/);
  });

  it("reads its input at the call, so the caller may reuse the array", async () => {
    const points = Float64Array.from(uprightCircle(16, 1).points.flat());
    const pending = link(circle(16), { points });
    points.fill(NaN);
    expect((await pending).value).toBe(-1);
  });

  it("takes five million vertices", async () => {
    const count = 5_000_000;
    const points = new Float64Array(3 * count);
    for (let k = 0; k < count; k++)
      points.set([Math.cos((2 * Math.PI * k) / count), Math.sin((2 * Math.PI * k) / count)], 3 * k);
    expect((await link({ points }, uprightCircle(16, 1))).value).toBe(-1);
  });
});

describe("writhe", () => {
  it.each(METHODS)("finds an open curve that doubles back along itself (%s)", async (method) => {
    const folded = {
      closed: false,
      points: [
        [0, 1, 0],
        [0, 0, 0],
        [2, 0, 0],
        [1, 0, 0],
      ],
    };
    expect(await writhe(folded, { method })).toEqual({ status: "intersecting", segments: [1, 2] });
  });

  it.each([1e-11, 1e-40, 1e-300])("is tight at a hairpin %s wide", async (width) => {
    const hairpin = {
      closed: false,
      points: [
        [0, 1, 1],
        [0, 0, 0],
        [2, 0, 0],
        [1, width, 0],
      ],
    };
    const result = await writhe(hairpin, { method: "crossings" });
    expect(result.value).toBeCloseTo((await writhe(hairpin, { method: "triples" })).value, 11);
    expect(result.status).toBe("certified");
    expect(result.errorBound).toBeLessThan(1e-12);
  });

  it("grows with the square of a loop's weight", async () => {
    const [edge] = ribbon(200, 5);
    expect((await writhe(weighted(edge, -3))).value).toBeCloseTo(9 * (await writhe(edge)).value, 9);
  });
});

describe("linkMatrix", () => {
  it.each(METHODS)("lists the linked pairs of a long chain of rings, sorted (%s)", async (method) => {
    const ring = (k) => (k % 2 ? uprightCircle(12, 1.5 * k) : circle(12, [1.5 * k, 0, 0]));
    const count = 3000;
    const { pairs } = await linkMatrix(
      Array.from({ length: count }, (_, k) => ring(k)),
      { method },
    );
    const neighbours = Array.from({ length: count - 1 }, (_, i) => [i, i + 1, i % 2 ? 1 : -1]);
    expect(pairs.map(({ i, j, value }) => [i, j, value])).toEqual(neighbours);
  });

  it("does not skip an open curve whose box is apart", async () => {
    const curves = [
      circle(16),
      {
        closed: false,
        points: [
          [0, 0, 1],
          [0, 0, 9],
        ],
      },
    ];
    const alone = await link(...curves);
    expect(Math.abs(alone.value)).toBeGreaterThan(0.1);
    expect((await linkMatrix(curves)).pairs).toEqual([{ i: 0, j: 1, ...alone }]);
  });

  it("reports a touching pair and still answers the others", async () => {
    const { pairs } = await linkMatrix([circle(16), circle(16), uprightCircle(16, 1)]);
    expect(pairs.map(({ i, j, status, value }) => [i, j, value ?? status])).toEqual([
      [0, 1, "intersecting"],
      [0, 2, -1],
      [1, 2, -1],
    ]);
  });

  it("has no pairs for fewer than two curves", async () => {
    expect(await linkMatrix([])).toEqual({ pairs: [] });
    expect(await linkMatrix([tangle(10, 1)])).toEqual({ pairs: [] });
  });
});

it("auto turns to the triples for a curve that has an edge along every view", async () => {
  const views = readFileSync(new URL("../../crate/core/src/crossings/view.rs", import.meta.url), "utf8");
  const points = [...views.matchAll(/Self::new\((\d), \[(\S+_\d+), (\S+_\d+)\]\)/g)].flatMap(
    ([, axis, ...slopes], k) => {
      const along = [1, ...slopes.map((slope) => Number(slope.replaceAll("_", "")))];
      const start = [Math.cos(k), Math.sin(k), k / 8];
      return [start, start.map((value, index) => value + along[(index + 3 - axis) % 3])];
    },
  );
  expect(points).toHaveLength(16);
  expect(await writhe({ points }, { method: "crossings" })).toMatchObject({ status: "uncertified" });
  expect(await writhe({ points })).toMatchObject({ status: "certified", method: "triples" });
});
