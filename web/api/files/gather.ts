// Reads files to their end.
import type { Cell, Curve } from "../types.ts";
import { pastLimit, wholeLimits } from "./full.ts";
import { type Input, toInputs } from "./input.ts";
import { checkTotals, merge, type NamedScene } from "./merge.ts";
import { findingsOf, unpack } from "./packed.ts";
import { type Plan, planParts } from "./pairing.ts";
import { batchesOf, type Part, type Place, type RunOptions } from "./part-reader.ts";
import { type Settings, toSettings } from "./settings.ts";
import type { Files, Findings, ParseOptions, Scene } from "./types.ts";

/** What has been settled before any frame is read. */
export interface Reading extends Plan {
  settings: Settings;
  run: RunOptions;
}

export async function prepare(inputs: Input[], options: ParseOptions): Promise<Reading> {
  const { signal, workers, onProgress } = options;
  signal?.throwIfAborted();
  const settings = toSettings(options);
  const plan = await planParts(inputs, settings, { signal, workers });
  const total = plan.parts.flatMap(({ files }) => files).reduce((sum, { size }) => sum + (size ?? NaN), 0);
  let read = 0;
  const onBytes = (count: number): void => void ((read += count) < total && onProgress?.(read / total));
  return { ...plan, settings, run: { signal, workers, onBytes } };
}

/** The notes of the plan follow the summary and the doubts. */
export function withNotes<T extends Pick<Findings, "notes" | "doubts">>(found: T, more: readonly string[]): T {
  const at = 1 + found.doubts.length;
  return { ...found, notes: [...found.notes.slice(0, at), ...more, ...found.notes.slice(at)] };
}

/**
 * A trajectory of more than `mostKept` vertices, or past a limit, gives its first frame and the places of all.
 * Without `mostKept` it is refused past a limit.
 */
export async function gatherPart(
  part: Part,
  { settings, run }: Reading,
  mostKept?: number,
): Promise<{ scene: Scene & Findings; places?: Place[] }> {
  const most = { ...wholeLimits(), ...(mostKept && { vertices: mostKept }) };
  const totals = { vertices: 0, frames: 0, "curves in all frames": 0 };
  const frames: Curve[][] = [];
  const cells: (Cell | undefined)[] = [];
  const places: Place[] = [];
  let [isLong, findings] = [false, undefined as Findings | undefined];
  for await (const { packed, places: own } of batchesOf(part, settings, run)) {
    if (own.length < packed.frames.length / 2) return { scene: unpack(packed) };
    totals.vertices += packed.points.length / 3;
    totals.frames += own.length;
    totals["curves in all frames"] += packed.shapes.length / 3;
    const past = (Object.keys(totals) as (keyof typeof totals)[]).find((what) => totals[what] > most[what]);
    if (past && !mostKept) {
      const name = part.files[0]!.name;
      const remedy = "Choose some of its frames, or read it a frame at a time";
      throw new RangeError(`${name ? `${name}: ` : ""}the file is ${pastLimit(past)}. ${remedy}.`);
    }
    isLong = past !== undefined && totals.frames > 1;
    if (!isLong || frames.length === 0) {
      const batch = unpack(packed);
      batch.frames.forEach((curves, k) => (frames.push(curves), cells.push(batch.cells[k])));
    }
    if (isLong) frames.length = cells.length = 1;
    if (mostKept) for (const place of own) places.push(place);
    findings = findingsOf(packed);
  }
  return { scene: { curves: frames[0]!, frames, cells, ...findings! }, ...(isLong && { places }) };
}

/** Every frame of every part, as one scene. */
export async function gather(reading: Reading): Promise<Scene & Findings> {
  const scenes: NamedScene[] = [];
  for (const [index, part] of reading.parts.entries()) {
    scenes.push({ name: part.files[0]!.name || `file ${index + 1}`, scene: (await gatherPart(part, reading)).scene });
    if (index > 0) checkTotals(scenes);
  }
  return withNotes(merge(scenes), reading.notes);
}

export async function parseAny(files: Files, options: ParseOptions): Promise<Scene> {
  const scene = await gather(await prepare(toInputs(files, options.name), options));
  options.signal?.throwIfAborted();
  options.onProgress?.(1);
  return scene;
}
