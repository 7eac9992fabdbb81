import type { Answer, CurveRecord, Cell, Method, Pair, Precision, TwistNumbers } from "./model.ts";

export type { Cell, Finding, Precision, Reading } from "./model.ts";

/** An edge of a chain: the indices of two points, and an integer weight. */
export type Edge = [from: number, to: number, weight: number];

/** Its points are rows of x, y, z, or the same numbers in one flat array. */
export type Curve = CurveRecord<number[][] | Float64Array>;

/** A curve as the functions take it. Its rows need not be typed as tuples, since their lengths are checked. */
export interface CurveInput extends Omit<Curve, "points" | "edges"> {
  points: readonly ArrayLike<number>[] | Float64Array | Float32Array;
  edges?: readonly (readonly number[])[] | undefined;
}

export type Vector = [x: number, y: number, z: number];

/** A cell as the functions take it. */
export interface CellInput {
  vectors: readonly (readonly number[])[];
  periodic: readonly boolean[];
  origin?: readonly number[] | undefined;
}

/** How many of each of a cell's vectors lead to an image. */
export type Shift = [a: number, b: number, c: number];

export interface Options {
  /** `auto`, the default, takes the fastest route that proves the answer. */
  method?: "auto" | Method;
  /** The arithmetic of the triples. `f64` unless given. */
  precision?: Precision;
  /** The most worker threads to use. With 0 the calling thread computes. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

export interface MatrixOptions extends Options {
  /** Pairs each curve with the periodic images of the others, and with its own. */
  cell?: CellInput | undefined;
}

type KeyOfAny<Union> = Union extends unknown ? keyof Union : never;

/** One of the members. A field of the others can be read too, and is undefined. */
export type OneOf<Member, Union = Member> = Member extends unknown
  ? Member & { [Key in Exclude<KeyOfAny<Union>, keyof Member>]?: undefined }
  : never;

export type Result = OneOf<Answer>;
export type MatrixPair = OneOf<Pair>;

export interface LinkMatrix {
  /** Sorted, with i < j, or i ≤ j in a cell. Certified zeros are left out. */
  pairs: MatrixPair[];
}

export interface Parsed {
  /** The first frame. */
  curves: Curve[];
  frames: Curve[][];
  /** What was read, and what was assumed. */
  notes: string[];
  /** The guesses that could change an answer. They are among the notes too. */
  doubts: string[];
  /** The periodic box of each frame. */
  cells: (Cell | undefined)[];
}

export interface RelaxOptions extends Pick<Options, "signal" | "workers" | "onProgress"> {
  /** The most steps to take, 1,500 unless given. Fewer are taken if the curves come to rest. */
  steps?: number | undefined;
}

export interface TwistOptions extends Options {
  /** The base pairs in a turn of relaxed DNA, for the superhelical density. 10.5 unless given. */
  helicalRepeat?: number | undefined;
  /** The second strand is then taken in the periodic image that lies with the first. */
  cell?: CellInput | undefined;
}

/** Lk = Tw + Wr, with both strands taken to run the same way, as biologists do. */
export interface Twist extends TwistNumbers {
  /** It has a vertex for each base pair. */
  axis: Curve;
}
