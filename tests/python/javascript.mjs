// What the JavaScript API makes of each list of files on the standard input.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { identify, linkMatrix, parse } from "../../dist/index.js";

async function describe({ paths, options }) {
  const files = paths.map((path) => ({ name: basename(path), data: readFileSync(path) }));
  const { curves, frames, cells, notes, doubts, duplexes } = await parse(files, options);
  const matrices = {};
  for (const method of ["auto", "triples"]) {
    const pairsOf = async (frame, index) => (await linkMatrix(frame, { method, cell: cells[index] })).pairs;
    matrices[method] = await Promise.all(frames.map(pairsOf));
  }
  const listed = frames.map((frame) => frame.map((curve) => ({ ...curve, points: [...curve.points] })));
  return { frames: listed, notes, doubts, duplexes, matrices, type: await identify(curves).catch(() => null) };
}

const answers = [];
for (const job of JSON.parse(readFileSync(0, "utf8"))) {
  answers.push(await describe(job).catch(({ message }) => ({ error: message })));
}
console.log(JSON.stringify(answers, (_, value) => (value === Infinity ? "inf" : value)));
