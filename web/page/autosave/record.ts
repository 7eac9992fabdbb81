// The autosave's format. It is no scene file, because the writer of those may not have loaded when the page closes.
import type { Curve } from "../../api/types.ts";
import { type LoadedScene, type SceneCurve, vertexAt, vertexCount } from "../../state/scene.ts";

/** In version 1, all tabs shared one key in the database. The record itself is the same. */
export const VERSION = 2;

/** The frames themselves, or the stamp of those in the database. */
export type Contents = { frames: Curve[][]; bulk?: undefined } | { frames?: undefined; bulk: string };

export type AutosaveRecord = { version: number; title: unknown; view: unknown } & Contents;

export function plainFrames({ frames }: LoadedScene): Curve[][] {
  const rows = (curve: SceneCurve): number[][] =>
    Array.from({ length: vertexCount(curve) }, (_, k) => vertexAt(curve, k));
  return frames.map((frame) => frame.map((curve) => ({ ...curve, points: rows(curve) })));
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
export function curvesKey({ bulk, frames }: Contents): string {
  return bulk ?? toJson(frames ?? null);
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
