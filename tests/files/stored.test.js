import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse, serialize } from "../../dist/index.js";

test("a version 1 scene file opens whole, and is whole when saved again", async () => {
  const file = readFileSync(new URL("../fixtures/stored/scene-1.json", import.meta.url));
  const frames = [
    [
      { name: "probe é <b>", closed: false, points: Float64Array.of(-0, 5e-324, -1, 0.1, 0.1 + 0.2, Number.MAX_VALUE) },
      {
        closed: true,
        points: Float64Array.of(0, 0, 0, 2, 0, 0, 1, 2, 0),
        edges: [
          [0, 1, 3],
          [1, 2, 3],
          [0, 2, -3],
        ],
      },
    ],
    [{ closed: true, points: Float64Array.of(0, 0, 1, 2, 0, 1, 1, 2, 1) }],
  ];
  const opened = await parse(file);
  for (const scene of [opened, await parse(await serialize(opened))]) {
    expect(scene.frames).toEqual(frames);
    expect(scene.view).toEqual(JSON.parse(file).view);
  }
});

test("a version 3 scene file opens whole, and is written again to the byte", async () => {
  const file = readFileSync(new URL("../fixtures/stored/scene-3.json", import.meta.url));
  const { title, findings, duplexes, reading, view, curves } = JSON.parse(file);
  const scene = await parse(file);
  expect(scene).toMatchObject({ title, findings, duplexes, reading, view, remedies: [{ closed: false }, "topology"] });
  expect(scene.curves).toEqual(curves.map((curve) => ({ ...curve, points: Float64Array.from(curve.points.flat()) })));
  expect(String(Buffer.from(await serialize(scene)))).toBe(String(file));
  // The module of all readers is the one that takes options.
  expect(await parse(file, { unwrap: true })).toEqual(scene);
});

test.each([
  ["misread/two_rings.xyz", {}],
  ["misread/minicircle_sign.pdb", { atoms: ["P"] }],
  ["simulated/tilted.extxyz", { frames: { start: 1 } }],
])("a scene file of %s keeps its notes, remedies, options and duplexes", async (path, options) => {
  const scene = await parse(readFileSync(`tests/fixtures/${path}`), options);
  const again = await parse(await serialize(await parse(await serialize(scene))));
  const { choices, reading, ...kept } = scene;
  expect(again).toMatchObject({ ...kept, reading: { options, choices, restored: true } });
  expect(reading.options).toEqual(options);
});

test("a remedy settles its doubt on a stored scene too", async () => {
  const stored = await serialize(await parse(readFileSync("tests/fixtures/misread/two_rings.xyz")));
  const settled = await parse(stored, (await parse(stored)).remedies[0]);
  expect([settled.curves.length, settled.doubts, settled.reading.options]).toEqual([2, [], { split: 12 }]);
  expect(settled.notes[0]).toMatch("2 closed curves");
});

test("a scene is written in the oldest version that holds it, and a program's own fields are passed over", async () => {
  const points = Float64Array.of(0, 0, 0, 1, 0, 0, 0, 1, 0);
  const stored = async (scene) => JSON.parse(Buffer.from(await serialize(scene)));
  const foreign = [
    { points, id: "ring", colour: "red", values: 3 },
    { points, id: 0, name: "\ud800" },
  ];
  expect(await stored(foreign)).toMatchObject({ version: 1, curves: [{}, { name: "\ufffd" }] });
  expect(await stored({ frames: [[{ points }]], doubts: ["Hm."] })).toMatchObject({ version: 2, doubts: ["Hm."] });
  expect(await stored([{ points, colour: "#00ff00" }])).toMatchObject({ version: 3 });
  expect((await stored({ frames: [[{ points }]], duplexes: [[0, 1]] })).duplexes).toBeUndefined();
});

test.each(["xyz", "vect", "obj"])("a file of %s carries the frame, the box and the doubts", async (format) => {
  const scene = await parse(readFileSync("tests/fixtures/stored/scene-3.json"));
  const again = await parse(await serialize(scene, format));
  expect([again.cells, again.doubts]).toEqual([[scene.cells[0]], scene.doubts]);
  expect(again.notes).toContain("This is frame 1.");
});
