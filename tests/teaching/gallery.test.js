import { describe, expect, test } from "vitest";
import { link, linkMatrix, writhe } from "../../dist/index.js";
import { flatten } from "../../web/api/flat-curve.ts";
import { listExamples, loadExample } from "../../web/features/gallery/examples/index.ts";
import { explainer } from "./explainer.js";
import { alexanderAt, crossingsOf } from "./knot-diagram.js";

const examples = await listExamples();
const gcd = (a, b) => (b === 0 ? Math.abs(a) : gcd(b, a % b));
const range = (count) => Array.from({ length: count }, (_, index) => index);

/** Every combination of the sliders' values. A slider with many values gives its ends and an even selection. */
function settingsOf({ sliders }) {
  const most = Object.keys(sliders).length > 1 ? 26 : 60;
  return Object.entries(sliders).reduce(
    (settings, [name, { min, max, step, initial }]) => {
      const count = Math.round((max - min) / step);
      const places = range(Math.min(count, most) + 1).map((k) => Math.round((k * count) / Math.min(count, most)));
      const values = new Set([initial, ...places.map((k) => Number((min + k * step).toFixed(6)))]);
      return settings.flatMap((setting) => [...values].map((value) => ({ ...setting, [name]: value })));
    },
    [{}],
  );
}

async function certified(promise) {
  const result = await promise;
  expect(result.status).toBe("certified");
  return result.value + 0;
}

/** The pairs that are linked, as [i, j, Lk]. */
async function links(curves) {
  const { pairs } = await linkMatrix(curves, { workers: 0 });
  return pairs.map(({ i, j, status, value }) => [i, j, status === "certified" ? value : status]);
}

/** A diagram this small is identified by its Alexander polynomial, up to its mirror image. */
function expectDiagram(curves, crossings, polynomial) {
  expect(crossingsOf(curves)).toHaveLength(crossings);
  for (const t of [5n, 7n]) expect(alexanderAt(curves, t)).toBe(polynomial(t));
}

const hopf =
  (sign) =>
  async (curves, { distance }) => {
    expect(await links(curves)).toEqual(distance > 2 ? [] : [[0, 1, distance < 2 ? sign : "intersecting"]]);
    if (distance < 2) expect(alexanderAt(curves, 5n)).toBe(4n);
  };

async function torus(curves, { p, q }) {
  const d = gcd(p, q);
  expect(curves).toHaveLength(d);
  const pairs = range(d).flatMap((j) => range(j).map((i) => [i, j, (p * q) / d ** 2]));
  expect(await links(curves)).toEqual(q === 0 ? [] : pairs.sort((a, b) => a[0] - b[0]));
  if (q === 0) return;
  const power = (exponent) => 5n ** BigInt(Math.abs(exponent)) - 1n;
  expect(alexanderAt(curves, 5n)).toBe((power(1) * power((p * q) / d) ** BigInt(d)) / power(p) / power(q));
}

const INVARIANTS = {
  async unlink(curves) {
    expect(await links(curves)).toEqual([]);
    const heights = curves.map(({ points }) => points.map(([, , z]) => z));
    expect(Math.max(...heights[0])).toBeLessThan(Math.min(...heights[1]));
  },
  hopf: hopf(1),
  "hopf-negative": hopf(-1),
  solomon: (curves) => torus(curves, { p: 2, q: 4 }),
  torus,
  async whitehead(curves) {
    expect(await links(curves)).toEqual([]);
    expectDiagram(curves, 5, (t) => (t - 1n) ** 3n);
  },
  async borromean(curves) {
    expect(await links(curves)).toEqual([]);
    expectDiagram(curves, 6, (t) => (t - 1n) ** 4n);
    for (const cut of range(3)) expect(alexanderAt(curves.toSpliced(cut, 1), 5n)).toBe(0n);
  },
  async trefoil(curves, { depth }) {
    expectDiagram(curves, 3, (t) => t * t - t + 1n);
    expect(Math.abs((await certified(writhe(curves[0]))) - 3)).toBeLessThan(Math.min(depth, 1));
  },
  async "figure-eight"(curves, { depth }) {
    expectDiagram(curves, 4, (t) => t * t - 3n * t + 1n);
    expect(Math.abs(await certified(writhe(curves[0])))).toBeLessThan(depth / 2);
  },
  async coil(curves, { turns }) {
    expect(await links(curves)).toEqual([[0, 1, turns]]);
    for (const curve of curves) expect(alexanderAt([curve], 5n)).toBe(1n);
  },
  async theta(curves, { left, middle, strands }) {
    const enclosed = [left, left + middle, 0][strands - 1];
    for (const method of ["triples", "crossings"]) expect(await certified(link(...curves, { method }))).toBe(enclosed);
  },
  async "chain-mail"(curves, { rows, columns }) {
    expect(curves).toHaveLength(rows * columns);
    const place = (ring) => [ring % rows, 2 * Math.floor(ring / rows) + ((ring % rows) % 2)];
    const diagonal = (i, j) => place(i).every((part, axis) => Math.abs(part - place(j)[axis]) === 1);
    const expected = range(curves.length).flatMap((i) =>
      range(curves.length).flatMap((j) => (i < j && diagonal(i, j) ? [[i, j, 1]] : [])),
    );
    expect((await links(curves)).map(([i, j, value]) => [i, j, Math.abs(value)])).toEqual(expected);
  },
  async dna([first, second], { turns }) {
    const points = first.points.map((point, at) => point.map((value, k) => (value + second.points[at][k]) / 2));
    const tw = explainer.twist(flatten({ points }, "axis"), flatten(second, "strand"));
    expect(await certified(link(first, second))).toBe(turns);
    expect(tw + (await certified(writhe({ points })))).toBeCloseTo(turns, 9);
  },
  async ribbon([axis, strand], { coils, turns }) {
    const lk = await certified(link(axis, strand));
    const wr = await certified(writhe(axis));
    const tw = explainer.twist(flatten(axis, "axis"), flatten(strand, "strand"));
    expect(lk).toBe(turns);
    expect(tw + wr).toBeCloseTo(lk, 9);
    if (Math.abs(coils) >= 1) expect(Math.sign(wr)).toBe(Math.sign(coils));
    if (coils === 0) expect(wr).toBeCloseTo(0, 10);
  },
};

describe("the gallery", () => {
  test.each(examples.map((example) => [example.id, example]))(
    "%s has its known invariants wherever its sliders stand",
    async (id, example) => {
      for (const values of settingsOf(example)) {
        await INVARIANTS[id](await loadExample(id, values), values).catch((error) => {
          error.message = `${JSON.stringify(values)}: ${error.message}`;
          throw error;
        });
      }
    },
  );

  test("an address sets the sliders", async () => {
    expect(await loadExample("torus?p=3&q=-6")).toEqual(await loadExample("torus", { p: 3, q: -6 }));
    expect(await loadExample("hopf?segments=5")).toMatchObject([{ points: { length: 5 } }, { points: { length: 5 } }]);
  });

  test.each([
    ["hopff", /no example "hopff"\. There are: unlink, hopf,/],
    ["torus?r=1", /no parameter "r"\. It has: p, q/],
    ["torus?constructor=1", /no parameter "constructor"/],
    ["torus?p=2.5", /"p" must be a whole number from 2 to 6/],
    ["torus?q=", /"q" must be a whole number/],
    ["hopf?segments=1e9", /"segments" must be a whole number from 3 to 99/],
    ["hopf?distance=far", /"distance" must be a number from 0.6 to 3/],
  ])("the address %s is refused with its cause", (address, message) =>
    expect(loadExample(address)).rejects.toThrow(message),
  );
});
