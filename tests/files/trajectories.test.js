// Several files together, the options of a reading, and frames one at a time.
import { createReadStream } from "node:fs";
import { describe, expect, test } from "vitest";
import { parse, readFrames, serialize } from "../../dist/index.js";
import { fixtureFile, FIXTURES, linksOf } from "../support/files.js";
import { seededRandom } from "../support/random.js";
import { data, dump, ringSystem } from "../support/systems.js";

const simulated = (...names) => names.map((name) => fixtureFile(`simulated/${name}`));
const SYSTEMS = [1, 2, 3, 4, 5].map((seed) => ringSystem(seededRandom(seed * 7919), [seed, 0, 0]));
const DUMPS = SYSTEMS.map((system) => dump(system));
const sizes = ({ curves }) => curves.map(({ points }) => points.length / 3);

async function all(frames) {
  const list = [];
  for await (const frame of frames) list.push(frame);
  return list;
}

describe("several files", () => {
  test("a trajectory alone asks for its topology, and a topology for its coordinates", async () => {
    await expect(parse(simulated("box.xtc"))).rejects.toMatchObject({
      needs: "topology",
      message: expect.stringContaining("GRO"),
    });
    await expect(parse(simulated("box.top"))).rejects.toMatchObject({ needs: "coordinates" });
  });

  test("a topology of other particles is refused with both counts, or else lies beside frames that stand alone", async () => {
    const other = fixtureFile("misread/wrapped_hopf.pdb");
    await expect(parse([other, ...simulated("box.xtc")])).rejects.toThrow(
      /box.xtc: frame 1 has \d+ particles, and the topology has 32/,
    );
    const scene = await parse([other, ...simulated("box.extxyz")]);
    expect([scene.curves.length, scene.frames.length, scene.cells[0]]).toEqual([7, 3, undefined]);
    expect(scene.doubts).toEqual([expect.stringContaining("same periodic box")]);
  });

  test("a second description of the same particles is left out", async () => {
    const scene = await parse(simulated("box.pdb", "box.xtc", "box.gro"));
    expect([scene.curves.length, scene.frames.length]).toEqual([5, 3]);
    expect(scene.notes).toContainEqual(expect.stringContaining("was left out"));
  });

  test("the pieces of a trajectory are read in the order of their numbers", async () => {
    const pieces = [
      [1000, 2],
      [20, 0],
      [300, 1],
    ].map(([step, frame]) => ({ name: `dump.${step}`, data: DUMPS[frame] }));
    const scene = await parse([...pieces, { name: "rings.data", data: data(SYSTEMS[0]) }]);
    expect(scene.frames).toEqual((await parse(DUMPS.slice(0, 3).join(""))).frames);
    expect((await parse(pieces)).doubts[0]).toMatch("may be frames of one system");
  });
});

describe("options", () => {
  test("each remedy settles its doubt", async () => {
    for (const [name, remedy] of [
      ["two_rings.xyz", { split: 12 }],
      ["open_trace.txt", { closed: false }],
    ]) {
      const files = [fixtureFile(`misread/${name}`)];
      expect((await parse(files)).remedies).toContainEqual(remedy);
      expect((await parse(files, remedy)).doubts).toEqual([]);
    }
  });

  test("atoms, columns, frames and unwrapping can be chosen", async () => {
    const text = DUMPS.join("");
    const whole = await parse(text);
    expect((await parse(text, { frames: { start: 1, stop: 4, step: 2 } })).frames).toEqual([
      whole.frames[1],
      whole.frames[3],
    ]);
    const wrapped = await parse(text, { unwrap: false, closed: true });
    expect(wrapped.cells).toEqual(Array(5).fill(undefined));
    expect(wrapped.curves[0].points).not.toEqual(whole.curves[0].points);
    const table = "9 0 0 0 9\n8 1 0 0 9\n7 1 1 0 8\n6 0 1 1 7\n";
    expect([...(await parse(table, { columns: [4, 3, 2] })).curves[0].points]).toEqual([
      0, 0, 0, 0, 0, 1, 0, 1, 1, 1, 1, 0,
    ]);
    const molecule = "6\n\nC 0 0 0\nO 9 9 9\nC 1 0 0\nO 9 8 9\nC 0 1 0\nN 7 7 7\n";
    const carbons = await parse(molecule, { atoms: ["C"] });
    expect([sizes(carbons), carbons.choices.atoms]).toEqual([[3], ["C", "O", "N"]]);
  });

  test.each([
    [{ closed: "yes" }, 'The option closed must be true or false, not "yes".'],
    [{ split: 0 }, "The option split must be"],
    [{ split: 7 }, "120 rows cannot be split into curves of 7"],
    [{ atoms: ["CA"] }, "“CA” cannot be chosen"],
    [{ columns: ["x", "y", "w"] }, "“w” is chosen twice, or is none of the 5 columns"],
    [{ frames: { step: 0 } }, "The option frames.step must be a whole number from 1 up, not 0."],
    [{ frames: { start: 9 } }, "the file has 1 frame, and none is among those asked for"],
  ])("%j is refused", (options, message) => expect(parse(DUMPS[0], options)).rejects.toThrow(message));

  test("a trajectory that is cut short says how many frames are whole", async () => {
    const cut = DUMPS.join("").slice(0, -500);
    await expect(parse(cut)).rejects.toMatchObject({ wholeFrames: 4, message: expect.stringMatching(/^line \d+: /) });
    expect((await parse(cut, { frames: { stop: 4 } })).frames.length).toBe(4);
  });
});

