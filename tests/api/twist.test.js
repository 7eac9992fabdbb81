import { expect, test } from "vitest";
import { link, parse, report, serialize, twist, writhe } from "../../dist/index.js";
import { dna } from "../../web/features/gallery/examples/ribbon.ts";
import { report as command } from "../cli/support.js";
import { straightPdb, straightStrands } from "../support/dna.js";
import { fixtureFile, FIXTURES } from "../support/files.js";

const MINICIRCLE = "misread/minicircle_sign.pdb";
const open = (points) => ({ points, closed: false });

test("a ring has the biologists' sign, the writhe of its axis, and the same numbers in the report", async () => {
  const scene = await parse([fixtureFile(MINICIRCLE)]);
  const { axis, ...found } = await twist(...scene.curves, { helicalRepeat: 7 });
  expect([found.link, (await link(...scene.curves)).value]).toEqual([4, -4]);
  expect(found).toMatchObject({ basePairs: 42, closed: true, addsUp: true, writhe: (await writhe(axis)).value });
  expect(found.twist).toBeCloseTo(4, 3);
  expect(found.superhelicalDensity).toBeCloseTo(-1 / 3, 12);
  expect((await report(scene, { helicalRepeat: 7 }))[0].twists).toEqual([{ i: 0, j: 1, ...found }]);
  expect((await report(scene, { writhes: false }))[0].twists).toBeUndefined();
});

test("an open duplex is found in a file, and stays one in a scene file", async () => {
  const scene = await parse(await serialize(await parse(straightPdb(31))));
  expect(scene.duplexes).toEqual([[0, 1]]);
  const [found] = (await report(scene))[0].twists;
  expect([found.closed, found.link]).toEqual([false, found.twist + found.writhe]);
  expect(found.twist).toBeCloseTo(3, 3);
  expect(found.writhe).toBeCloseTo(0, 3);
});

test.each([
  [10, -5],
  [6, -3],
  [0, 5],
])("the gallery's DNA with %d turns and a coiling of %d has the axis that is drawn", async (turns, coils) => {
  const found = await twist(...dna.build({ turns, coils }));
  const [drawn] = dna.guides({ turns, coils });
  expect([found.link, found.addsUp]).toEqual([turns, true]);
  expect(found.writhe).toBeCloseTo((await writhe(drawn)).value, 9);
});

test("bad input names its cause", async () => {
  const [a, b] = straightStrands(30).map(open);
  await expect(twist(a, open([[0, 0]]))).rejects.toThrow("The second curve");
  await expect(twist(a, b, { helicalRepeat: NaN })).rejects.toThrow("helicalRepeat must be a number");
  await expect(twist(a, b, { helicalRepeat: 0 })).rejects.toThrow("from 1 to 100");
  const far = open(b.points.map(([x, y, z]) => [x + 500, y, z]));
  await expect(twist(a, far)).rejects.toMatchObject({ finding: { code: "no-duplex" } });
});

test("the command leads with the duplex, and says that a strand's writhe is not its own", async () => {
  const path = `${FIXTURES}/${MINICIRCLE}`;
  const lines = (await command([path, "--helical-repeat", "7"])).stdout.split("\n").map((line) => line.trim());
  expect(lines[1]).toMatch(/as DNA +Lk = Tw \+ Wr = 4, with Tw ≈ 4\.000 and Wr ≈ 0\.000 about the axis$/);
  expect(lines[2]).toBe("σ ≈ -0.333, for 42 base pairs at 7 to a turn");
  expect(lines[4]).toMatch(/\(one strand\) +Wr ≈/);
  const rows = (await command([path, "--csv"])).stdout.split("\n").map((row) => row.split(","));
  const cells = (quantity) => rows.find((row) => row[1] === quantity).slice(9, 11);
  expect([cells("lk"), cells("duplex_lk"), cells("sigma")]).toEqual([
    ["certified", "-4"],
    ["certified", "4"],
    ["computed", "0"],
  ]);
  expect(await command([path, "--helical-repeat", "0"])).toMatchObject({ status: 2, stdout: "" });
});
