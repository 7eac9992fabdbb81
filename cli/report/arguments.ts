import { parseArgs } from "node:util";
import type { Options, ReadOptions } from "../../web/api/index.ts";

export const USAGE = `Usage: linkscope report FILE… [options]

Prints the linked pairs, writhes and doubts of each frame. Several files are a
topology with its trajectory, or else one scene. A FILE of - is standard input.

Output
  --json             One line of JSON for each frame
  --csv              One row for each number
  --types            Identify knots and links too
  --no-writhe        Leave out the writhes, which often take most of the time
  --no-progress      Show no progress bar. It is shown only on a terminal

Checking
  --expect REPORT    Compare the linking numbers with an earlier --json report
  --tolerance X      How far the Gauss integral of an open curve may have moved (0)

Reading
  --closed, --open   Take all curves so, whatever the file says
  --split N[,N…]     The rows of each curve
  --atoms A[,A…]     The names, elements or types of the particles to run through
  --columns X,Y,Z    By name, or counted from 1. A fourth is the curve's id
  --no-unwrap        Take the coordinates as they are, with no periodic box
  --frames A:B:STEP  A slice as in Python, counted from 0; or one frame
  --name NAME        The file name of standard input, as a hint at its format

Computing
  --method M         auto, crossings or triples
  --precision P      f64 or f32, for the triples
  --workers N        The most threads to use

The exit status is 0, 1 if the numbers are not proved to be as expected, or 2 for an error.`;

export interface Arguments {
  files: string[];
  stdinName: string;
  format: "text" | "json" | "csv";
  types: boolean;
  writhes: boolean;
  progress: boolean;
  expect: string | undefined;
  tolerance: number;
  reading: ReadOptions;
  computing: Pick<Options, "method" | "precision" | "workers">;
}

const FLAG = { type: "boolean" } as const;
const VALUE = { type: "string" } as const;
const LIST = { type: "string", multiple: true } as const;
const OPTIONS = {
  ...{ json: FLAG, csv: FLAG, types: FLAG, "no-writhe": FLAG, "no-progress": FLAG, expect: VALUE, tolerance: VALUE },
  ...{ closed: FLAG, open: FLAG, split: LIST, atoms: LIST, columns: LIST, "no-unwrap": FLAG, frames: VALUE },
  ...{ name: VALUE, method: VALUE, precision: VALUE, workers: VALUE, help: { ...FLAG, short: "h" } },
};

/** The API's way of saying the same. */
const SPELLINGS = new Map([
  ["--closed=true", "--closed"],
  ["--closed=false", "--open"],
  ["--unwrap=false", "--no-unwrap"],
]);

function refuse(name: string, wanted: string, text: string): never {
  throw new Error(`--${name} must be ${wanted}, not "${text}".`);
}

function count(name: string, text: string, least: number): number {
  return /^\d+$/.test(text) && Number(text) >= least
    ? Number(text)
    : refuse(name, `a whole number from ${least} up`, text);
}

function list(name: string, given: string[] | undefined): string[] | undefined {
  const items = given?.flatMap((text) => text.split(",")).map((item) => item.trim());
  return items?.includes("") ? refuse(name, "a list such as 1,2,3", given!.join()) : items;
}

function oneOf<T extends string>(name: string, text: string | undefined, choices: T[]): T | undefined {
  if (text === undefined) return undefined;
  return choices.find((choice) => choice === text) ?? refuse(name, `one of ${choices.join(", ")}`, text);
}

function slice(text: string): ReadOptions["frames"] {
  if (/^\d+$/.test(text)) return { start: Number(text), stop: Number(text) + 1 };
  const [start, stop, step] = text.split(":").map((part) => (part ? Number(part) : undefined));
  const isSlice = /^\d*:\d*(:\d*)?$/.test(text) && step !== 0 && (stop ?? Infinity) > (start ?? 0);
  return isSlice
    ? { start, stop, step }
    : refuse("frames", "a frame such as 5, or a slice such as 100:200 or ::10", text);
}

/** Gives undefined if help is asked for. */
export function readArguments(args: string[]): Arguments | undefined {
  const { values, positionals: files } = parseArgs({
    args: args.map((word) => SPELLINGS.get(word) ?? word),
    options: OPTIONS,
    allowPositionals: true,
  });
  if (values.help) return undefined;
  if (files.length === 0) throw new Error("Give a file to report on, or - for standard input.");
  if ([...files, values.expect].filter((path) => path === "-").length > 1)
    throw new Error("Standard input can be read only once.");
  if (values.json && values.csv) throw new Error("Give --json or --csv, not both.");
  if (values.closed && values.open) throw new Error("Give --closed or --open, not both.");
  const { tolerance = "0" } = values;
  if (!/^[\d.]/.test(tolerance) || !Number.isFinite(Number(tolerance)))
    refuse("tolerance", "a number from 0 up", tolerance);
  const split = list("split", values.split)?.map((rows) => count("split", rows, 1));
  return {
    files,
    stdinName: values.name ?? "standard input",
    format: values.json ? "json" : values.csv ? "csv" : "text",
    types: Boolean(values.types),
    writhes: !values["no-writhe"],
    progress: !values["no-progress"],
    expect: values.expect,
    tolerance: Number(tolerance),
    reading: {
      closed: values.open ? false : values.closed,
      split: split?.length === 1 ? split[0] : split,
      atoms: list("atoms", values.atoms),
      columns: list("columns", values.columns),
      unwrap: !values["no-unwrap"],
      frames: values.frames === undefined ? undefined : slice(values.frames),
    },
    computing: {
      method: oneOf("method", values.method, ["auto", "crossings", "triples"]),
      precision: oneOf("precision", values.precision, ["f64", "f32"]),
      workers: values.workers === undefined ? undefined : count("workers", values.workers, 0),
    },
  };
}
