// Reads an earlier report: the lines of `--json`, or the page's Report JSON.
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import type { MatrixPair } from "../../web/api/index.ts";
import { checkFile } from "../files.ts";
import { type CurveReport, FORMAT, type FrameReport, VERSION } from "./measure.ts";

export type StoredFrame = Pick<FrameReport, "frame" | "curves" | "pairs">;

const PAGE_FORMAT = "linkscope-report";
const NOT_A_REPORT = "it is not a report. Write one with linkscope report --json";

const isIndex = (value: unknown, count = Infinity): boolean =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < count;

function isCurve(curve: CurveReport | null): boolean {
  return typeof curve?.name === "string" && ["closed", "open", "chain"].includes(curve.kind);
}

function isPair(pair: MatrixPair | null, curves: number): boolean {
  if (!pair || !isIndex(pair.j, curves) || !isIndex(pair.i, pair.j + 1)) return false;
  if (pair.status === "certified") return Number.isFinite(pair.value) && Number.isFinite(pair.errorBound);
  return pair.status === "uncertified" || pair.status === "intersecting";
}

function toFrame(text: string, place: string): StoredFrame {
  const refuse = (cause: string): never => {
    throw new Error(`${place}: ${cause}.`);
  };
  let stored: (StoredFrame & { format?: unknown; version?: unknown; input?: { frame: number } }) | undefined;
  try {
    stored = JSON.parse(text.trim()) as typeof stored;
  } catch {
    refuse(text.trim().startsWith("{") ? "it is damaged or was cut short" : NOT_A_REPORT);
  }
  if (stored?.format !== FORMAT && stored?.format !== PAGE_FORMAT) return refuse(NOT_A_REPORT);
  const { version, curves, pairs, frame = stored.input?.frame } = stored as Partial<typeof stored>;
  if (Number(version) > VERSION) refuse(`it has version ${Number(version)}, from a newer Linkscope`);
  if (!isIndex(frame)) refuse("its frame has no number");
  if (!Array.isArray(curves) || !curves.every(isCurve)) return refuse("its curves are missing or damaged");
  if (!Array.isArray(pairs) || !pairs.every((pair) => isPair(pair, curves.length)))
    return refuse("its pairs are missing or damaged");
  return { frame: frame!, curves, pairs };
}

/** A frame at a time. It throws if there is none. */
export async function* storedFrames(path: string): AsyncGenerator<StoredFrame, void> {
  if (path !== "-") checkFile(path, { pipes: true });
  const [input, name] = path === "-" ? [process.stdin, "standard input"] : [createReadStream(path), path];
  let [number, frames] = [0, 0];
  /** The page writes one frame over many lines. */
  let indented: string | undefined;
  try {
    for await (const line of createInterface({ input, crlfDelay: Infinity })) {
      number++;
      if (indented !== undefined || (frames === 0 && line.trim() === "{")) indented = (indented ?? "") + line;
      else if (line.trim()) yield (frames++, toFrame(line, `${name}, line ${number}`));
    }
  } finally {
    input.destroy();
  }
  if (indented) yield toFrame(indented, name);
  else if (frames === 0) throw new Error(`${name}: the expected report is empty.`);
}
