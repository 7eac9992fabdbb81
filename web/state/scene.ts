import type { SourceFile } from "../api/files/sources.ts";
import type { Trajectory } from "../api/files/trajectory.ts";
import { type FlatCurve, flatten, labelled } from "../api/flat-curve.ts";
import type { Finding, Reading, Selection } from "../api/model.ts";
import type { Point } from "../api/trace-types.ts";
import { traitsOf } from "../api/traits.ts";
import type { Cell, Curve, Result, Shift } from "../api/types.ts";
import { defaultName, idOf, uniqueIds } from "./identity.ts";
import { mix } from "./vector.ts";

/**
 * A curve as the store holds it. It is never changed in place: an edit makes a new one. Two that share their `points`
 * differ only in id, name or colour, so what is computed of a curve is kept by its `points`.
 */
export interface SceneCurve extends Curve {
  readonly points: Float64Array;
  readonly closed: boolean;
}

export interface SceneFrame {
  readonly curves: readonly SceneCurve[];
  readonly cell: Cell | undefined;
}

export interface LoadedScene {
  /** Of a `trajectory`, only the first. */
  readonly frames: readonly (readonly SceneCurve[])[];
  /** The periodic box of each frame. It may be empty. */
  readonly cells: readonly (Cell | undefined)[];
  /** Each frame's place in its file, and its timestep, also for those of a `trajectory`. They may be empty. */
  readonly indices: readonly number[];
  readonly timesteps: readonly (number | undefined)[];
  /** Reads the frames again, where they are too many to hold. */
  readonly trajectory?: Trajectory | undefined;
  /** How it was read, if it came from files. */
  readonly reading?: Reading | undefined;
  /** Those files, while they are at hand to be read another way. */
  readonly files?: readonly SourceFile[] | undefined;
  /** What was read and what was assumed, and the doubts: the guesses that could change an answer. */
  readonly findings: readonly Finding[];
  /** The pairs that are the antiparallel strands of DNA. */
  readonly duplexes: readonly (readonly [number, number])[];
  /** A file's name or an example's title. */
  readonly title: string;
  /** The name, braid word or PD code that it was built from, before any edits. */
  readonly builtFrom?: string | undefined;
}

export type { Selection };

/** A frame with a cell as it is shown: each curve moved into the box, and the selected image beside its partner. */
export interface Placement {
  readonly selection: Selection;
  /** The image of the second curve that is shown, counted from the curves of the frame. */
  readonly shift: Shift | undefined;
  readonly curves: readonly SceneCurve[];
  /** The box's eight corners. The bits of a corner's index say which vectors lead to it. */
  readonly box: SceneCurve;
  /** Whether a fitted view holds the box too. */
  readonly fitsBox: boolean;
  /** The selected pair's result for the true images, of which the curves on show are roundings. */
  readonly result: Result | undefined;
  /** Whether those roundings provably make the same link as the true images. */
  readonly isSameLink: boolean;
}

export const doubtsOf = ({ findings }: LoadedScene): Finding[] => findings.filter(({ kind }) => kind === "doubt");
export const notesOf = ({ findings }: LoadedScene): Finding[] => findings.filter(({ kind }) => kind === "note");
export const isDoubted = (scene: LoadedScene): boolean => doubtsOf(scene).length > 0;

/** The number by which people know a frame: its place in its file, from 1. */
export const frameNumber = ({ indices }: LoadedScene, frame: number): number => (indices[frame] ?? frame) + 1;

/** The index and the timestep for a scene of just this frame. */
export function onlyFrame(scene: LoadedScene, frame: number): Pick<LoadedScene, "indices" | "timesteps"> {
  return { indices: [frameNumber(scene, frame) - 1], timesteps: [scene.timesteps[frame]] };
}

/** Whether the scene's frames are numbered otherwise in their file, which has more. */
export function hasOtherNumbers({ indices }: LoadedScene): boolean {
  return (indices.at(-1) ?? -1) >= indices.length;
}

type Fields = { [Key in keyof SceneCurve]: SceneCurve[Key] | undefined };

const held = new WeakSet<Curve>();

function hold(fields: Fields): SceneCurve {
  const curve = Object.fromEntries(
    Object.entries(fields).filter(([, value]) => value !== undefined),
  ) as unknown as SceneCurve;
  held.add(curve);
  return curve;
}

/** Until the kernel has loaded, only what could not even be drawn is refused. It finds the rest when it computes. */
let checkCurve = ({ points }: FlatCurve): void => {
  const at = points.findIndex((value) => !Number.isFinite(value));
  if (at >= 0) throw new RangeError(`vertex ${Math.floor(at / 3)} has a coordinate that is NaN or infinite`);
  if (points.length === 0) throw new RangeError("there are no points");
};

