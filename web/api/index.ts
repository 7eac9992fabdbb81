import { compute } from "./compute.ts";
import type { FileFormat, ParseOptions, Scene } from "./files/scene.ts";
import { makeRequest } from "./request.ts";
import type { Curve, LinkMatrix, Options, Result } from "./types.ts";

export { limits } from "./limits.ts";
export type { FileFormat, ParseOptions, Scene };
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

/** Reads a curve file in any of the formats that Linkscope knows. The content tells which. */
export async function parse(data: Uint8Array | string, options?: ParseOptions): Promise<Scene> {
  return (await import("./files/parse.ts")).parse(data, options);
}

/** The bytes of a file that holds these curves, or a scene's frames and view. Coordinates are exact. */
export async function serialize(content: Curve[] | Scene, format: FileFormat = "scene"): Promise<Uint8Array> {
  const { writeFile } = await import("./files/write.ts");
  return writeFile(Array.isArray(content) ? { frames: [content] } : content, format);
}
