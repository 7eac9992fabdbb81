import { expect, test } from "vitest";
import { OBLIQUE, towardsViewer } from "../../web/state/camera.ts";
import { showing } from "../../web/state/orientation.ts";
import { toSceneCurve } from "../../web/state/scene.ts";
import { add, dot, scale } from "../../web/state/vector.ts";
import { loop } from "../support/shapes.js";

test("a long loop that the usual direction shows end on is seen from its face, and lies across", () => {
  const [long, short] = [towardsViewer(OBLIQUE), OBLIQUE.up];
  const points = loop(50, (t) => add(scale(long, 4 * Math.cos(t)), scale(short, Math.sin(t))));
  const view = showing([toSceneCurve({ points }, 0)]);
  expect(Math.abs(dot(towardsViewer(view), OBLIQUE.right))).toBeGreaterThan(0.9);
  expect(Math.abs(dot(view.right, long))).toBeGreaterThan(0.9);
});
