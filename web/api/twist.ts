// Lk = Tw + Wr for the two strands of a double helix.
import { analyse } from "./analysis.ts";
import { checkHelicalRepeat, makeRequest } from "./request.ts";
import type { Cell, CurveInput, Twist, TwistOptions } from "./types.ts";

export async function twist(a: CurveInput, b: CurveInput, { cell, ...options }: TwistOptions): Promise<Twist> {
  const { helicalRepeat } = options;
  checkHelicalRepeat(helicalRepeat);
  // A curve that is at fault is named as it is by `link`.
  makeRequest([a, b], false, options);
  const scene = { frames: [[a, b]], cells: [cell as Cell | undefined] };
  const [found] = await analyse(scene, "twist", { a: 0, b: 1, helicalRepeat }, options);
  const { axis, ...numbers } = found!;
  return { ...numbers, axis: { points: Float64Array.from(axis.flat()), closed: numbers.closed } };
}
