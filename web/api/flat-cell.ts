import { show } from "./flat-curve.ts";
import type { Cell, CellInput } from "./types.ts";

/** A cell as the WebAssembly modules take it: its vectors, 1 or 0 for whether each is periodic, and its origin. */
export const CELL_NUMBERS = 15;

function three(value: unknown, name: string, wanted: string, holds: (item: unknown) => boolean): unknown[] {
  const items = Array.isArray(value) || ArrayBuffer.isView(value) ? Array.from(value as unknown[]) : [];
  if (items.length === 3 && items.every(holds)) return items;
  throw new TypeError(`The cell's ${name} must be three ${wanted}.`);
}

/** Checks a cell's shape. The kernel checks that it spans a volume. */
export function flattenCell(cell: CellInput): Float64Array {
  if (typeof cell !== "object" || cell === null || Array.isArray(cell)) {
    throw new TypeError(`A cell must be an object with vectors and periodic, not ${show(cell)}.`);
  }
  const vector = (value: unknown, name: string): unknown[] => three(value, name, "finite numbers", Number.isFinite);
  const numbers = [
    three(cell.vectors, "vectors", "arrays [x, y, z]", Boolean).map((row, k) => vector(row, `vector ${k}`)),
    three(cell.periodic, "periodic", "times true or false", (flag) => typeof flag === "boolean"),
    vector(cell.origin ?? [0, 0, 0], "origin"),
  ];
  return Float64Array.from(numbers.flat(2), Number);
}

/** The cell at a place among flat ones, where all zeros stand for none. */
export function cellAt(numbers: Float64Array, index: number): Cell | undefined {
  const own = numbers.subarray(CELL_NUMBERS * index, CELL_NUMBERS * (index + 1));
  if (!own.some(Boolean)) return undefined;
  const row = (k: number): Cell["vectors"][0] => [own[3 * k]!, own[3 * k + 1]!, own[3 * k + 2]!];
  const cell: Cell = { vectors: [row(0), row(1), row(2)], periodic: [!!own[9], !!own[10], !!own[11]] };
  if (row(4).some(Boolean)) cell.origin = row(4);
  return cell;
}
