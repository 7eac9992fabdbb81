import type { Edge } from "../../../api/types.ts";
import { example, type Point, sample, slider } from "./example.ts";

const { cos, sin, PI } = Math;

const cylindrical = (radius: number, bearing: number, z: number): Point => [
  radius * cos(bearing),
  radius * sin(bearing),
  z,
];

export const coil = example({
  id: "coil",
  title: "Coil through a ring",
  caption: "Lk counts the turns. By Ampère’s law, a current I in the coil drives a circulation Lk·μ₀I round the ring.",
  sliders: { turns: slider("Turns", 1, 12, 5) },
  build: ({ turns }) => {
    const [wire, spread] = [0.3, 0.2 + 0.14 * turns];
    const winding = sample(14 * turns, (t) =>
      cylindrical(1 + wire * cos(turns * t), spread * (t / PI - 1), -wire * sin(turns * t)),
    );
    const lead = sample(16 + turns, (t) =>
      cylindrical(1 + wire + 0.55 * sin(t / 2), spread * cos(t / 2), -0.3 * sin(t)),
    );
    return [
      { name: "Ring", points: sample(27, (t) => cylindrical(1, t + PI, 0)) },
      { name: "Coil", points: [...winding, ...lead] },
    ];
  },
});

const ARC_SEGMENTS = 12;

export const theta = example({
  id: "theta",
  title: "Weighted theta graph",
  caption: "Three strands carry weights that balance, like currents. Lk is the total weight passing through the ring.",
  sliders: {
    left: slider("Weight of the left strand", 1, 5, 2),
    middle: slider("Weight of the middle strand", -5, 5, 1),
    strands: slider("Strands inside the ring", 1, 3, 1),
  },
  build: ({ left, middle, strands }) => {
    const points: Point[] = [
      [0, -1.2, 0],
      [0, 1.2, 0],
    ];
    const edges: Edge[] = [];
    [left, middle, -left - middle].forEach((weight, strand) => {
      const inner = Array.from({ length: ARC_SEGMENTS - 1 }, (_, index) => {
        const share = (index + 1) / ARC_SEGMENTS;
        const y = strand === 1 ? 2 * share - 1 : -cos(PI * share);
        return points.push([1.2 * (strand - 1) * sin(PI * share), 1.2 * y, 0]) - 1;
      });
      const path = weight < 0 ? [1, ...inner.reverse(), 0] : [0, ...inner, 1];
      path.slice(1).forEach((to, index) => edges.push([path[index]!, to, Math.abs(weight)]));
    });
    const [centre, reach] = [0.6 * (strands - 3), 0.6 * strands];
    const ring = sample(15 + 6 * strands, (t) => [centre + reach * cos(t), 0.35 * sin(t), -0.55 * sin(t)]);
    return [
      { name: "Theta graph", points, edges },
      { name: "Ring", points: ring },
    ];
  },
});
