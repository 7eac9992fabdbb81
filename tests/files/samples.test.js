// Files of the kinds that people bring. The answers come from how each was built, and from a plain Gauss sum.
import { readdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { parse, writhe } from "../../dist/index.js";
import { fixtureFile, FIXTURES, linksOf } from "../support/files.js";

/** Where a file does not state enough to be read rightly, or is in a format that is refused. */
const DOUBTED = ["dump_header_cut_wrapped.txt", "two_rings.xyz", "no_chain_no_ter.pdb"];
const REFUSED = ["pd_code.tsv", "hopf_edges.ply", "ring_knotplot_binary.k"];
const matching = (pattern) => expect.stringMatching(new RegExp(pattern, "i"));

describe.each(["misread", "readings", "simulated"])("%s", (folder) => {
  test.each(JSON.parse(readFileSync(`${FIXTURES}/${folder}/expected.json`, "utf8")))("$file", async (known) => {
    const files = [known.file, ...(known.with ?? [])].map((name) => fixtureFile(`${folder}/${name}`));
    const reading = parse(files, known.options);
    const refusal = known.error ?? (REFUSED.includes(known.file) && known.orSay);
    if (refusal) return expect(reading).rejects.toThrow(new RegExp(refusal, "i"));
    const scene = await reading;
    expect(scene.notes).toEqual(expect.arrayContaining(scene.doubts));
    expect(scene.cells.length).toBe(scene.frames.length);
    if (known.orSay && DOUBTED.includes(known.file)) return expect(scene.doubts).toContainEqual(matching(known.orSay));
    if (known.doubt) expect(scene.doubts).toContainEqual(matching(known.doubt));
    if (known.doubt === false) expect(scene.doubts).toEqual([]);
    if (known.note) expect(scene.notes).toContainEqual(matching(known.note));
    if (known.count === undefined) return;
    expect(scene.frames.length).toBe(known.frames ?? 1);
    const closed = Array.isArray(known.closed) ? known.closed : Array(known.count).fill(known.closed ?? true);
    expect(scene.curves.map((curve) => curve.closed)).toEqual(closed);
    if (known.links) expect(await linksOf(scene)).toEqual(known.links);
    if (known.lastLinks) expect(await linksOf(scene, -1)).toEqual(known.lastLinks);
    if (known.writhesNear) expect((await writhe(scene.curves[0])).value).toBeCloseTo(known.writhesNear[0], 2.4);
  });
});

describe("a Hopf link as VTK, SciPy, NumPy, pandas and LAMMPS write it", () => {
  test.each(readdirSync(`${FIXTURES}/written`))("%s, also in gzip", async (name) => {
    const { data } = fixtureFile(`written/${name}`);
    const scene = await parse(data, { name });
    expect(scene.curves.map(({ points, closed }) => [points.length / 3, closed])).toEqual([
      [40, true],
      [40, true],
    ]);
    expect([await linksOf(scene), await linksOf(scene, -1), scene.doubts]).toEqual([[[0, 1, -1]], [[0, 1, -1]], []]);
    expect(await parse(gzipSync(data))).toEqual(scene);
  });
});

test.each([
  ["a.dxf", "  0\nSECTION\n  2\nENTITIES\n", /DXF.*OBJ/],
  ["a.svg", '<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"></svg>', /SVG.*depth/],
])("%s is refused by its name, with a way to convert it", (name, text, message) =>
  expect(parse(Buffer.from(text, "latin1"), { name })).rejects.toThrow(message),
);

test("unpacking stops at the limit", async () => {
  const member = gzipSync("0 0 0\n".repeat(5_000_000));
  const bomb = Buffer.concat(Array(400).fill(member));
  await expect(parse(bomb)).rejects.toThrow("limit of 10,000,000 vertices");
  const remarks = Buffer.concat(Array(400).fill(gzipSync(`# ${"-".repeat(97)}\n`.repeat(300_000))));
  await expect(parse(remarks)).rejects.toThrow("limit of 1,000,000,000 bytes once it is unpacked");
});

test("DNA is given as filed and as quoted", async () => {
  const scene = await parse([fixtureFile("misread/minicircle_sign.pdb")]);
  expect(scene.duplexes).toEqual([[0, 1]]);
  expect(scene.notes).toContainEqual(matching("Lk = −4 as filed, and 4 as quoted"));
});
