import { expect, test } from "vitest";
import { parse, readFrames, serialize } from "../../dist/index.js";
import { seededRandom } from "../support/random.js";
import { dump, ringSystem } from "../support/systems.js";

const FRAME = dump(ringSystem(seededRandom(3)));
const run = (steps) => steps.map((step) => FRAME.replace("STEP\n0", `STEP\n${step}`)).join("");

test("frames keep their indices and timesteps over many batches, and in a scene file", async () => {
  const text = run(Array.from({ length: 1200 }, (_, index) => 5e9 + index));
  const indices = Array.from({ length: 600 }, (_, place) => 2 * place + 1);
  const expected = { indices, timesteps: indices.map((index) => 5e9 + index) };
  const options = { frames: { start: 1, step: 2 } };
  const scene = await parse(text, options);
  expect(scene).toMatchObject(expected);
  expect(await parse(await serialize(scene))).toMatchObject(expected);
  const given = { indices: [], timesteps: [] };
  for await (const { index, timestep } of readFrames(text, options)) {
    given.indices.push(index);
    given.timesteps.push(timestep);
  }
  expect(given).toEqual(expected);
});

test("a timestep that a number cannot hold is left out, and so are those of other frames", async () => {
  const scene = await parse(run([7, "9007199254740993"]));
  expect(scene.timesteps).toEqual([7, undefined]);
  const second = await parse(await serialize({ ...scene, frames: [scene.frames[1]] }));
  expect([second.indices, second.timesteps]).toEqual([[0], [undefined]]);
});

test.each(["assembly", "fieldPeriods", "stellaratorSymmetry"])("the option %s reaches the engine", async (name) => {
  await expect(parse("0 0 0\n1 0 0\n0 1 0", { [name]: "all" })).rejects.toThrow(`The option ${name} must be`);
});
