// Reading trajectories and tables, and the matrices of many curves.
import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type FlatLoop, table, toBcc } from "./inputs.ts";
import { api, readAllFrames, time, timePeer } from "./measure.ts";
import { beside, besideMemory, numbersFrom, section } from "./report.ts";
import { dumpFrame, randomWalks, xyzFrame } from "./trajectories.ts";

const ONE_THREAD = { workers: 0 };

/** The plain way in JavaScript. It converts the columns from `first` on, makes no curves, and checks nothing. */
function splitAndNumber(text: string, width: number, first: number): Float64Array {
  const lines = text.split("\n");
  const values = new Float64Array((width - first) * lines.length);
  let at = 0;
  for (const line of lines) {
    const words = line.split(" ");
    if (words.length === width) for (let column = first; column < width; column++) values[at++] = Number(words[column]);
  }
  return values;
}

export async function reading(): Promise<void> {
  for (const [format, frame, width, first] of [
    ["XYZ", xyzFrame, 4, 1],
    ["LAMMPS dump", dumpFrame, 6, 0],
  ] as const) {
    const text = Array.from({ length: 100 }, (_, index) => frame(index)).join("");
    const bytes = Buffer.from(text);
    const ours = await time(async () => {
      const { frames } = await api.parse(bytes, ONE_THREAD);
      if (frames.length !== 100) throw new Error(`Expected 100 frames, got ${frames.length}.`);
    });
    section(`Reading ${format}, one thread, 100 frames of 10,000 beads, ${(bytes.length / 1e6).toFixed(0)} MB`, ours);
    beside(
      ours,
      "JavaScript's split and Number",
      await time(() => Promise.resolve(splitAndNumber(text, width, first)), 5),
    );
  }
  await largeTable(2_000_000);
}

/** The text and its coordinates are the least that a reader of whole files can hold. */
async function largeTable(rows: number): Promise<void> {
  const bytes = table(rows);
  section(
    `Reading a table of ${rows.toLocaleString("en")} rows, one thread`,
    await time(() => api.parse(bytes, ONE_THREAD), 3),
  );
  const held = numbersFrom<number>(process.execPath, [
    "--import",
    "tsx",
    "scripts/bench/memory.ts",
    "table",
    `${rows}`,
  ]);
  besideMemory(bytes.length + 3 * Float64Array.BYTES_PER_ELEMENT * rows, held);
}

export async function frames(): Promise<void> {
  const bytes = (count: number): number =>
    numbersFrom(process.execPath, [
      "--expose-gc",
      "--import",
      "tsx",
      "scripts/bench/memory.ts",
      "frames",
      String(count),
    ]);
  const ours = await time(() => readAllFrames(300), 3);
  section("Iterating over a streamed dump, 300 frames of 10,000 beads", ours);
  beside(ours, "ten times the frames", await time(() => readAllFrames(3000), 3));
  besideMemory(bytes(300), bytes(3000));
}

/** The box must be upright. */
export async function melt(file: string, verifycurves: string | undefined): Promise<void> {
  const { curves, cells } = await api.parse(readFileSync(file));
  const cell = cells[0]!;
  const rings = (curves as FlatLoop[]).map(({ points }) => {
    const shift = cell.vectors.map((vector, axis) => {
      const centre = points.reduce((sum, x, at) => sum + (at % 3 === axis ? x : 0), 0) / (points.length / 3);
      return vector[axis]! * Math.floor((centre - (cell.origin?.[axis] ?? 0)) / vector[axis]!);
    });
    return { points: points.map((x, at) => x - shift[at % 3]!) };
  });
  const ours = await time(() => api.linkMatrix(rings, ONE_THREAD), 15);
  section(`Matrix of ${basename(file)}, centres in the box, one thread`, ours);
  beside(ours, "with every periodic image", await time(() => api.linkMatrix(rings, { ...ONE_THREAD, cell })));
  if (!verifycurves) return;
  for (const method of ["barneshut", "directsum"]) {
    beside(ours, `verifycurves, ${method}, one thread`, timePeer(verifycurves, toBcc(rings), method, 1, 3));
  }
}

/** `released` is the folder of another build of this package. */
export async function walks(released: string | undefined): Promise<void> {
  const other = released && ((await import(pathToFileURL(join(released, "dist/index.js")).href)) as typeof api);
  for (const [count, steps] of [
    [100, 200],
    [400, 20],
  ] as const) {
    // As dense as a melt.
    const curves = randomWalks(count, steps, Math.cbrt((count * steps) / 0.85));
    const ours = await time(() => api.linkMatrix(curves, ONE_THREAD));
    section(`Matrix of ${count} open walks of ${steps} steps, one thread`, ours);
    if (other) beside(ours, "the other build", await time(() => other.linkMatrix(curves, ONE_THREAD), 3));
  }
}
