import type { Curve, OneOf } from "../types.ts";

/** What settles whether loops can be pulled apart. Only "pieces" proves that they can. */
export type SeparableBy = "pieces" | "linking" | "conway" | "alternating";

interface Diagram {
  /** Of the simplified diagram, as KnotInfo and SnapPy read it. A loop with no crossing is not in it. */
  pd: number[][];
  /** Of two loops or more. Undefined if neither is proved. */
  separable: boolean | undefined;
  separableBy: SeparableBy | undefined;
}

interface Named {
  /** All that match, such as "3_1", "5^2_1" or "3_1 # 4_1". None is proved. */
  names: string[];
  /** The same in words, such as "the right-handed trefoil". */
  titles: string[];
  /** Of a single loop. Undefined if neither is proved. */
  knotted: boolean | undefined;
}

export interface CertifiedType extends Diagram, Named {
  status: "certified";
  /** Sorted by v, then z, with no zero terms. */
  homfly: [v: number, z: number, coefficient: number][];
  /** The power of t is a half for an even number of loops. */
  jones: [t: number, coefficient: number][];
  conway: [z: number, coefficient: number][];
  /** Whether the polynomial proves that the link, with its directions, differs from its mirror image. */
  chiral: boolean;
  /** Of a knot, where the polynomial tells it. */
  handedness: "right" | "left" | undefined;
  /** Each loop by itself. */
  loops: Named[];
  /** The loops of each separate piece of the diagram. */
  pieces: number[][];
  /** The size of Milnor's triple number, for three loops whose linking numbers are all 0. */
  milnor: number | undefined;
  /** For each loop of `pd`. */
  gauss: number[][];
  dt: number[][];
}

export type LinkType = OneOf<
  | CertifiedType
  | (Diagram & { status: "uncertified"; reason: string })
  | { status: "intersecting"; curves: [number, number]; segments: [number, number] }
>;

export interface BuiltLink {
  curves: Curve[];
  title: string;
}

/** An entry of the table. */
export interface Listing {
  name: string;
  /** The name with raised and lowered digits. */
  symbol: string;
  commonName: string | undefined;
  loops: number;
}
