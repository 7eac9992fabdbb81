import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { describe, expect, test } from "vitest";
import { buildLink, linkMatrix, parse, serialize, writhe } from "../../dist/index.js";
import { useScratchFolder } from "../support/hosting.js";
import { COMMAND, dump, hook, jsonLines, report, SQUARE } from "./support.js";

const scratch = useScratchFolder();
const fixtures = (...names) => names.map((name) => `tests/fixtures/${name}`);
const TILTED = fixtures("simulated/tilted.xtc", "simulated/tilted.gro");
const TWO_RINGS = fixtures("misread/two_rings.xyz");

test.each([
  [TILTED, [], {}],
  [TILTED, ["--no-unwrap", "--frames", "::2"], { unwrap: false, frames: { step: 2 } }],
  [TWO_RINGS, [], {}],
  [TWO_RINGS, ["--split", "12", "--open"], { split: 12, closed: false }],
  [fixtures("misread/open_trace.txt"), ["--closed", "--columns", "2,1,3"], { closed: true, columns: [2, 1, 3] }],
  [fixtures("misread/macrocycles_by_element.pdb"), ["--atoms", "C"], { atoms: ["C"] }],
])("--json of %j with %j gives what the functions give", async (paths, flags, options) => {
  const files = paths.map((path) => ({ name: basename(path), data: readFileSync(path) }));
  const { frames, cells, doubts } = await parse(files, options);
  const { status, stdout, stderr } = await report([...paths, ...flags, "--json"]);
  const lines = jsonLines(stdout);
  expect([status, stderr]).toEqual([0, doubts.map((doubt) => `Doubt: ${doubt}\n`).join("")]);
  expect(lines.map(({ frame }) => frame)).toEqual(frames.map((_, k) => k * (options.frames?.step ?? 1)));
  for (const [k, curves] of frames.entries()) {
    expect(lines[k]).toMatchObject({ doubts, ...(await linkMatrix(curves, { cell: cells[k] })) });
    expect(lines[k].curves.map((curve) => curve.writhe)).toEqual(await Promise.all(curves.map((c) => writhe(c))));
  }
});

test("the manual's sessions are as shown", async () => {
  const sessions = [
    ...readFileSync("docs/terminal.md", "utf8").matchAll(/```console\n\$ linkscope report (.*?)\n(.*?)```/gs),
  ];
  expect(sessions).toHaveLength(2);
  for (const [, command, printed] of sessions) {
    const cwd = `tests/fixtures/${command.includes("xtc") ? "simulated" : "typed"}`;
    expect((await report(command.split(" "), { cwd })).stdout).toContain(printed);
  }
});

test("a doubt stands before the numbers, and qualifies them", async () => {
  const { stdout } = await report(TWO_RINGS);
  expect(stdout).toMatch(
    /^Doubt: A curve jumps.*\nFrame 1: 1 curve.*\n {2}A {2}Wr ≈ -1\.314697 {2}certified for the curves as read\n/,
  );
});

test("no number is printed that is not proved", async () => {
  const input = JSON.stringify({
    curves: [SQUARE, hook(2), hook(2 - 1e-7).map(([x, , z]) => [x, 0.5, z])].map((points) => ({ points })),
  });
  const flags = ["-", "--no-writhe", "--method=triples", "--precision=f32"];
  const { stdout } = await report(flags, { input });
  expect(stdout).toMatch(
    /0 linked pairs, 2 pairs with no number\n.*A and B {2}Lk (undefined|not proved): .*\n.*A and C {2}Lk not proved/,
  );
  const rows = (await report([...flags, "--csv"], { input })).stdout.trim().split("\n").slice(1);
  const cells = rows.map((row) => row.split(",")).map((row) => [row[1], ...row.slice(10, 12)]);
  // The gap of 10⁻⁷ is the last digit of the coordinates.
  expect(cells).toEqual([
    ["lk", "", ""],
    ["lk", "", ""],
    ["doubt", "", ""],
  ]);
});

