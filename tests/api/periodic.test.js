import { expect, test } from "vitest";
import { link, linkMatrix } from "../../dist/index.js";
import { loop } from "../support/shapes.js";

const cell = {
  vectors: [
    [10, 0, 0],
    [2, 10, 0],
    [0, 0, 10],
  ],
  periodic: [true, true, true],
};
const flat = { points: loop(12, (t) => [Math.cos(t), Math.sin(t), 0]) };
const upright = (x, y) => ({ points: loop(12, (t) => [x + 1 + Math.cos(t), y, Math.sin(t)]) });

test("a pair has the shift of the image that links, on any number of threads", async () => {
  const curves = [flat, upright(34, 20)];
  expect(await linkMatrix(curves)).toEqual({ pairs: [] });
  const { value } = await link(flat, upright(0, 0));
  for (const options of [{}, { workers: 0 }, { method: "triples" }]) {
    const { pairs } = await linkMatrix(curves, { cell, ...options });
    expect(pairs).toMatchObject([{ i: 0, j: 1, shift: [-3, -2, 0], status: "certified", value }]);
  }
  expect(await linkMatrix(curves, { cell: { ...cell, periodic: [true, false, true] } })).toEqual({ pairs: [] });
});

test("a ring may link with its own image", async () => {
  // Flat at one end and upright at the other, as two links of a chain.
  const ring = {
    points: [
      [-6, 1, 0],
      [-6, -1, 0],
      [0, -1, -1],
      [6, 0, -1],
      [6, 0, 1],
      [0, 1, 1],
      [-3, 1, 0],
    ],
  };
  ring.points.splice(2, 0, [-3, -1, 0]);
  const { pairs } = await linkMatrix([ring], { cell });
  const image = { points: ring.points.map(([x, y, z]) => [x + 10, y, z]) };
  expect(pairs).toMatchObject([{ i: 0, j: 0, shift: [1, 0, 0], value: (await link(ring, image)).value }]);
  expect(Math.abs(pairs[0].value)).toBe(1);
});

test("an open curve is paired with the nearest image only, and says so", async () => {
  const { pairs } = await linkMatrix([flat, { ...upright(10, 0), closed: false }], { cell });
  const { value } = await link(flat, { ...upright(0, 0), closed: false });
  expect(pairs).toMatchObject([{ shift: [-1, 0, 0], nearestImageOnly: true, value: expect.closeTo(value, 9) }]);
});

test.each([
  [[1, 2, 3], "A cell must be an object"],
  [{ vectors: cell.vectors }, "periodic must be three times true or false"],
  [
    {
      ...cell,
      vectors: [
        [1, 0, 0],
        [0, NaN, 0],
        [0, 0, 1],
      ],
    },
    "vector 1 must be three finite numbers",
  ],
  [
    {
      ...cell,
      vectors: [
        [1, 0, 0],
        [0, 1, 0],
        [1, 1, 0],
      ],
    },
    "lie in one plane",
  ],
  [
    {
      ...cell,
      vectors: [
        [1e-3, 0, 0],
        [0, 1e-3, 0],
        [0, 0, 1e-3],
      ],
    },
    "the cell is too small",
  ],
])("the cell %j is refused", (bad, message) =>
  expect(linkMatrix([flat, upright(0, 0)], { cell: bad })).rejects.toThrow(message),
);

test("a single link takes no cell", () => expect(link(flat, flat, { cell })).rejects.toThrow("Only linkMatrix"));
