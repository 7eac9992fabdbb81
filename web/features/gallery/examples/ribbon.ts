import { add, cross, normalize, rotate, scale, subtract } from "../../../state/vector.ts";
import { example, type Point, sample, slider } from "./example.ts";

const { cos, sin, PI } = Math;
const SEGMENTS = 180;
const WIDTH = 0.2;

/** A flat ring, stretched along x and wrung about that axis. `across` is where the wringing takes its plane's normal. */
function wrungRing(coils: number, t: number): { point: Point; across: Point } {
  const stretch = Math.tanh(Math.abs(coils) / 1.6);
  const along = cos(t);
  const out = (1 - stretch) * 1.6 * sin(t) + stretch * 0.62 * Math.tanh(2.5 * sin(t));
  const angle = (-PI / 2) * coils * along;
  return {
    point: [(1.6 + 0.42 * Math.abs(coils)) * along, out * cos(angle), out * sin(angle)],
    across: [0, -sin(angle), cos(angle)],
  };
}

/** Wringing is a deformation of all of space, so it keeps the Lk that the flat ring's twists gave it. */
export const ribbon = example({
  id: "ribbon",
  title: "Supercoiled ribbon",
  caption:
    "A closed strand of DNA cannot change its Lk. Coil it, and twist is traded for writhe: Lk\u00a0=\u00a0Tw\u00a0+\u00a0Wr.",
  sliders: { coils: slider("Supercoiling", -5, 5, -3, 0.05), turns: slider("Turns before closing", -10, 10, 6) },
  build: ({ coils, turns }) => [
    { name: "Axis", points: sample(SEGMENTS, (t) => wrungRing(coils, t).point) },
    {
      name: "Strand",
      points: sample(SEGMENTS, (t) => {
        const { point, across } = wrungRing(coils, t);
        const tangent = normalize(subtract(wrungRing(coils, t + 1e-3).point, wrungRing(coils, t - 1e-3).point));
        return add(point, scale(rotate(normalize(cross(tangent, across)), tangent, turns * t), WIDTH));
      }),
    },
  ],
});