test("types are of a small scene as a whole, and in a box of each loop and each linked image", async () => {
  const input = await serialize((await buildLink("Borromean rings")).curves);
  expect((await report(["-", "--types"], { input })).stdout).toMatch(
    /A, B and C {2}matches 6\^3_2 .*; proved not separable/,
  );
  const [{ types }] = jsonLines((await report([...TILTED, "--frames=2", "--types", "--json"])).stdout);
  expect(types.map(({ curves, type }) => `${curves} ${type.names}`).slice(4)).toEqual([
    "4 0_1",
    "0,1 4^2_1",
    "2,3 2^2_1",
  ]);
  expect(types.at(-1).shift).toEqual([0, -1, 0]);
});

test("names stay text in a terminal and in a spreadsheet, and equal ones are told apart", async () => {
  const name = '=1+1,"\x1b[2J';
  const input = JSON.stringify({ curves: [SQUARE, hook(1)].map((points) => ({ points, name })) });
  const { stdout } = await report(["-"], { input });
  expect(stdout).not.toContain("\x1b");
  expect(stdout).toMatch(/ #1 and .* #2 {2}Lk = 1/);
  expect((await report(["-", "--csv"], { input })).stdout).toContain(`0,lk,0,1,"'=1+1,""`);
});

describe("streaming", () => {
  const LONG = dump(Array(3000).fill(1));

  test("frames are printed before the input ends, and a reader that goes ends the command quietly", async () => {
    const child = spawn(process.execPath, [...COMMAND, "-", "--json"]);
    let stderr = "";
    child.stderr.on("data", (data) => (stderr += data));
    child.stdin.on("error", () => undefined).write(LONG);
    const [first] = await once(child.stdout, "data");
    expect(JSON.parse(String(first).split("\n")[0]).frame).toBe(0);
    child.stdout.destroy();
    expect([(await once(child, "close"))[0], stderr]).toEqual([0, ""]);
  });

  test("a fault in a later frame is an error, after the frames before it", async () => {
    const { status, stdout, stderr } = await report(["-", "--json"], { input: dump([1, 1, NaN, 1]) });
    expect([status, jsonLines(stdout).length]).toEqual([2, 2]);
    expect(stderr).toMatch(/^standard input, line 48.*--frames :2 /);
  });

  test("a terminal is shown a bar, which is gone at the end", async () => {
    writeFileSync(join(scratch, "long.dump"), LONG);
    const node = [
      '--import=data:text/javascript,process.stderr.isTTY=true;process.env.TERM="xterm";let t=0;performance.now=()=>t+=0.2',
    ];
    const { stdout, stderr } = await report(["long.dump", "--json", "--no-writhe", "--workers=0"], {
      cwd: scratch,
      node,
    });
    const shares = Array.from(stderr.matchAll(/[█░]{24} +(\d+)% {2}frame/g), (match) => Number(match[1]));
    expect(shares.filter((share) => share > 50 && share < 100).length).toBeGreaterThan(2);
    expect([stderr.endsWith("\r\x1b[K"), jsonLines(stdout).length]).toEqual([true, 3000]);
  });
});

test.each([
  [[], "Give a file"],
  [["missing.csv"], "There is no file missing.csv."],
  [["-", "--expect", "-"], "only once"],
  [["-", "--frames", "5:2"], '--frames must be a frame such as 5, or a slice such as 100:200 or ::10, not "5:2".'],
  [["-", "--split", "0"], "--split must be a whole number from 1 up"],
  [["-", "--tolerance", "much"], "--tolerance must be"],
  [["-", "--jsno"], "There is no option --jsno.\nSee"],
  [["-", "--json", "--csv"], "not both"],
  [[TILTED[0]], "together with its topology"],
])("it refuses %j", async (args, message) => {
  expect(await report(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
});

test("a stored doubt cannot steer the terminal from a row of CSV", async () => {
  const scene = { format: "linkscope-scene", version: 2, curves: [{ points: SQUARE }], doubts: ["a\x1b[2Jb"] };
  const { stdout } = await report(["-", "--csv"], { input: JSON.stringify(scene) });
  expect(stdout).toContain("0,doubt,,,,,,,,,,,a\ufffd[2Jb\n");
});
