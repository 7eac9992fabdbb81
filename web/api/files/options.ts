import type { ReadOptions } from "../model.ts";

const NAMES = Object.keys({
  closed: 0,
  split: 0,
  atoms: 0,
  columns: 0,
  unwrap: 0,
  frames: 0,
  assembly: 0,
  fieldPeriods: 0,
  stellaratorSymmetry: 0,
} satisfies Record<keyof ReadOptions, 0>) as (keyof ReadOptions)[];

/** Those of a call's options that say how a file is read, and are given. The engine checks their values. */
export function readOptionsIn(options: ReadOptions): ReadOptions {
  return Object.fromEntries(NAMES.flatMap((name) => (options[name] === undefined ? [] : [[name, options[name]]])));
}
