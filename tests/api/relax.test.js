import { expect, test } from "vitest";
import { identify, relax } from "../../dist/index.js";
import { ribbon } from "../support/shapes.js";

const band = (count) => ribbon(count, 3).map((points) => ({ points }));

test("keeps the link, the names and the form of the points, and leaves its input alone", async () => {
  const [first, second] = band(40);
  const given = [{ ...first, name: "Watson" }, { points: Float64Array.from(second.points.flat()) }];
  const { curves } = await relax(given, { steps: 100 });
  expect((await identify(curves)).homfly).toEqual((await identify(given)).homfly);
  expect([curves[0].name, curves[0].points[0].length, curves[1].points.constructor]).toEqual([
    "Watson",
    3,
    Float64Array,
  ]);
  expect(curves[0].points).not.toEqual(first.points);
  expect(first).toEqual(band(40)[0]);
  expect((await relax(given, { steps: 0 })).curves).toMatchObject(given);
});

test("gives the same on a worker, and thins finely sampled curves", async () => {
  const { curves } = await relax(band(3000), { steps: 60 });
  expect(curves).toEqual((await relax(band(3000), { steps: 60, workers: 0 })).curves);
  expect(curves[0].points.length).toBeLessThan(500);
});

test("is cancelled part of the way", async () => {
  const [control, reason] = [new AbortController(), new Error("Not wanted")];
  await expect(relax(band(40), { signal: control.signal, onProgress: () => control.abort(reason) })).rejects.toBe(
    reason,
  );
});

test("refuses bad input with its cause", async () => {
  await expect(relax(band(40), { steps: -1 })).rejects.toThrow(/steps must be a whole number/);
  await expect(relax(band(100_001))).rejects.toThrow(/200002 segments are past the limit/);
});
