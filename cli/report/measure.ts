// All that is reported of one frame. `--json` prints just this.
import { flattenCell } from "../../web/api/flat-cell.ts";
import { flatten, vertexCount } from "../../web/api/flat-curve.ts";
import { identify, linkMatrix, writhe } from "../../web/api/index.ts";
import type { Cell, Curve, Frame, LinkType, MatrixPair, Result, Shift } from "../../web/api/index.ts";
import { curveName } from "../../web/state/scene.ts";
import { shifted } from "../../web/wasm/compute.js";
import type { Arguments } from "./arguments.ts";

export const FORMAT = "linkscope-frame";
export const VERSION = 1;

/** As on the page, a scene of more loops than this is not identified as a whole. */
const MAX_WHOLE_SCENE = 6;

export interface CurveReport {
  name: string;
  kind: "closed" | "open" | "chain";
  vertices: number;
  writhe?: Result;
}

/** Some of a frame's curves. With a shift there are two, and the second is that image. */
interface Subject {
  curves: number[];
  shift?: Shift | undefined;
}

export interface FrameReport {
  format: typeof FORMAT;
  version: typeof VERSION;
  frame: number;
  curves: CurveReport[];
  cell: Cell | undefined;
  pairs: MatrixPair[];
  types: (Subject & { type: LinkType })[] | undefined;
  doubts: string[];
}

/** Whether the pair has a linking number, and not just a Gauss integral. */
export function areClosed({ curves }: Pick<FrameReport, "curves">, { i, j }: { i: number; j: number }): boolean {
  return curves[i]!.kind !== "open" && curves[j]!.kind !== "open";
}

/** The whole of a small scene of loops, and otherwise each loop and each linked pair of loops. */
function subjectsOf({ curves, cell, pairs }: FrameReport): Subject[] {
  const isLoop = (index: number): boolean => curves[index]!.kind === "closed";
  const loops = [...curves.keys()].filter(isLoop);
  if (!cell && loops.length === curves.length && loops.length <= MAX_WHOLE_SCENE)
    return loops.length > 0 ? [{ curves: loops }] : [];
  const linked = pairs.filter(({ i, j }) => isLoop(i) && isLoop(j));
  return [
    ...loops.map((index) => ({ curves: [index] })),
    ...linked.map(({ i, j, shift }) => ({ curves: [i, j], shift })),
  ];
}

function loopsOf({ curves, shift }: Subject, frame: Frame): Curve[] {
  const loops = curves.map((index) => frame.curves[index]!);
  if (shift) loops[1] = { points: shifted(flattenCell(frame.cell!), flatten(loops[1]!, "").points, ...shift) };
  return loops;
}

export async function measure(
  frame: Frame,
  { computing, writhes, types }: Arguments,
  onProgress: (work: string, fraction: number) => void,
): Promise<FrameReport> {
  const { index, curves, cell, doubts } = frame;
  const optionsFor = (work: string, done = 0, all = 1): Parameters<typeof writhe>[1] => ({
    ...computing,
    onProgress: (fraction) => onProgress(work, (done + fraction) / all),
  });
  const report: FrameReport = {
    format: FORMAT,
    version: VERSION,
    frame: index,
    curves: curves.map((curve, k) => ({
      name: curveName(curves, k),
      kind: curve.edges ? "chain" : curve.closed === false ? "open" : "closed",
      vertices: vertexCount(curve),
    })),
    cell,
    pairs: (await linkMatrix(curves, { ...optionsFor("pairs"), cell })).pairs,
    types: types ? [] : undefined,
    doubts,
  };
  for (const [k, curve] of writhes ? curves.entries() : []) {
    report.curves[k]!.writhe = await writhe(curve, optionsFor("writhes", k, curves.length));
  }
  const subjects = types ? subjectsOf(report) : [];
  for (const [k, subject] of subjects.entries()) {
    const type = await identify(loopsOf(subject, frame), optionsFor("types", k, subjects.length));
    report.types!.push({ ...subject, type });
  }
  return report;
}
