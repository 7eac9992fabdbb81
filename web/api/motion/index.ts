import type { Request } from "../request.ts";
import type { Curve, RelaxOptions } from "../types.ts";
import { withNameOf } from "./edited.ts";
import { relaxCurves } from "./relax.ts";

function rows(flat: Float64Array): number[][] {
  return Array.from({ length: flat.length / 3 }, (_, index) => [...flat.subarray(3 * index, 3 * index + 3)]);
}

/** Each curve keeps its name, and its points are rows or flat as they were given. */
export async function relaxAsGiven(given: Curve[], request: Request, options: RelaxOptions): Promise<Curve[]> {
  return (await relaxCurves(request, options)).map((curve, index) => ({
    ...withNameOf(curve, given[index]),
    points: ArrayBuffer.isView(given[index]!.points) ? curve.points : rows(curve.points),
  }));
}
