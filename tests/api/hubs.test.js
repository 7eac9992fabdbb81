import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { writhe } from "../../dist/index.js";

/** A chain of triangles round the origin. */
function triangles(count) {
  const corner = (_, k) => [Math.cos((Math.PI * k) / count), Math.sin((Math.PI * k) / count), Math.sin(1.7 * k)];
  const sides = (_, k) => [[0, 2 * k + 1, 1], [2 * k + 1, 2 * k + 2, 1], [2 * k + 2, 0, 1]]; // prettier-ignore
  return {
    points: [[0, 0, 0], ...Array.from({ length: 2 * count }, corner)],
    edges: Array.from({ length: count }, sides).flat(),
  };
}

function expectSameWrithe(first, second) {
  expect([first.status, second.status]).toEqual(["certified", "certified"]);
  expect(Math.abs(first.value - second.value)).toBeLessThanOrEqual(first.errorBound + second.errorBound);
  expect(first.errorBound).toBeLessThan(1e-6);
}

test("700 triangles round one vertex have one writhe, on any thread and by either method", async () => {
  const chain = triangles(700);
  const result = await writhe(chain);
  expect(await writhe(chain, { workers: 0 })).toEqual(result);
  expectSameWrithe(result, await writhe(chain, { method: "triples" }));
});

test.each([
  ["auto", undefined],
  ["auto", 0],
  ["triples", 0],
])("a timer can cancel %s on billions of joints, with workers: %s", async (method, workers) => {
  const control = new AbortController();
  const onProgress = () => setTimeout(() => control.abort());
  const pending = writhe(triangles(40_000), { method, workers, signal: control.signal, onProgress });
  await expect(pending).rejects.toMatchObject({ name: "AbortError" });
});

test("auto certifies a curve with an edge nearly along each of its views", async () => {
  const curve = JSON.parse(readFileSync("tests/fixtures/cases/auto-declines.json", "utf8"));
  expectSameWrithe(await writhe(curve), await writhe(curve, { method: "triples" }));
});
