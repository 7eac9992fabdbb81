import type { Report } from "./analysis.ts";
import type { FileFormat, Files, Frame, ParseOptions, Scene, SceneContent } from "./files/types.ts";
import { BUILDING_STEPS, type ReportContents } from "./model.ts";
import { checkHelicalRepeat, makeRequest } from "./request.ts";
import type { BuiltLink } from "./topology/types.ts";
import type { Curve, CurveInput, Options, RelaxOptions, Twist, TwistOptions } from "./types.ts";

export type { Report };
export type * from "./files/types.ts";
export { identify, link, linkMatrix, writhe } from "./measures.ts";
export { limits } from "./limits.ts";
export type * from "./topology/types.ts";
export type * from "./types.ts";

/** The curves of a link that is given by a name such as "8_19" or "Whitehead link", a braid word or a PD code. */
export async function buildLink(text: string, options?: Pick<Options, "signal" | "workers">): Promise<BuiltLink> {
  const { curves, title } = await (await import("./topology/index.ts")).buildLink(text, options ?? {});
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

/** The twist of two strands about their axis, the writhe of that axis, and their linking number as biologists quote it. */
export async function twist(a: CurveInput, b: CurveInput, options?: TwistOptions): Promise<Twist> {
  return (await import("./twist.ts")).twist(a, b, options ?? {});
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
  yield* (await import("./files/read.ts")).readFrames(files, options ?? {});
}

/** The bytes of a file that holds these curves, or a whole scene. Coordinates are exact. */
export async function serialize(
  content: CurveInput[] | SceneContent,
  format: FileFormat = "scene",
): Promise<Uint8Array> {
  const { writeFile } = await import("./write.ts");
  return writeFile(Array.isArray(content) ? { frames: [content] } : content, format);
}

/** For each frame: its linked pairs in all periodic images, its writhes, its findings and, if asked, its link types. */
export async function report(
  content: CurveInput[] | SceneContent,
  options?: Options & ReportContents,
): Promise<Report[]> {
  const { writhes, types, input, helicalRepeat } = options ?? {};
  checkHelicalRepeat(helicalRepeat);
  const scene = Array.isArray(content) ? { frames: [content] } : content;
  return (await import("./analysis.ts")).analyse(
    scene,
    "report",
    { writhes, types, input, helicalRepeat },
    options ?? {},
  );
}
