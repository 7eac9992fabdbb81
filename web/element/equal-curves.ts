import type { SceneCurve } from "../state/scene.ts";

function equalCurve(a: SceneCurve, b: SceneCurve): boolean {
  return (
    a.closed === b.closed &&
    a.name === b.name &&
    a.points.length === b.points.length &&
    a.points.every((value, at) => value === b.points[at]) &&
    String(a.edges) === String(b.edges)
  );
}

export function equalCurves(a: readonly SceneCurve[], b: readonly SceneCurve[]): boolean {
  return a.length === b.length && a.every((curve, index) => equalCurve(curve, b[index]!));
}
