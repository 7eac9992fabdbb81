import { show } from "../flat-curve.ts";
import type { ReadOptions } from "./types.ts";

/** The options as the reader takes them. */
export interface Settings {
  closed: boolean | undefined;
  split: number[];
  atoms: string[];
  columns: string[];
  unwrap: boolean;
  frames: [start: number, stop: number, step: number];
}

const MAX_COUNT = 2 ** 32 - 1;

export const ALL_FRAMES: Settings["frames"] = [0, MAX_COUNT, 1];

export function toSettings(options: ReadOptions): Settings {
  const demand = <T>(name: string, value: T, wanted: string, holds: (value: NonNullable<T>) => boolean): T => {
    if (value === undefined || (value !== null && holds(value))) return value;
    throw new TypeError(`The option ${name} must be ${wanted}, not ${show(value)}.`);
  };
  const isCount = (least: number) => (value: unknown) => Number.isInteger(value) && (value as number) >= least;
  const flag = (name: "closed" | "unwrap"): boolean | undefined =>
    demand(name, options[name], "true or false", (value) => typeof value === "boolean");
  const names = (name: "atoms" | "columns"): string[] => {
    const isName = (item: unknown): boolean => typeof item === "string" || Number.isInteger(item);
    const isList = (list: unknown): boolean => Array.isArray(list) && list.every(isName);
    return demand(name, options[name], "an array of names or whole numbers", isList)?.map(String) ?? [];
  };
  const split = demand("split", options.split, "a number of rows or an array of them, each from 1 up", (value) =>
    [value].flat().every(isCount(1)),
  );
  const isRange = (range: object): boolean => typeof range === "object" && !Array.isArray(range);
  const range = demand("frames", options.frames, "an object with start, stop or step", isRange) ?? {};
  const bound = (name: keyof typeof range, least: number, absent: number): number =>
    Math.min(
      demand(`frames.${name}`, range[name], `a whole number from ${least} up`, isCount(least)) ?? absent,
      MAX_COUNT,
    );
  return {
    closed: flag("closed"),
    split: [split ?? []].flat().map((rows) => Math.min(rows, MAX_COUNT)),
    atoms: names("atoms"),
    columns: names("columns"),
    unwrap: flag("unwrap") ?? true,
    frames: [bound("start", 0, 0), bound("stop", 1, MAX_COUNT), bound("step", 1, 1)],
  };
}
