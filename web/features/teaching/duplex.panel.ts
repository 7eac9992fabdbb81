import type { Curve } from "../../api/types.ts";
import type { SceneCurve } from "../../state/scene.ts";
import RibbonPanel from "./ribbon.panel.ts";

/** Lk = Tw + Wr for two strands that wind about the line midway between them. */
export default class DuplexPanel extends RibbonPanel {
  protected override readonly meanings = [
    "twist: the strands’ turns about the axis",
    "writhe: the axis coiling about itself",
    "linking number of the two strands",
  ];

  /** Strands that do not face each other, vertex for vertex, are left for the twist to refuse. */
  protected override axisOf(first: SceneCurve, second: SceneCurve): Curve {
    if (first.points.length !== second.points.length) return first;
    return { ...first, points: first.points.map((value, at) => value / 2 + second.points[at]! / 2) };
  }
}
