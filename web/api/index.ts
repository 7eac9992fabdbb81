import { compute } from "./compute.ts";
import { makeRequest } from "./request.ts";
import type { Curve, LinkMatrix, Options, Result } from "./types.ts";

export { limits } from "./limits.ts";
export type * from "./types.ts";

async function computeOne(curves: Curve[], options: Options): Promise<Result> {
  const [pair] = await compute(makeRequest(curves, false, options), options);
  if (!pair) throw new Error("The kernel gave no result.");
  return pair[2];
}

/** The linking number of two closed curves or chains. If one is open, their Gauss integral. */
export async function link(a: Curve, b: Curve, options?: Options): Promise<Result> {
  return computeOne([a, b], options ?? {});
}

/** The writhe of a curve: its Gauss integral with itself. */
export async function writhe(curve: Curve, options?: Options): Promise<Result> {
  return computeOne([curve], options ?? {});
}

/** `link` for every pair of the curves. Certified zeros are left out. */
export async function linkMatrix(curves: Curve[], options?: Options): Promise<LinkMatrix> {
  const all = await compute(makeRequest(curves, true, options ?? {}), options ?? {});
  const kept = all.filter(([, , result]) => result.status !== "certified" || result.value !== 0);
  return { pairs: kept.map(([i, j, result]) => ({ i, j, ...result })) };
}
