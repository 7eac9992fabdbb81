import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { linkMatrix } from "../../dist/index.js";

export const FIXTURES = "tests/fixtures";

export const fixtureFile = (path) => ({ name: basename(path), data: readFileSync(`${FIXTURES}/${path}`) });

/** `[i, j, Lk]` for each linked pair of a frame, with its periodic images. */
export async function linksOf({ frames, cells }, frame = 0) {
  const { pairs } = await linkMatrix(frames.at(frame), { cell: cells.at(frame) });
  return pairs.map(({ i, j, status, value }) => [i, j, value ?? status]);
}
