// The options of a reading, as text that can be typed.
import type { Reading, ReadOptions } from "../../api/model.ts";

export interface Field {
  label: string;
  placeholder: string;
  text(options: ReadOptions): string;
  /** Throws what is wrong with the text, which is not empty. */
  read(text: string): ReadOptions;
  option: keyof ReadOptions;
}

const words = (text: string): string[] => text.split(/[\s,;]+/).filter(Boolean);

function readSplit(text: string): ReadOptions {
  const wrong = words(text).find((word) => !/^0*[1-9]\d*$/.test(word));
  if (wrong !== undefined) throw new Error(`“${wrong}” is not a number of rows. Type one, or one for each curve.`);
  const sizes = words(text).map(Number);
  return { split: sizes.length === 1 ? sizes[0] : sizes };
}

/** People count frames from 1, and include the last. */
function readFrames(text: string): ReadOptions {
  const [, first, dash, last, step] = /^(\d+)?\s*([-–])?\s*(\d+)?\s*(?:,?\s*every\s*(\d+))?$/i.exec(text) ?? [];
  const [start, stop] = [Number(first ?? 1) - 1, Number((dash ? last : first) ?? Infinity)];
  if (!(first ?? last ?? step) || (last && !dash) || start < 0 || stop <= start || Number(step) === 0) {
    throw new Error("Type frames as 7, or 1-100, or 1-100 every 5.");
  }
  return { frames: { start, ...(stop < Infinity && { stop }), ...(step && { step: Number(step) }) } };
}

function framesText({ frames }: ReadOptions): string {
  if (!frames) return "";
  const { start = 0, stop, step = 1 } = frames;
  return `${start + 1}${stop === start + 1 ? "" : `-${stop ?? ""}`}${step > 1 ? ` every ${step}` : ""}`;
}

function readFieldPeriods(text: string): ReadOptions {
  if (!/^0*[1-9]\d*$/.test(text)) throw new Error("Type the number of field periods, such as 3.");
  return { fieldPeriods: Number(text) };
}

export const FIELDS = {
  split: {
    option: "split",
    label: "Rows per curve",
    placeholder: "as in the file, or 100, or 60 40",
    text: ({ split }) => [split ?? []].flat().join(" "),
    read: readSplit,
  },
  atoms: {
    option: "atoms",
    label: "Atoms",
    placeholder: "the backbone",
    text: ({ atoms }) => atoms?.join(" ") ?? "",
    read: (text) => ({ atoms: words(text) }),
  },
  columns: {
    option: "columns",
    label: "Columns",
    placeholder: "of x y z, as in 2 3 4",
    text: ({ columns }) => columns?.join(", ") ?? "",
    // Commas allow for names with spaces in them.
    read: (text) => ({ columns: text.includes(",") ? text.split(/\s*,\s*/).filter(Boolean) : words(text) }),
  },
  frames: {
    option: "frames",
    label: "Frames",
    placeholder: "all, or 1-100 every 5",
    text: framesText,
    read: readFrames,
  },
  fieldPeriods: {
    option: "fieldPeriods",
    label: "Field periods",
    placeholder: "as in the file, or 3",
    text: ({ fieldPeriods }) => String(fieldPeriods ?? ""),
    read: readFieldPeriods,
  },
} satisfies Record<string, Field>;

/** What stands in the place of the options where there is no file to apply them to. */
export function withoutFiles(reading: Reading | undefined): string {
  if (!reading) return "Open a file to choose how it is read.";
  const { options } = reading;
  const chosen = [
    options.closed !== undefined && `all curves ${options.closed ? "closed" : "open"}`,
    ...Object.values(FIELDS).map(
      (field) => field.text(options) && `${field.label.toLowerCase()} ${field.text(options)}`,
    ),
    options.unwrap === false && "no unwrapping",
    options.assembly && `assembly ${options.assembly}`,
    options.stellaratorSymmetry !== undefined && `${options.stellaratorSymmetry ? "" : "no "}stellarator symmetry`,
  ].filter(Boolean);
  const how = chosen.length > 0 ? `It was read with these options: ${chosen.join("; ")}. ` : "";
  return `${how}Open the original file again to read it another way.`;
}
