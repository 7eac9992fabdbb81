// The kernel's answers, which it gives as nine numbers for each pair of curves.
import { conclude, reason } from "../wasm/compute.js";
import type { Request } from "./request.ts";
import type { MatrixPair } from "./types.ts";

/** The result for each pair that has one, from the words of all of a job's parts. */
export function pairsOf(words: BigUint64Array, { cell, curves }: Request): MatrixPair[] {
  const numbers = conclude(words);
  const pairs: MatrixPair[] = [];
  for (let at = 0; at < numbers.length; at += 9) {
    const i = numbers[at]!;
    const j = numbers[at + 1]!;
    const status = numbers[at + 5];
    const value = numbers[at + 6]!;
    const errorBound = numbers[at + 7]!;
    const code = numbers[at + 8]!;
    const pair: MatrixPair =
      status === 0
        ? { i, j, status: "certified", value, errorBound, method: code ? "triples" : "crossings" }
        : status === 1
          ? { i, j, status: "uncertified", estimate: value, errorBound, reason: reason(code) }
          : { i, j, status: "intersecting", segments: [value, errorBound] };
    if (cell) pair.shift = [numbers[at + 2]!, numbers[at + 3]!, numbers[at + 4]!];
    if (cell && !(curves[i]!.closed && curves[j]!.closed)) pair.nearestImageOnly = true;
    pairs.push(pair);
  }
  return pairs;
}
