import { example, type Point, sample, slider } from "./example.ts";

const { cos, sin, PI } = Math;
const SEGMENTS = 180;
const WIDTH = 0.2;

const mix = (a: Point, s: number, b: Point, t: number): Point => [
  a[0] * s + b[0] * t,
  a[1] * s + b[1] * t,
  a[2] * s + b[2] * t,
];
const unit = (a: Point): Point => mix(a, 1 / Math.hypot(...a), a, 0);
const cross = (a: Point, b: Point): Point => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** A flat ring, stretched along x and wrung about that axis. `across` is where the wringing takes its plane's normal. */
function wrungRing(coils: number, t: number): { point: Point; across: Point } {
  const stretch = Math.tanh(Math.abs(coils) / 1.6);
  const along = cos(t);
  const out = (1 - stretch) * 1.6 * sin(t) + stretch * 0.5 * Math.tanh(2.5 * sin(t));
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
  caption: "A closed strand of DNA cannot change its Lk. Coil it, and twist is traded for writhe: Lk = Tw + Wr.",
  sliders: { coils: slider("Supercoiling", -5, 5, -3, 0.05), turns: slider("Turns before closing", -10, 10, 6) },
  build: ({ coils, turns }) => [
    { name: "Axis", points: sample(SEGMENTS, (t) => wrungRing(coils, t).point) },
    {
      name: "Strand",
      points: sample(SEGMENTS, (t) => {
        const { point, across } = wrungRing(coils, t);
        const tangent = unit(mix(wrungRing(coils, t + 1e-3).point, 1, wrungRing(coils, t - 1e-3).point, -1));
        const first = unit(cross(tangent, across));
        const offset = mix(first, cos(turns * t), cross(tangent, first), sin(turns * t));
        return mix(point, 1, offset, WIDTH);
      }),
    },
  ],
});
