// Files that are not one simulation, side by side in one scene.
import { limits } from "../limits.ts";
import type { Cell, Curve } from "../types.ts";
import { pastLimit } from "./full.ts";
import type { Findings, Scene } from "./types.ts";

export interface NamedScene {
  name: string;
  scene: Scene & Findings;
}

const OTHER_BOXES =
  "The files do not all have the same periodic box, so links across a boundary were not looked for. Open each by itself.";
const SAME_CURVES =
  "The files have curves of the same sizes, so they may be frames of one system and not lie side by side. Open one of them alone, or all with their topology.";

function withName(curves: Curve[], file: string): Curve[] {
  const stem = file.replace(/(?<=.)\.[^.]*(\.gz)?$/i, "");
  return curves.map((curve, index) => {
    const numbered = curves.length > 1 ? `${stem} ${index + 1}` : stem;
    return { ...curve, name: curve.name === undefined ? numbered : `${curve.name} (${stem})` };
  });
}

export function checkTotals(parts: readonly NamedScene[]): void {
  const curves = parts.flatMap(({ scene }) => scene.frames.flat());
  const vertices = curves.reduce((sum, { points }) => sum + points.length / 3, 0);
  const inFrame = parts.reduce((sum, { scene }) => sum + scene.curves.length, 0);
  if (vertices > limits.vertices) throw new RangeError(`Together the files are ${pastLimit("vertices")}.`);
  if (inFrame <= limits.curves) return;
  throw new RangeError(`Together the files are past the limit of ${limits.curves.toLocaleString("en-US")} curves.`);
}

function countFrames(parts: readonly NamedScene[]): number {
  const moving = parts.filter(({ scene }) => scene.frames.length > 1);
  const length = moving[0]?.scene.frames.length ?? 1;
  const odd = moving.find(({ scene }) => scene.frames.length !== length);
  if (!odd) return length;
  const counts = `${moving[0]!.name} has ${length} frames and ${odd.name} has ${odd.scene.frames.length}`;
  throw new Error(`${counts}, so they make no single scene.`);
}

const allAlike = (values: unknown[]): boolean => new Set(values.map((value) => JSON.stringify(value))).size === 1;

/** The box of each frame, where all the files agree on it, and the doubts that their boxes raise. */
function commonCells(scenes: Scene[], length: number): { cells: (Cell | undefined)[]; doubts: string[] } {
  const given = Array.from({ length }, (_, frame) => scenes.map(({ cells }) => cells[cells.length > 1 ? frame : 0]));
  const agree = given.every((cells) => allAlike(cells.map((cell) => [cell?.vectors, cell?.periodic])));
  const sizes = scenes.map(({ curves }) => curves.map(({ points }) => points.length));
  const names = scenes.map(({ curves }) => curves.map(({ name }) => name));
  const isOneSystem = given[0]!.every(Boolean) || (length > 1 && names[0]![0] && allAlike(names));
  return {
    cells: given.map(([cell]) => (agree ? cell : undefined)),
    doubts:
      isOneSystem && allAlike(sizes) ? [SAME_CURVES, ...(agree ? [] : [OTHER_BOXES])] : agree ? [] : [OTHER_BOXES],
  };
}

/** Puts the curves of several files side by side, frame by frame. A file of one frame stands still in all. */
export function merge(parts: readonly NamedScene[]): Scene & Findings {
  if (parts.length === 1) return parts[0]!.scene;
  const scenes = parts.map(({ scene }) => scene);
  const length = countFrames(parts);
  const named = parts.map(({ name, scene }) => scene.frames.map((curves) => withName(curves, name)));
  const frames = Array.from({ length }, (_, frame) => named.flatMap((own) => own[frame] ?? own[0] ?? []));
  const { cells, doubts } = commonCells(scenes, length);
  const ofAll = (key: "notes" | "doubts"): string[] =>
    parts.flatMap(({ name, scene }) => scene[key].map((text) => `${name}: ${text}`));
  const notes = [`Read ${parts.length} files as one scene.`, ...doubts];
  if (scenes.some((scene) => scene.frames.length < length))
    notes.push("Files of one frame stand still in every frame.");
  let before = 0;
  const duplexes = scenes.flatMap((scene) => {
    const first = (before += scene.curves.length) - scene.curves.length;
    return scene.duplexes.map(([i, j]): [number, number] => [first + i, first + j]);
  });
  return {
    curves: frames[0]!,
    frames,
    cells,
    notes: [...notes, ...ofAll("notes")],
    doubts: [...doubts, ...ofAll("doubts")],
    // An option holds for all the files, so it is no remedy for one.
    remedies: [...doubts, ...ofAll("doubts")].map(() => undefined),
    duplexes,
    choices: {
      atoms: [...new Set(scenes.flatMap(({ choices }) => choices.atoms))],
      columns: scenes.every(({ choices }) => choices.columns),
      cell: scenes.some(({ choices }) => choices.cell),
    },
  };
}
