import { flattenCell } from "./flat-cell.ts";
import { checkLimit, type FlatCurve, flatten, labelled, show, vertexCount } from "./flat-curve.ts";
import { limits } from "./limits.ts";
import type { CurveInput, MatrixOptions, Options } from "./types.ts";

/** A computation as plain data, which can be posted to a worker. */
export interface Request {
  /** One curve asks for its writhe and two for their linking number, unless this is a matrix. */
  curves: (FlatCurve & { label: string })[];
  matrix: boolean;
  cell: Float64Array | undefined;
  method: NonNullable<Options["method"]>;
  single: boolean;
  vertices: number;
}

export function checkOptions(options: Options): void {
  if (typeof options !== "object") throw new TypeError(`The options must be an object, not ${show(options)}.`);
  const demand = (name: keyof Options, wanted: string, holds: (value: unknown) => boolean): void => {
    if (options[name] === undefined || holds(options[name])) return;
    throw new TypeError(`The option ${name} must be ${wanted}, not ${show(options[name])}.`);
  };
  const oneOf = (name: keyof Options, values: unknown[]): void =>
    demand(name, `one of ${values.map(show).join(", ")}`, (value) => values.includes(value));
  oneOf("method", ["auto", "triples", "crossings"]);
  oneOf("precision", ["f64", "f32"]);
  demand("workers", "a whole number from 0 up", (value) => Number.isInteger(value) && (value as number) >= 0);
  demand("signal", "an AbortSignal", (value) => typeof (value as AbortSignal | null)?.throwIfAborted === "function");
  demand("onProgress", "a function", (value) => typeof value === "function");
}

/** JSON would turn NaN into no value at all. The engine checks the range. */
export function checkHelicalRepeat(value: unknown): void {
  if (value === undefined || Number.isFinite(value)) return;
  throw new TypeError(`The option helicalRepeat must be a number of base pairs in a turn, not ${show(value)}.`);
}

function labelOf(curve: CurveInput | undefined, index: number, count: number, matrix: boolean): string {
  const place = matrix ? `Curve ${index}` : count === 1 ? "The curve" : `The ${index ? "second" : "first"} curve`;
  return typeof curve?.name === "string" && curve.name ? `${place} (${show(curve.name)})` : place;
}

/** Checks and copies the arguments of a public function. */
export function makeRequest(given: readonly CurveInput[], matrix: boolean, options: MatrixOptions): Request {
  checkOptions(options);
  const { cell } = options;
  if (cell && !matrix) throw new TypeError("Only linkMatrix takes a cell, since a pair can link in several images.");
  options.signal?.throwIfAborted();
  if (!Array.isArray(given)) throw new TypeError(`Expected an array of curves, not ${show(given)}.`);
  const curves = given as CurveInput[];
  labelled("The input is too large", () => checkLimit(curves.length, "curves", limits.curves));
  const vertices = curves.reduce((sum, curve) => sum + vertexCount(curve), 0);
  labelled("The input is too large", () => checkLimit(vertices, "vertices", limits.vertices));
  return {
    curves: Array.from(curves, (curve, index) => {
      const label = labelOf(curve, index, curves.length, matrix);
      return { ...flatten(curve, label), label };
    }),
    matrix,
    cell: cell === undefined || cell === null ? undefined : flattenCell(cell),
    method: options.method ?? "auto",
    single: options.precision === "f32",
    vertices,
  };
}
