import { describe, expect, test } from "vitest";
import { buildLink, identify, limits, link } from "../../dist/index.js";
import { seededRandom } from "../support/random.js";
import { loop, ribbon } from "../support/shapes.js";

const typeOf = async (text, options) => identify((await buildLink(text)).curves, options);
const circle = (x) => ({ points: loop(8, (t) => [x + Math.cos(t), Math.sin(t), 0]) });

function tangle(count, seed) {
  const random = seededRandom(seed);
  return { points: Array.from({ length: count }, () => [random(), random(), random()]) };
}

describe("identify", () => {
  test("gives the trefoil's polynomials, hand and name", async () => {
    expect(await typeOf("3_1")).toMatchObject({
      status: "certified",
      homfly: [
        [2, 0, 2],
        [2, 2, 1],
        [4, 0, -1],
      ],
      jones: [
        [1, 1],
        [3, 1],
        [4, -1],
      ],
      conway: [
        [0, 1],
        [2, 1],
      ],
      names: ["3_1"],
      handedness: "right",
      knotted: true,
      separable: undefined,
    });
  });

  test.each([
    ["unlink", { names: ["0^2_1"], separable: true, separableBy: "pieces", pd: [] }],
    ["Whitehead link", { names: ["5^2_1"], separable: false, separableBy: "conway" }],
    ["Borromean rings", { names: ["6^3_2"], separable: false, milnor: 1 }],
  ])("tells what Lk = 0 cannot of the %s", async (name, expected) => {
    const { curves } = await buildLink(name);
    expect(Math.abs((await link(curves[0], curves[1])).value)).toBe(0);
    expect(await identify(curves)).toMatchObject(expected);
  });

  test("lists every name that matches", async () => {
    expect((await typeOf("10_132")).names).toEqual(["5_1", "10_132"]);
  });

  test("gives the same on a worker as on the calling thread, and ends its progress at 1", async () => {
    const [curves, shares] = [ribbon(3000, 4).map((points) => ({ points })), []];
    const found = await identify(curves, { onProgress: (share) => shares.push(share) });
    expect(found).toEqual(await identify(curves, { workers: 0 }));
    expect(found.names).toEqual(["8^2_1"]);
    expect(shares).toEqual(shares.toSorted());
    expect(shares.at(-1)).toBe(1);
  });

  test("past its limit gives the reason and the code", async () => {
    const { status, reason, pd } = await typeOf("T(10, 11)");
    expect([status, pd.length]).toEqual(["uncertified", 99]);
    expect(reason).toMatch(/99 crossings.*limit of 8 strands/);
  });

  test.each([0, undefined])("is cancelled part of the way, with workers: %s", async (workers) => {
    const [control, reason] = [new AbortController(), new Error("Not wanted")];
    const options = { workers, signal: control.signal, onProgress: () => control.abort(reason) };
    await expect(identify([tangle(400, 1)], options)).rejects.toBe(reason);
  });

  test("names the place where curves touch", async () => {
    const bow = {
      points: [
        [0, 0, 0],
        [1, 1, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
    };
    expect(await identify([circle(5), bow])).toEqual({ status: "intersecting", curves: [1, 1], segments: [0, 2] });
  });

  test.each([
    [[circle(0), { ...circle(3), closed: false, name: "Tail" }], /Tail.* is open/],
    [
      [
        {
          ...circle(0),
          edges: [
            [0, 1, 2],
            [1, 2, 2],
            [2, 0, 2],
          ],
        },
      ],
      /weighted chain/,
    ],
    [[], /no curves/],
    [Array.from({ length: limits.loops + 1 }, (_, k) => circle(3 * k)), /51 loops/],
  ])("refuses what has no link type (%#)", async (curves, cause) => {
    await expect(identify(curves)).rejects.toThrow(cause);
  });
});

describe("buildLink", () => {
  test("builds the link of the code that identify gave", async () => {
    const first = await typeOf("8_20 # hopf");
    expect((await typeOf(JSON.stringify(first.pd))).homfly).toEqual(first.homfly);
  });

  test.each([
    ["11_5", /“11_5” is no knot to 10 crossings/],
    ["T(20, 21)", /limit of 200 crossings/],
    [8.19, /Expected a name/],
  ])("refuses %s", async (text, cause) => {
    await expect(buildLink(text)).rejects.toThrow(cause);
  });
});
