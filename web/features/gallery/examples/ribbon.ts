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

interface Shape {
  coils: number;
  turns: number;
}

/**
 * A curve that winds about the axis at this distance. Wringing is a deformation of all of space, so it keeps the Lk
 * that the flat ring's twists gave it.
 */
function strand({ coils, turns }: Shape, distance: number): Point[] {
  return sample(SEGMENTS, (t) => {
    const { point, across } = wrungRing(coils, t);
    const tangent = normalize(subtract(wrungRing(coils, t + 1e-3).point, wrungRing(coils, t - 1e-3).point));
    return add(point, scale(rotate(normalize(cross(tangent, across)), tangent, turns * t), distance));
  });
}

const sliders = { coils: slider("Supercoiling", -5, 5, -3, 0.05), turns: slider("Turns before closing", -10, 10, 6) };

export const ribbon = example({
  id: "ribbon",
  title: "Supercoiled ribbon",
  caption:
    "A closed ribbon cannot change its Lk. Coil it, and twist is traded for writhe: Lk\u00a0=\u00a0Tw\u00a0+\u00a0Wr.",
  sliders,
  panel: "ribbon",
  build: (shape) => [
    { name: "Axis", points: strand(shape, 0) },
    { name: "Strand", points: strand(shape, WIDTH) },
  ],
});

export const dna = example({
  id: "dna",
  title: "Ring of DNA",
  caption: "Two strands wind about one axis. Their Lk is fixed, and is their twist plus the writhe of the axis.",
  sliders,
  panel: "duplex",
  build: (shape) => [WIDTH, -WIDTH].map((distance) => ({ points: strand(shape, distance) })),
  guides(shape) {
    const [first, axis, second] = [strand(shape, WIDTH), strand(shape, 0), strand(shape, -WIDTH)];
    const rungs = first.map((point, index) => ({ points: [point, second[index]!] }));
    const top = SEGMENTS / 4;
    return [
      { name: "axis", points: [...axis.slice(top), ...axis.slice(0, top + 1)] },
      ...rungs.filter((_, index) => index % 3 === 0),
    ];
  },
});