describe("readFrames", () => {
  test.each([
    ["bytes", ({ data: bytes }) => bytes],
    ["a Blob", ({ data: bytes }) => new Blob([bytes])],
    ["a web stream", ({ data: bytes }) => new Blob([bytes]).stream()],
    ["a Node stream", ({ name }) => createReadStream(`${FIXTURES}/simulated/${name}`, { highWaterMark: 100 })],
  ])("gives the frames of parse, from %s", async (_, wrap) => {
    const files = simulated("tilted-scaled.lammpstrj", "tilted.data");
    const { frames, cells } = await parse(files);
    const read = await all(readFrames(files.map((file) => ({ name: file.name, data: wrap(file) }))));
    expect(read).toMatchObject(frames.map((curves, index) => ({ index, curves, cell: cells[index], doubts: [] })));
  });

  test("reads no further ahead than a few frames, and closes a stream that it leaves", async () => {
    let [given, isClosed] = [0, false];
    async function* endless() {
      try {
        for (;;) yield Buffer.from(DUMPS[given++ % 5]);
      } finally {
        isClosed = true;
      }
    }
    for await (const { index } of readFrames(endless(), { frames: { start: 5, step: 10 } })) if (index === 995) break;
    expect([given < 1000 + 5, isClosed]).toEqual([true, true]);
  });

  test("reports progress, and can be cancelled even while its stream is silent", async () => {
    const shares = [];
    const long = DUMPS.join("").repeat(150);
    expect((await all(readFrames(long, { onProgress: (share) => shares.push(share) }))).length).toBe(750);
    expect([shares.length > 2, shares.at(-1), shares.toSorted()]).toEqual([true, 1, shares]);

    for (const start of ["", long]) {
      const controller = new AbortController();
      async function* stalling() {
        yield Buffer.from(start);
        controller.abort();
        await new Promise(() => undefined);
      }
      await expect(all(readFrames(stalling(), { signal: controller.signal }))).rejects.toMatchObject({
        name: "AbortError",
      });
    }
  });

  test("every frame is checked", async () => {
    const torn = structuredClone(SYSTEMS[0]);
    torn.rings[2][5][1] += 11;
    const frames = [...Array(400).fill(DUMPS[0]), dump(torn)].join("");
    expect((await all(readFrames(frames))).at(-1).doubts).toEqual([expect.stringContaining("in frame 401")]);
  });
});

test("a scene file keeps the cell of each frame, and the doubts", async () => {
  const scene = { ...(await parse(DUMPS.join(""))), doubts: ['A "doubt".'] };
  scene.cells[1] = undefined;
  scene.cells[2] = { ...scene.cells[2], periodic: [true, false, true], origin: [0.1, -2, 3] };
  const again = await parse(await serialize(scene));
  expect([again.frames, again.cells, again.doubts]).toEqual([scene.frames, scene.cells, scene.doubts]);
  expect(await linksOf(again)).toEqual(await linksOf(scene));
});
