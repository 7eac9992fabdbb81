// What a file means does not depend on the order of its rows, or on where its box has cut the system.
import { describe, expect, test } from "vitest";
import { linkMatrix, parse, writhe } from "../../dist/index.js";
import { linksOf } from "../support/files.js";
import { seededRandom } from "../support/random.js";
import { data, dump, extendedXyz, gro, oxdna, psf, ringSystem, shuffled } from "../support/systems.js";

const named = (files) => Object.entries(files).map(([name, text]) => ({ name, data: text }));

const WRITERS = {
  "a wrapped dump": (system, order) => dump(system, "id mol type x y z", order),
  "a dump with image flags": (system, order) => dump(system, "id mol x y z ix iy iz q", order),
  "a scaled dump": (system, order) => dump(system, "id mol xs ys zs", order),
  "an unwrapped dump": (system, order) => dump(system, "id mol xu yu zu", order),
  "a dump with its data file": (system, order) =>
    order(named({ a: dump(system, "id type x y z", order), b: data(system, undefined, order) })),
  "data of the style bond": (system, order) => data(system, "id mol type x y z ix iy iz", order, " # bond"),
  "data of an unnamed style with charges": (system, order) => data(system, "id mol type q x y z", order),
  "data with flags and no style": (system, order) => data(system, "id mol type q x y z ix iy iz", order),
  "extended XYZ": extendedXyz,
  GRO: gro,
  "GRO with a PSF file": (system, order) => order(named({ a: gro(system), b: psf(system) })),
};

async function resultsOf(scene) {
  const writhes = await Promise.all(scene.curves.map(async (curve) => (await writhe(curve)).value));
  return { links: await linksOf(scene), closed: scene.curves.map(({ closed }) => closed !== false), writhes };
}

async function expectedFor({ rings }) {
  const { writhes, ...rest } = await resultsOf({
    curves: rings.map((points) => ({ points })),
    frames: [rings.map((points) => ({ points }))],
    cells: [],
  });
  expect(rest.links.length).toBe(3);
  return { ...rest, writhes: writhes.map((value) => expect.closeTo(value, 5)) };
}

const offsetFrom = (random) => [0, 1, 2].map(() => 200 * (random() - 0.5));

describe.each(Object.entries(WRITERS))("%s", (_, write) => {
  test("gives the same results when it is moved and wrapped anew, and the same bits when it is shuffled", async () => {
    for (let seed = 1; seed <= 15; seed++) {
      const random = seededRandom(7919 * seed);
      const system = ringSystem(seededRandom(104_729 * seed), offsetFrom(random));
      const scene = await parse(write(system, (list) => list));
      expect(await resultsOf(scene), `seed ${seed}`).toEqual(
        await expectedFor(ringSystem(seededRandom(104_729 * seed))),
      );
      expect(scene.doubts, `seed ${seed}`).toEqual([]);
      const again = await parse(write(system, (list) => shuffled(list, random)));
      expect([again.frames, again.cells], `seed ${seed}`).toEqual([scene.frames, scene.cells]);
    }
  });
});

test("both forms of oxDNA topology give the rings", async () => {
  for (let seed = 1; seed <= 10; seed++) {
    const random = seededRandom(seed);
    const system = {
      ...ringSystem(random, offsetFrom(random)),
      vectors: [
        [24, 0, 0],
        [0, 26, 0],
        [0, 0, 28],
      ],
    };
    const { topologies, configuration } = oxdna(system);
    for (const topology of topologies) {
      expect(await resultsOf(await parse(named({ configuration, topology })))).toEqual(await expectedFor(system));
    }
  }
});

test("each frame may have its own order of rows and of columns, and its own box", async () => {
  const random = seededRandom(5);
  const systems = [1, 2, 3, 4].map(() => ringSystem(random, offsetFrom(random)));
  const scene = await parse(
    systems.map((system) => dump(system, undefined, (list) => shuffled(list, random))).join(""),
  );
  for (const [frame, system] of systems.entries()) {
    expect(await linksOf(scene, frame)).toEqual((await expectedFor(system)).links);
    expect(scene.cells[frame].vectors.flat()).toEqual(system.vectors.flat().map((x) => expect.closeTo(x, 9)));
  }
});

test("a ring that closes only through the boundary has no linking number, and a doubt says so", async () => {
  const line = Array.from({ length: 24 }, (_, x) => [x + 0.5, 3 + 0.1 * (x % 2), 3]);
  const scene = await parse(
    data({
      vectors: [
        [24, 0, 0],
        [0, 26, 0],
        [0, 0, 28],
      ],
      rings: [line],
    }),
  );
  expect(scene.curves[0].closed).toBe(false);
  expect(scene.doubts).toEqual([expect.stringContaining("winds round the box")]);
  expect((await linkMatrix(scene.curves, { cell: scene.cells[0] })).pairs).toEqual([]);
});
