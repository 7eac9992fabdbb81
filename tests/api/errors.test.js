import { describe, expect, it } from "vitest";
import { limits, link, linkMatrix, writhe } from "../../dist/index.js";
import { circle, uprightCircle, weighted } from "./shapes.js";

const good = circle(8);
const withVertex = (vertex) => ({ points: good.points.with(2, vertex) });
const withEdge = (edge) => ({ points: good.points, edges: weighted(good, 1).edges.with(3, edge) });

describe("bad curves", () => {
  it.each([
    [withVertex([0, NaN, 0]), /vertex 2 has a coordinate that is NaN or infinite/],
    [withVertex([-Infinity, 0, 0]), /vertex 2 has a coordinate that is NaN or infinite/],
    [withVertex([0, 0]), /vertex 2 has 2 coordinates, not 3/],
    [withVertex([0, 0, 0, 1]), /vertex 2 has 4 coordinates/],
    [withVertex([0, "1", 0]), /vertex 2 has "1" for y/],
    [withVertex([0, 0, null]), /vertex 2 has null for z/],
    [withVertex(undefined), /vertex 2 is undefined/],
    [{ points: new Float64Array(10) }, /vertex 3 has only 1 of its 3 coordinates/],
    [{ points: good.points.slice(0, 2) }, /too few points: a closed curve needs at least 3, and this one has 2/],
    [{ points: [], closed: false }, /too few points: an open curve needs at least 2/],
    [{ points: Array(4).fill([1, 2, 3]) }, /too few points: every vertex is at the same place/],
    [{ points: "0 0 0" }, /points must be an array/],
    [{ ...good, closed: "false" }, /closed must be true or false/],
    [good.points, /expected an object with points, not an array/],
    [null, /expected an object with points, not null/],
    [withEdge([3, 8, 1]), /edge 3 names vertex 8, but the vertices are 0 to 7/],
    [withEdge([-1, 4, 1]), /edge 3 names vertex -1/],
    [withEdge([3, 2 ** 32 + 4, 1]), /edge 3 names vertex 4294967300/],
    [withEdge([3.5, 4, 1]), /edge 3 names vertex 3.5/],
    [withEdge([3, 4, 0.5]), /edge 3 has the weight 0.5/],
    [withEdge([3, 4, 2 ** 32 + 1]), /edge 3 has the weight 4294967297, which is not an integer within the limit/],
    [withEdge([3, 4]), /edge 3 is not an array \[from, to, weight\]/],
    [withEdge([3, 4, 2]), /boundary is not zero: at vertex 3/],
    [{ ...good, edges: [] }, /at least one edge/],
    [{ ...weighted(good, 1), closed: false }, /cannot have both edges and closed: false/],
  ])("are refused with the cause and the place: %#", async (bad, cause) => {
    await expect(writhe(bad)).rejects.toThrow(cause);
    await expect(link(good, bad)).rejects.toThrow(/^The second curve: /);
    await expect(linkMatrix([good, good, bad])).rejects.toThrow(/^Curve 2: /);
    expect((await link(good, uprightCircle(8, 1))).value).toBe(-1);
  });

  it("are called by their names", async () => {
    await expect(link({ ...withVertex([NaN, 0, 0]), name: "coil" }, good)).rejects.toThrow('The first curve ("coil")');
  });

  it("are refused alike when a worker is the first to read them", async () => {
    const points = Float64Array.from({ length: 900_000 }, (_, index) => (index === 899_998 ? NaN : index));
    await expect(link(good, { points })).rejects.toThrow(/^The second curve: vertex 299999 has a coordinate/);
  });
});

describe("bad options", () => {
  it.each([
    [{ method: "fast" }, /method must be one of "auto", "triples", "crossings", not "fast"/],
    [{ precision: 32 }, /precision must be one of/],
    [{ workers: -1 }, /workers must be a whole number/],
    [{ signal: {} }, /signal must be an AbortSignal/],
    [{ onProgress: true }, /onProgress must be a function/],
    ["triples", /options must be an object/],
  ])("are refused: %o", (options, cause) => expect(writhe(good, options)).rejects.toThrow(cause));
});

describe("limits", () => {
  it("refuse too many vertices without reading one", async () => {
    const half = { points: new Array(limits.vertices / 2 + 1) };
    await expect(link(half, half)).rejects.toThrow("10000002 vertices are past the limit of 10000000");
  });

  it("refuse too many curves", () =>
    expect(linkMatrix(Array(limits.curves + 1).fill(good))).rejects.toThrow(/curves are past the limit/));

  it("refuse a matrix with too many open pairs", () =>
    expect(linkMatrix(Array(2001).fill({ ...good, closed: false }))).rejects.toThrow(
      /2001000 pairs with an open curve/,
    ));

  it("let through what is at the limit", async () => {
    expect((await link(weighted(good, -limits.weight), uprightCircle(8, 1))).value).toBe(limits.weight);
    const triangle = (k) => ({ points: Float64Array.of(2 * k, 0, 0, 2 * k + 1, 0, 0, 2 * k, 1, 0) });
    expect(await linkMatrix(Array.from({ length: limits.curves }, (_, k) => triangle(k)))).toEqual({ pairs: [] });
  });
});
