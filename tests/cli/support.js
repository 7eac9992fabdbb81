import { execFile } from "node:child_process";
import { resolve } from "node:path";

export const COMMAND = [resolve("dist/cli.js"), "report"];

/** Runs `linkscope report` with no terminal. */
export function report(args, { input = "", cwd, node = [] } = {}) {
  return new Promise((done) => {
    const child = execFile(
      process.execPath,
      [...node, ...COMMAND, ...args],
      { cwd, maxBuffer: 1 << 26 },
      (error, stdout, stderr) => done({ status: error ? error.code : 0, stdout, stderr }),
    );
    child.stdin.on("error", () => undefined).end(input);
  });
}

export const jsonLines = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

export const SQUARE = [
  [0, 0, 0],
  [2, 0, 0],
  [2, 2, 0],
  [0, 2, 0],
];
/** With `SQUARE` it has Lk = 1 at x = 1, touches it at x = 2, and is free of it beyond. */
export const hook = (x) => [
  [x, 1, -1],
  [x, 1, 1],
  [x + 2, 1, 1],
  [x + 2, 1, -1],
];

/** A LAMMPS dump of the square with a hook at each of these places. */
export function dump(places) {
  const frame = (x, step) => {
    const rows = [...SQUARE, ...hook(x)].map((point, k) => `${k + 1} ${k < 4 ? 1 : 2} ${point.join(" ")}\n`);
    const box = `ITEM: BOX BOUNDS pp pp pp\n${"-10 10\n".repeat(3)}`;
    return `ITEM: TIMESTEP\n${step}\nITEM: NUMBER OF ATOMS\n8\n${box}ITEM: ATOMS id mol x y z\n${rows.join("")}`;
  };
  return places.map(frame).join("");
}
