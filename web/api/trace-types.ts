/** A sum whose error stays below this proves a whole number of turns. */
export const BUDGET_RADIANS = Math.PI / 2;

export type Point = [x: number, y: number, z: number];

/** The angle atan2(y, x) + 2π·turns. */
export interface Triple {
  x: number;
  y: number;
  turns: number;
}

/** The running sum. `turns` is `counterclockwise − clockwise`, the net count of crossings of the cut. */
export interface Accumulator extends Triple {
  counterclockwise: number;
  clockwise: number;
}

export interface TraceState extends Accumulator {
  /** The whole angle, in turns. It ends at Lk, or at half the writhe. */
  angleInTurns: number;
  /** The bound on rounding error so far, to hold against π/2. Infinite once a pair has failed the guard. */
  errorBoundRadians: number;
}

/** A place in the table of segment pairs. Segments of length zero have no row or column. */
export interface TableCell {
  row: number;
  column: number;
}

/** Everything that one step computes. */
export interface StepDetail extends TableCell {
  /** The two segments, numbered as in a `Result`. */
  segments: [number, number];
  /** p, p′, q, q′, in the curves' own coordinates. */
  ends: [Point, Point, Point, Point];
  /** α, β, γ, ω: unit vectors along q − p, q − p′, q′ − p′ and q′ − p. */
  units: [Point, Point, Point, Point];
  /** (x₁, −y₁) and (x₂, y₂). */
  halves: [Triple, Triple];
  /** The sum of the halves. */
  pair: Triple;
  /** The product of the two edges' weights. */
  weight: number;
  /** weight × pair: what the step adds. */
  term: Triple;
  termInTurns: number;
  /** Whether both halves are safely off the cut. */
  guarded: boolean;
  before: TraceState;
  after: TraceState;
}

export interface CutCrossing {
  step: number;
  /** Net crossings at that step: positive is counterclockwise. */
  turns: number;
}

/** States at increasing steps, as columns. */
export interface TraceSamples {
  steps: Float64Array;
  angleInTurns: Float64Array;
  errorBoundRadians: Float64Array;
}

/**
 * The paper's sum, one segment pair per step, row by row. Step 0 is the empty sum, and step k adds the
 * k-th pair. A link has rows × columns steps; a writhe has the pairs above the diagonal that share no vertex.
 */
export interface Trace {
  readonly kind: "link" | "writhe";
  readonly steps: number;
  readonly rows: number;
  readonly columns: number;
  /**
   * Whether the run is too long to walk, so that far steps are reached by the crossings shortcut. The angle
   * and `turns` are then still right, while `counterclockwise` and `clockwise` are lower bounds.
   */
  readonly leaps: boolean;
  /** The whole run at up to about 4,000 steps, the first and the last among them. */
  readonly overview: TraceSamples;
  /** Crossings of the cut, in order; an even selection if there are more than 4,096. */
  readonly crossings: readonly CutCrossing[];
  stateAt(step: number): TraceState;
  /** For steps 1 to `steps`. */
  inspect(step: number): StepDetail;
  cellAt(step: number): TableCell;
  /** The step that adds this pair, or undefined if the sum skips it. */
  stepOf(cell: TableCell): number | undefined;
  /** The first later step at which `turns` changes. */
  nextCrossing(step: number): number | undefined;
  /** A step at or shortly before this one whose state costs next to nothing: for fast playback. */
  snap(step: number): number;
  /** Frees the trace's memory. Nothing may be called afterwards. */
  free(): void;
}
