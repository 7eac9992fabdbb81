// `npm run bench -- [GROUP…] [--verifycurves PATH] […]`: see docs/performance.md.
import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { basename, resolve } from "node:path";
import { parseArgs } from "node:util";
import { SHEET_CAMERA } from "../web/state/camera.ts";
import { type FlatLoop, ribbon, toBcc, trefoil } from "./bench/inputs.ts";
import { beside, besideMemory, numbersFrom, section } from "./bench/report.ts";

const path = { type: "string" } as const;
const options = {
  verifycurves: path,
  authors: path,
  yarn: path,
  melt: path,
  released: path,
  topoly: path,
  python: path,
};
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [verifycurves, authors, yarn, melt, released, topoly, python] = (
  Object.keys(options) as (keyof typeof options)[]
).map((name) => values[name] && resolve(process.env["INIT_CWD"] ?? ".", values[name]));

await import("./build.ts");
const { api, proved, time, timePeer } = await import("./bench/measure.ts");

async function triples(): Promise<void> {
  const curves = ribbon(4000, 10);
  const run = (options: object): Promise<number> =>
    time(() => proved(api.link(...curves, { method: "triples", ...options }), -10));
  const example = ["run", "--release", "-p", "linkscope-core", "--example", "native_times"];
  const native = numbersFrom<{ baseline: number; simd: number; widths: Record<string, number> }>("cargo", example);
  const ours = await run({ workers: 0 });
  section("Certified triples, wasm SIMD, one thread, ribbon 4,000 / 10", ours);
  beside(ours, "baseline: native scalar sum, two atan2 per pair", native.baseline);
  const peer = (program: string): number => timePeer(program, toBcc(curves), "directsum", 1, 5);
  if (verifycurves) beside(ours, "verifycurves, direct sum", peer(verifycurves));
  if (authors) beside(ours, "the paper's authors' C++", peer(authors));
  beside(ours, "ours, native SIMD", native.simd);
  for (const [bits, time] of Object.entries(native.widths)) beside(ours, `ours, native, ${bits} bits`, time);
  beside(ours, "ours, wasm, f32 lanes (too coarse to certify this size)", await time(single));

  function single(): Promise<unknown> {
    return api.link(...curves, { method: "triples", precision: "f32", workers: 0 });
  }
}

async function pool(): Promise<void> {
  const curves = ribbon(20_000, 10);
  const run = (workers?: number): Promise<number> =>
    time(() => proved(api.link(...curves, { method: "triples", workers }), -10), 3);
  const ours = await run();
  section("Triples in the worker pool, ribbon 20,000 / 10", ours);
  beside(ours, "on the calling thread", await run(0));
}

async function auto(): Promise<void> {
  const curves = ribbon(100_000, 1000);
  const ours = await time(() => proved(api.link(...curves), -1000));
  section("Auto, ribbon 100,000 / 1,000", ours);
  if (!verifycurves) return;
  const theirs = timePeer(verifycurves, toBcc(curves), "barneshut", 2, 1);
  beside(ours, "verifycurves, Barnes–Hut, two threads", theirs);
}

async function fabric(file: string): Promise<void> {
  const bytes = readFileSync(file);
  const ours = await time(async () => api.linkMatrix((await api.parse(bytes)).curves));
  section(`Auto, ${basename(file)}: reading, sampling and the whole matrix`, ours);
  const { curves } = await api.parse(bytes);
  beside(ours, "the matrix alone", await time(() => api.linkMatrix(curves)));
  if (!verifycurves) return;
  beside(ours, "verifycurves, Barnes–Hut, two threads", timePeer(verifycurves, bytes, "barneshut", 2, 5));
}

async function writhe(): Promise<void> {
  const [small, large] = [trefoil(10_000), trefoil(100_000)];
  const ours = await time(() => proved(api.writhe(large)));
  section("Auto, writhe of a 100,000-point trefoil", ours);
  const doubleSum = await time(() => proved(api.writhe(small, { method: "triples", workers: 0 })), 3);
  beside(ours, "our double sum at 10,000 points, times 100", 100 * doubleSum);
}

async function growth(count: number): Promise<void> {
  const run = (points: number): Promise<number> => {
    const curves = ribbon(points, 10);
    return time(() => proved(api.link(...curves), -10), 15);
  };
  const bytes = (points: number): number =>
    numbersFrom(process.execPath, ["--import", "tsx", "scripts/bench/memory.ts", "link", String(points)]);
  const ours = await run(count);
  section(`Auto, ribbon ${count.toLocaleString("en")} / 10`, ours);
  beside(ours, "ten times the points", await run(10 * count));
  besideMemory(bytes(count), bytes(10 * count));
}

async function drag(): Promise<void> {
  const { initSync } = await import("../web/wasm/studio.js");
  const { openCurveSet, sheetView } = await import("../web/features/drawing/engine.ts");
  initSync({ module: readFileSync("dist/studio.wasm") });
  const [still, pulled] = ribbon(500, 3);
  const held = openCurveSet([still, pulled].map((curve) => ({ ...curve, closed: true }))).hold(1, 250, 0.5, 0.8);
  let pixels = 0;
  const ours = await time(async () => {
    const { curve } = held.shift(sheetView(SHEET_CAMERA), (pixels += 0.5), 0, 0) as { curve: FlatLoop };
    for (const job of [api.link(still, curve), api.writhe(still), api.writhe(curve)]) await proved(job);
  }, 50);
  section("One move of a drag, two 500-point loops: passages, Lk, both writhes", ours);
  beside(ours, "half of a 60 Hz frame", 1000 / 120);
}

console.log(`\n${cpus()[0]?.model ?? "Unknown processor"}, ${cpus().length} cores, Node ${process.version}`);
console.log("Each ratio is the indented time over the one at the head of its group.");
const simulations = await import("./bench/simulations.ts");
const GROUPS: Record<string, () => Promise<unknown>> = {
  triples,
  pool,
  auto,
  yarn: async () => yarn && fabric(yarn),
  writhe,
  growth: () => growth(10_000).then(() => growth(100_000)),
  drag,
  relax: async () => (await import("./bench/motion.ts")).relaxing(),
  reading: simulations.reading,
  frames: simulations.frames,
  melt: async () => melt && simulations.melt(melt, verifycurves),
  types: async () => (await import("./bench/types.ts")).types(topoly),
  python: async () => (await import("./bench/python.ts")).wheel({ python, verifycurves, topoly }),
  walks: () => simulations.walks(released),
};
for (const name of positionals.length > 0 ? positionals : Object.keys(GROUPS)) {
  if (!GROUPS[name]) throw new Error(`There is no group ${name}. There are ${Object.keys(GROUPS).join(", ")}.`);
  await GROUPS[name]();
}
