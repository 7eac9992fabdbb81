// The autosave's format. It is no scene file, because the writer of those may not have loaded when the page closes.
import type { Cell, Curve } from "../../api/types.ts";
import { type LoadedScene, type SceneCurve, vertexAt, vertexCount } from "../../state/scene.ts";

/** Version 1 had no cells and no doubts, and all tabs shared one key in the database. */
export const VERSION = 2;

/** What is stored of a scene's geometry. There are cells only if some frame has one. */
export interface Frames {
  frames: readonly (readonly Curve[])[];
  cells?: readonly (Cell | null | undefined)[];
}

/** The frames themselves, or the stamp of those in the database. */
export type Contents = (Frames & { bulk?: undefined }) | { frames?: undefined; cells?: undefined; bulk: string };

export type AutosaveRecord = { version: number; title: unknown; view: unknown; doubts?: unknown } & Contents;

export function framesOf({ frames, cells }: LoadedScene): Frames {
  return { frames, ...(cells.some(Boolean) && { cells }) };
}

/** The same, as JSON can hold it. */
export function plainFrames(scene: LoadedScene): Frames {
  const rows = (curve: SceneCurve): number[][] =>
    Array.from({ length: vertexCount(curve) }, (_, k) => vertexAt(curve, k));
  const frames = scene.frames.map((frame) => frame.map((curve) => ({ ...curve, points: rows(curve) })));
  return { ...framesOf(scene), frames };
}

/** JSON keeps every coordinate exactly but −0, which is written as a string. */
function toJson(value: unknown): string {
  return JSON.stringify(value, (_, item: unknown) => (Object.is(item, -0) ? "-0" : item));
}

function fromJson(text: string): unknown {
  return JSON.parse(text, function (this: unknown, _, item: unknown) {
    return item === "-0" && Array.isArray(this) ? -0 : item;
  });
}

/** The same for two records that hold the same curves, whatever their views. */
export function curvesKey({ bulk, frames, cells }: Contents): string {
  return bulk ?? toJson([frames, cells]);
}

export function encode(record: AutosaveRecord): string {
  return toJson(record);
}

/** Throws the reason why the text is no record. */
export function decode(text: string): AutosaveRecord {
  let record: AutosaveRecord | null = null;
  try {
    record = fromJson(text) as AutosaveRecord | null;
  } catch {
    // Reported below, with every other record that has no version.
  }
  if (record?.version === 1 || record?.version === VERSION) return record;
  const isNewer = typeof record?.version === "number" && record.version > VERSION;
  throw new Error(isNewer ? `it has version ${record!.version}, from a newer Linkscope` : "it is damaged");
}
