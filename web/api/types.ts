/** An edge of a chain: the indices of two points, and an integer weight. */
export type Edge = [from: number, to: number, weight: number];

export interface Curve {
  /** Rows of x, y, z, or the same numbers in one flat array. The last vertex need not repeat the first. */
  points: number[][] | Float64Array;
  /** Whether an edge runs from the last vertex to the first. True unless given. */
  closed?: boolean;
  /** Makes the curve a chain. At every vertex the weights coming in must equal those going out. */
  edges?: Edge[];
  name?: string;
}

export type Precision = "f64" | "f32";

export interface Options {
  /** `auto`, the default, takes the fastest route that proves the answer. */
  method?: "auto" | "triples" | "crossings";
  /** The arithmetic of the triples. `f64` unless given. */
  precision?: Precision;
  /** The most worker threads to use. With 0 the calling thread computes. */
  workers?: number;
  signal?: AbortSignal;
  onProgress?: (fraction: number) => void;
}

/** `errorBound` is in the unit of the value. Segment k starts at vertex k; in a chain it is `edges[k]`. */
export type Result =
  | { status: "certified"; value: number; errorBound: number; method: "triples" | "crossings" }
  | { status: "uncertified"; estimate: number; errorBound: number; reason: string }
  | { status: "intersecting"; segments: [number, number] };

export interface LinkMatrix {
  /** Sorted, with i < j. Certified zeros are left out. */
  pairs: (Result & { i: number; j: number })[];
}

export interface Parsed {
  /** The first frame. */
  curves: Curve[];
  frames: Curve[][];
  /** What was read, and what was assumed. */
  notes: string[];
}
