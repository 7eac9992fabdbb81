import { spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { useScratchFolder } from "../support/hosting.js";
import { fixture } from "../support/stored.js";
import { COMMAND, dump, hook, report, SQUARE } from "./support.js";

const scratch = useScratchFolder();
const EXPECTED = join(scratch, "expected.jsonl");
const scene = (...curves) =>
  JSON.stringify({ curves: curves.map((curve) => (curve.points ? curve : { points: curve })) });
const HOPF = scene(SQUARE, hook(1));
const reports = {};

async function check(input, expected, ...flags) {
  writeFileSync(EXPECTED, expected);
  const { status, stderr } = await report(["-", "--expect", EXPECTED, ...flags], { input });
  return `${status} ${stderr}`;
}

beforeAll(async () => {
  const inputs = {
    hopf: HOPF,
    apart: scene(SQUARE, hook(3)),
    touching: scene(SQUARE, hook(2)),
    open: scene(SQUARE, { points: hook(1), closed: false }),
    frames: dump([1, 1, 3]),
  };
  for (const [name, input] of Object.entries(inputs)) reports[name] = (await report(["-", "--json"], { input })).stdout;
});

test.each([
  ["moved, resampled and renamed curves", "hopf", scene({ points: [...SQUARE, [-1, 1, 0]], name: "ring" }, hook(1.5))],
  ["a curve that has gone to another image of the box", "frames", dump([1, 21, 3])],
])("%s pass", async (_, name, input) => {
  expect(await check(input, reports[name], "--closed")).toMatch(/^0 (Doubt.*\n)*No linking number has changed/);
});

test.each([
  ["a link that has come apart", "hopf", scene(SQUARE, hook(3)), "A and B: Lk = 0, where 1 is expected"],
  ["a new link", "apart", HOPF, "Lk = 1, where 0 is expected"],
  ["a changed sign", "hopf", scene(SQUARE, hook(1).reverse()), "Lk = -1, where 1 is expected"],
  ["curves that touch", "apart", scene(SQUARE, hook(2)), "no number is proved"],
  ["curves that touched before too", "touching", scene(SQUARE, hook(2)), "no number is proved"],
  ["an expected report with no number", "touching", scene(SQUARE, hook(3)), "the expected report proves no number"],
  ["a curve that is gone", "apart", scene(SQUARE), "1 curve, where 2 are expected"],
  ["a curve that has opened", "hopf", scene(SQUARE, { points: hook(1), closed: false }), 'the kind of B is "open"'],
  [
    "exchanged curves",
    "hopf",
    scene({ points: hook(1), name: "B" }, { points: SQUARE, name: "A" }),
    "B stands where A",
  ],
  ["a change in a later frame", "frames", dump([1, 3, 3]), "In frame 2, Molecule 1 and Molecule 2: Lk = 0"],
  ["a frame too few", "frames", dump([1, 1]), "the end comes where frame 3 is expected"],
  ["a frame too many", "frames", dump([1, 1, 3, 3]), "frame 4 comes where the end is expected"],
])("%s fails", async (_, name, input, words) => {
  const said = await check(input, reports[name]);
  expect([said[0], said]).toEqual(["1", expect.stringContaining(words)]);
});

test("other frames fail, and so does a right number that is not certified", async () => {
  expect(await check(dump([1, 1, 1, 3]), reports.frames, "--frames=1:")).toMatch(/^1 The frames differ/);
  const near = scene(SQUARE, hook(2 - 1e-7));
  expect(await check(near, reports.hopf, "--method=triples", "--precision=f32")).toMatch(/^1 .*no number is proved/);
});

test("the Gauss integral of an open curve must stay within the tolerance, which no linking number has", async () => {
  const open = (x) => scene(SQUARE, { points: hook(x), closed: false });
  expect(await check(open(1), reports.open)).toMatch(/^0/);
  expect(await check(open(1.01), reports.open)).toMatch(/^1 .*Gauss integral/);
  expect(await check(open(1.01), reports.open, "--tolerance=0.1")).toMatch(/^0/);
  expect(await check(HOPF, reports.apart, "--tolerance=5")).toMatch(/^1/);
});

test.each([
  ["empty", () => "", "is empty"],
  ["text", () => "Frame 1: 2 curves", "line 1: it is not a report"],
  ["cut short", (text) => text.slice(0, -20), "was cut short"],
  ["without pairs", (text) => text.replace('"pairs"', '"other"'), "its pairs are missing"],
  ["without a value", (text) => text.replace('"value":1,', ""), "its pairs are missing or damaged"],
  ["of a later version", (text) => text.replace('"version":1', '"version":2'), "from a newer Linkscope"],
])("an expected report that is %s is an error", async (_, damage, words) => {
  const said = await check(HOPF, damage(reports.hopf));
  expect([said[0], said]).toEqual(["2", expect.stringContaining(words)]);
});

test.each(["report-1.jsonl", "report-1.json"])("the stored %s is understood", async (name) => {
  expect(await check(HOPF, fixture(name))).toMatch(/^0/);
  expect(await check(scene(SQUARE, hook(3)), fixture(name))).toMatch(/^1/);
});

test("a reader that goes early does not end the check", async () => {
  writeFileSync(EXPECTED, reports.frames);
  const child = spawn(process.execPath, [...COMMAND, "-", "--expect", EXPECTED], { stdio: ["pipe", "pipe", "ignore"] });
  child.stdout.destroy();
  child.stdin.end(dump([1, 1, 1]));
  expect((await once(child, "close"))[0]).toBe(1);
});