/** From now on, curves must pass the kernel's own check to enter a store. */
export function checkCurvesWith(check: (curve: FlatCurve) => void): void {
  checkCurve = check;
}

/** Checks a curve and copies it into the store's form. One that is in that form keeps its identity. */
export function toSceneCurve(curve: Curve, index: number): SceneCurve {
  if (held.has(curve)) return curve as SceneCurve;
  const label = `Curve ${index}`;
  const flat = flatten(curve, label);
  labelled(label, () => checkCurve(flat));
  const { name } = curve;
  return hold({
    points: flat.points,
    closed: flat.closed,
    edges: curve.edges?.map(([from, to, weight]) => [from, to, weight]),
    name: name === undefined || name === null ? undefined : String(name),
    ...traitsOf(curve, flat.points.length / 3),
  });
}

/** The same for all the curves of a frame, no two of which may have one id. */
export function toSceneCurves(given: readonly Curve[]): SceneCurve[] {
  return withIds(given.map(toSceneCurve));
}

/** Each curve under the id that is wanted for it, if that is free. An id is left out where it is the curve's place. */
export function withIds(
  curves: readonly SceneCurve[],
  wanted: (number | undefined)[] = curves.map((_, index) => idOf(curves, index)),
): SceneCurve[] {
  return uniqueIds(wanted).map((id, index) => relabelled(curves[index]!, { id: id === index ? undefined : id }));
}

export function relabelled(curve: SceneCurve, change: Partial<Fields>): SceneCurve {
  const isSame = Object.entries(change).every(([key, value]) => curve[key as keyof Fields] === value);
  return isSame ? curve : hold({ ...curve, ...change });
}

export function curveName(curves: readonly Curve[], index: number): string {
  return curves[index]?.name || defaultName(curves, index);
}

export function vertexCount(curve: SceneCurve): number {
  return curve.points.length / 3;
}

export function vertexAt({ points }: SceneCurve, index: number): Point {
  return [points[3 * index]!, points[3 * index + 1]!, points[3 * index + 2]!];
}

/** So many places on a curve, spread evenly over its segments. */
export function sampleOf(curve: SceneCurve, count: number): Point[] {
  return Array.from({ length: count }, (_, index) => {
    const position = (index * segmentCount(curve)) / count;
    return mix(...segmentEnds(curve, Math.floor(position)), position % 1);
  });
}

/** About so many places on all the curves, or on an even selection of them. */
export function sampleOfAll(curves: readonly SceneCurve[], count: number): Point[] {
  const stride = Math.ceil((8 * curves.length) / count);
  const chosen = curves.filter((_, index) => index % stride === 0);
  return chosen.flatMap((curve) => sampleOf(curve, Math.ceil(count / chosen.length)));
}

export function segmentCount(curve: SceneCurve): number {
  return curve.edges?.length ?? vertexCount(curve) - (curve.closed ? 0 : 1);
}

/** The vertices at which a segment, numbered as in a `Result`, starts and ends. */
export function segmentVertices(curve: SceneCurve, index: number): [number, number] {
  const edge = curve.edges?.[index];
  return edge ? [edge[0], edge[1]] : [index, (index + 1) % vertexCount(curve)];
}

export function segmentEnds(curve: SceneCurve, index: number): [Point, Point] {
  const [from, to] = segmentVertices(curve, index);
  return [vertexAt(curve, from), vertexAt(curve, to)];
}

/** The wanted selection if the scene has such curves, or else the first pair, or else the only curve. */
export function validSelection(count: number, wanted?: Selection, hasCell = false): Selection {
  const exists = (index: number): boolean => Number.isInteger(index) && index >= 0 && index < count;
  const { a = -1, b, shift } = wanted ?? {};
  if (!exists(a) || !(b === undefined || exists(b) || (hasCell && b === count))) {
    return { a: 0, b: count > 1 ? 1 : undefined };
  }
  if (hasCell && shift && b !== undefined) return { a, b: b === a ? count : b, shift };
  return { a, b: b === a ? undefined : b };
}

/** No curve is further than this many cells from another. */
const MAX_SHIFT = 1e6;

export function isShift(value: unknown): value is Shift {
  const isCount = (count: unknown): boolean => Number.isInteger(count) && Math.abs(count as number) <= MAX_SHIFT;
  return Array.isArray(value) && value.length === 3 && value.every(isCount);
}
