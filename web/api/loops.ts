import { checkLimit, labelled } from "./flat-curve.ts";
import { limits } from "./limits.ts";
import { makeRequest, type Request } from "./request.ts";
import type { CurveInput, Options } from "./types.ts";

/** Checks and copies the curves of a link, which must be plain closed loops. */
export function requestLoops(curves: readonly CurveInput[], options: Options): Request {
  if (Array.isArray(curves)) labelled("The link is too large", () => checkLimit(curves.length, "loops", limits.loops));
  const request = makeRequest(curves, true, options);
  if (request.cell) throw new TypeError("Only linkMatrix takes a cell. Give the images that are to be identified.");
  if (curves.length === 0) throw new RangeError("There are no curves to identify.");
  for (const { label, closed, edges } of request.curves) {
    if (edges) throw new TypeError(`${label} is a weighted chain, which has linking numbers but no link type.`);
    if (!closed) throw new TypeError(`${label} is open, and only closed loops have a link type.`);
  }
  return request;
}
