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
