import type { TableCell, Point } from "../../api/trace-types.ts";
import type { Film } from "../../state/film.ts";

/** A place on a film, with a direction through it. */
export interface FilmArrow {
  point: Point;
  direction: Point;
  /** The sign times both weights. */
  value: number;
}

export interface FoundFilm extends Omit<Film, "rim"> {
  /** Undefined when there are too many. */
  piercings: FilmArrow[] | undefined;
  /** The normal, where there is room to draw it. */
  thumb: FilmArrow | undefined;
}

/** The table of pairs' angles, summed over blocks. Blocks at the far edges may be smaller. */
export interface PairMap {
  rows: number;
  columns: number;
  rowsPerBlock: number;
  columnsPerBlock: number;
  /** Each block's angle, row by row. */
  turns: Float64Array;
}

/** How often each direction is covered, with sign, on a grid of longitudes and latitudes. */
export interface Cover {
  /** The grid's x, y and z axes. */
  axes: [Point, Point, Point];
  width: number;
  height: number;
  /** Row by row, from +z to −z. Longitude runs from −π to π. */
  counts: Float64Array;
  /** The counts that occur, rising, each with its share of the sphere's area. */
  levels: { count: number; share: number }[];
}

/** The patches over one direction, by weight. Each is a crossing, for someone who looks from there. */
export interface Stack {
  positive: number;
  negative: number;
  /** The one that the sum added last. */
  top: TableCell | undefined;
}

/** One run of the triples in one precision. Errors are in radians. */
export interface PrecisionResult {
  answer: number;
  certified: boolean;
  guarded: boolean;
  trueError: number;
  aPosteriori: number;
  /** For the rings after splitting, where they need it: see `aPrioriOf`. */
  aPriori: number;
}

export interface Trial {
  segments: number;
  gap: number;
  exact: number;
  /** The rings' segment counts once they meet the a priori bound's length condition. */
  splitSegments: [number, number];
  single: PrecisionResult;
  double: PrecisionResult;
}
