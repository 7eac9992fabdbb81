// What an edit leaves of all that came with a scene's curves.
import type { Finding } from "../api/model.ts";
import { withNameOf } from "../api/motion/edited.ts";
import type { EditedCurve } from "../api/motion/tasks.ts";
import type { Curve } from "../api/types.ts";
import { idOf, type Label, nextId } from "./identity.ts";
import type { LoadedScene, Placement, SceneCurve, SceneFrame } from "./scene.ts";
import { curveName, relabelled, toSceneCurve, withIds } from "./scene.ts";

type Values = NonNullable<Curve["values"]>;

/** The values of a curve's vertices, in the order that those have after an edit. */
function valuesAfter(values: Values, old: Float64Array, points: Curve["points"]): Values {
  const isReversed = old.every((value, at) => value === points[old.length - 3 - at + 2 * (at % 3)]);
  if (!isReversed) return values;
  return Object.fromEntries(Object.entries(values).map(([name, list]) => [name, list.toReversed()]));
}

/**
 * The curves that an edit gives, each with its identity. One that has the points of a curve from `before` is that
 * curve. One with no id, in the place of a curve that is gone, takes over from it. Any other is new.
 */
export function successors(
  before: readonly SceneCurve[],
  given: readonly (Curve | EditedCurve)[],
  vertices: "kept" | "new" = "kept",
): SceneCurve[] {
  const ids = new Map<unknown, number>(before.map(({ points }, index) => [points, idOf(before, index)]));
  const staying = new Set(given.map(({ points }) => points));
  const found = given.map((curve, index): [Curve, number | undefined] => {
    const [old, id] = [before[index], ids.get(curve.points) ?? (curve as Curve).id];
    if (id !== undefined || !old || staying.has(old.points)) return [curve as Curve, id];
    const heir = withNameOf(curve, old);
    if (old.values && vertices === "kept") heir.values = valuesAfter(old.values, old.points, heir.points);
    return [heir, idOf(before, index)];
  });
  return withIds(
    found.map(([curve], index) => toSceneCurve(curve, index)),
    found.map(([, id]) => id),
  );
}

/** What rounding has made of a curve outlasts any bending. It ends when the curve is deleted, or typed anew. */
function withItsCurve(
  doubt: Finding,
  before: readonly SceneCurve[],
  after: readonly SceneCurve[],
  isTyped: boolean,
): Finding[] {
  const place = doubt.place?.curve ?? 0;
  const curve = after.findIndex((_, index) => idOf(after, index) === idOf(before, place));
  const isTypedAnew = isTyped && after[curve]?.points !== before[place]?.points;
  return curve < 0 || isTypedAnew ? [] : [{ ...doubt, place: { ...doubt.place, curve } }];
}

/** The scene after an edit. A duplex lasts while its strands do, and some doubts may have been settled. */
export function withFrames(
  scene: LoadedScene,
  before: SceneFrame[],
  frames: SceneFrame[],
  doubts?: readonly Finding[],
): LoadedScene {
  const curves = frames.flatMap((frame) => frame.curves);
  const stands = ({ code, remedy }: Finding): boolean =>
    !doubts?.some((doubt) => doubt.code === code) &&
    (typeof remedy !== "object" || curves.some(({ closed }) => closed !== remedy.closed));
  const moved = (finding: Finding): Finding[] =>
    finding.code === "within-rounding"
      ? withItsCurve(finding, before[0]!.curves, frames[0]!.curves, doubts !== undefined)
      : [finding];
  const placeAfter = (index: number): number => {
    const places = frames.map((frame, at) => {
      const points = before[at]!.curves[index]?.points;
      return frame.curves[index]?.points === points ? index : frame.curves.findIndex((own) => own.points === points);
    });
    return places.every((place) => place === places[0]) ? places[0]! : -1;
  };
  return {
    ...scene,
    frames: frames.map((frame) => frame.curves),
    cells: frames.map((frame) => frame.cell),
    trajectory: undefined,
    findings: [...scene.findings.filter(stands).flatMap(moved), ...(doubts ?? [])],
    duplexes: scene.duplexes
      .map(([a, b]): [number, number] => [placeAfter(a), placeAfter(b)])
      .filter((pair) => !pair.includes(-1)),
  };
}

/** The frames that are held. */
export function heldFrames({ frames, cells }: LoadedScene): SceneFrame[] {
  return frames.map((curves, index) => ({ curves, cell: cells[index] }));
}

/** A frame's curves under the labels that are given by id. */
export function withLabels(curves: readonly SceneCurve[], labels: ReadonlyMap<number, Label>): SceneCurve[] {
  return curves.map((curve, index) => relabelled(curve, labels.get(idOf(curves, index)) ?? {}));
}

/** Periodic images under the labels of their frame's curves. A curve's second image is told from it by name and id. */
export function labelledAs(placement: Placement, own: readonly SceneCurve[]): Placement {
  const { a } = placement.selection;
  const curves = placement.curves.map((image, index) => {
    const { id, name, colour } = own[index] ?? { ...own[a], id: nextId(own), name: `${curveName(own, a)}, its image` };
    return relabelled(image, { id, name, colour });
  });
  return { ...placement, curves };
}
