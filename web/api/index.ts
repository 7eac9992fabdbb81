import { compute } from "./compute.ts";
import type { FileFormat, Files, Frame, ParseOptions, Scene, SceneContent } from "./files/types.ts";
import { requestLoops } from "./loops.ts";
import { makeRequest } from "./request.ts";
import type { BuiltLink, LinkType } from "./topology/types.ts";
import type {
  Curve,
  CurveInput,
  LinkMatrix,
  MatrixOptions,
  MatrixPair,
  Options,
  RelaxOptions,
  Result,
} from "./types.ts";

export type * from "./files/types.ts";
export { limits } from "./limits.ts";
export type * from "./topology/types.ts";
export type * from "./types.ts";

/** A link that is built is relaxed for at most so many steps. */
const BUILDING_STEPS = 400;

async function computeOne(curves: readonly CurveInput[], options: Options): Promise<Result> {
  const [pair] = await compute(makeRequest(curves, false, options), options);
  if (!pair) throw new Error("The kernel gave no result.");
  const { i, j, ...result }: MatrixPair = pair;
  void [i, j];
  return result;
}

/** The linking number of two closed curves or chains. If one is open, their Gauss integral. */
export async function link(a: CurveInput, b: CurveInput, options?: Options): Promise<Result> {
  return computeOne([a, b], options ?? {});
}

/** The writhe of a curve: its Gauss integral with itself. */
export async function writhe(curve: CurveInput, options?: Options): Promise<Result> {
  return computeOne([curve], options ?? {});
}

/** `link` for every pair of the curves, and with a cell for their periodic images. Certified zeros are left out. */
export async function linkMatrix(curves: readonly CurveInput[], options?: MatrixOptions): Promise<LinkMatrix> {
  const all = await compute(makeRequest(curves, true, options ?? {}), options ?? {});
  return { pairs: all.filter((pair) => pair.status !== "certified" || pair.value !== 0) };
}

/** What link some closed loops make: its polynomials, what they prove, and the names that match. */
export async function identify(curves: readonly CurveInput[], options?: Options): Promise<LinkType> {
  const request = requestLoops(curves, options ?? {});
  return (await import("./topology/identify.ts")).identifyLoops(request, options ?? {});
}

/** The curves of a link that is given by a name such as "8_19" or "Whitehead link", a braid word or a PD code. */
export async function buildLink(text: string, options?: Pick<Options, "signal" | "workers">): Promise<BuiltLink> {
  const { curves, title } = await (await import("./topology/table.ts")).buildLink(text, options ?? {});
  return {
    ...(await relax(curves, { steps: BUILDING_STEPS, signal: options?.signal, workers: options?.workers })),
    title,
  };
}

/** Spreads curves into a smooth, round, well-spaced shape. No strand passes through another on the way. */
export async function relax(curves: readonly CurveInput[], options?: RelaxOptions): Promise<{ curves: Curve[] }> {
  const request = makeRequest(curves, true, options ?? {});
  if (request.cell) throw new TypeError("Only linkMatrix takes a cell. Curves are relaxed without their images.");
  return {
    curves: await (await import("./motion/index.ts")).relaxAsGiven([...curves] as Curve[], request, options ?? {}),
  };
}

/**
 * Reads a file in any of the formats that Linkscope knows. The content tells which. Several files are a topology
 * with its trajectory where they fit together, and otherwise one scene.
 */
export async function parse(files: Files, options?: ParseOptions): Promise<Scene> {
  return (await import("./files/parse.ts")).parse(files, options);
}

/** As `parse`, but a frame at a time, so that a trajectory of any length takes the memory of a few frames. */
export async function* readFrames(files: Files, options?: ParseOptions): AsyncGenerator<Frame, void> {
  yield* (await import("./files/frames.ts")).readFrames(files, options ?? {});
}

/** The bytes of a file that holds these curves, or a scene's frames, cells, doubts and view. Coordinates are exact. */
export async function serialize(
  content: CurveInput[] | SceneContent,
  format: FileFormat = "scene",
): Promise<Uint8Array> {
  const { writeFile } = await import("./files/write.ts");
  return writeFile(Array.isArray(content) ? { frames: [content] } : content, format);
}
