// Versions 1 and 2 kept one record for the user in `localStorage`, and one for each tab in `sessionStorage`.
import { toCell } from "../../api/flat-cell.ts";
import type { Cell, Curve } from "../../api/types.ts";
import { thumbnailOf } from "../../features/gallery/thumbnail.ts";
import { toSceneCurve } from "../../state/scene.ts";
import type { Arrival } from "../../state/sources.ts";
import type { Store } from "../../state/store.ts";
import { inDatabase } from "./database.ts";
import { OLD_KEY, parseRecord, recordOf, storeEntry, tryToRead } from "./recent.ts";
import { reportUnreadable } from "./unreadable.ts";

interface Geometry {
  /** In a record, −0 is the string "-0". */
  frames?: Curve[][];
  cells?: (Cell | null)[];
}

interface OldRecord extends Geometry {
  version: number;
  title: unknown;
  view: unknown;
  doubts?: unknown;
  /** The stamp of the geometry, if that is in the database. */
  bulk?: string;
}

/** Records with the same curves become the same entry, whichever tab brings them. */
function idOf({ bulk, frames, cells }: OldRecord): string {
  const characters = [...JSON.stringify([bulk, frames, cells])];
  return `old-${characters.reduce((hash, character) => (Math.imul(hash, 31) + character.charCodeAt(0)) >>> 0, 0)}`;
}

function sceneOf({ title, view, doubts }: OldRecord, geometry: Geometry | undefined) {
  if (!geometry?.frames?.every?.(Array.isArray)) throw new Error("its curves are missing");
  const frames = geometry.frames.map((frame) => frame.map(toSceneCurve));
  const texts = Array.isArray(doubts) ? doubts.map(String) : [];
  return {
    frames,
    cells: Array.from(geometry.cells ?? [], (cell) => (cell ? toCell(cell) : undefined)),
    findings: texts.map((text) => ({ kind: "doubt" as const, code: "stored", text })),
    title: typeof title === "string" ? title : "",
    view,
  };
}

/** Gives the id of the record's entry in Recent, or the scene itself if there is no room for it there. */
async function move(storage: "localStorage" | "sessionStorage", text: string, discard: () => void) {
  const restoreZeros = (_: string, item: unknown): unknown =>
    Array.isArray(item) ? item.map((value: unknown) => (value === "-0" ? -0 : value)) : item;
  const record = parseRecord(text, [1, 2], restoreZeros) as OldRecord;
  const { bulk, version } = record;
  const [id, key] = [idOf(record), version === 1 ? storage : ["curves", String(bulk)]];
  const found = bulk && ((await inDatabase((scenes) => scenes.get(key))) as (Geometry & { stamp: string }) | undefined);
  // In version 1 all tabs shared one key, so the curves there may be another tab's.
  const stored = found && found.stamp === bulk ? found : undefined;
  if (recordOf(id) === undefined) {
    const scene = sceneOf(record, bulk ? stored : record);
    const { title, view, frames: [curves = []] } = scene; // prettier-ignore
    try {
      const file = await (await import("../../api/write.ts")).encodeScene(scene);
      const entry = { title, time: Date.now(), thumbnail: thumbnailOf(curves), view };
      if (curves.length > 0) await storeEntry(id, { kind: title ? "edited" : "drawn", ...entry }, file);
    } catch {
      // The record stays, and the next visit tries again.
      return { ...scene, curves };
    }
  }
  discard();
  if (stored) await inDatabase((scenes) => scenes.delete(key)).catch(() => undefined);
  return recordOf(id) && id;
}

/** Moves the old records to Recent, and gives what the page would have opened with: the tab's, or else the user's. */
export async function migrate(store: Store): Promise<string | Arrival | undefined> {
  let last: string | Arrival | undefined;
  for (const storage of ["localStorage", "sessionStorage"] as const) {
    const text = tryToRead(() => window[storage].getItem(OLD_KEY));
    if (text === undefined) continue;
    const discard = (): void => void (window[storage].getItem(OLD_KEY) === text && window[storage].removeItem(OLD_KEY));
    try {
      last = (await move(storage, text, discard)) ?? last;
    } catch (error) {
      reportUnreadable(store, error, text, discard);
    }
  }
  return last;
}
