import type { Curve } from "../../../api/types.ts";
import { example, sample, slider } from "./example.ts";

const { cos, sin, PI } = Math;

const gcd = (a: number, b: number): number => (b === 0 ? Math.abs(a) : gcd(b, a % b));

/** Strands that go p times round a torus's axis and q times through its hole, in gcd(p, q) loops. */
function torusLink(p: number, q: number, segments: number): Curve[] {
  const loops = gcd(p, q);
  return Array.from({ length: loops }, (_, loop) => ({
    points: sample(segments, (t) => {
      const [around, through] = [(p / loops) * t, (q / loops) * t + (2 * PI * loop) / p];
      const radius = 1 + 0.42 * cos(through);
      return [radius * cos(around), radius * sin(around), -0.42 * sin(through)];
    }),
  }));
}

export const unlink = example({
  id: "unlink",
  title: "Unlink",
  caption: "One ring lies on top of the other. They cross in the picture, but the crossings cancel: Lk = 0.",
  sliders: {
    distance: slider("Distance between centres", 0, 3, 1.1, 0.05),
    height: slider("Height between rings", 0.1, 1.5, 0.45, 0.05),
  },
  build: ({ distance, height }) =>
    [-0.5, 0.5].map((side) => ({ points: sample(21, (t) => [cos(t) + side * distance, sin(t), side * height]) })),
});

export const solomon = example({
  id: "solomon",
  title: "Solomon’s link",
  caption: "Each loop passes twice through the other, both times the same way: Lk = +2.",
  sliders: { segments: slider("Segments per loop", 9, 121, 35) },
  build: ({ segments }) => [
    { points: sample(segments, (t) => [1.45 * cos(t), 0.72 * sin(t), -0.3 * sin(2 * t)]) },
    { points: sample(segments, (t) => [0.72 * cos(t), 1.45 * sin(t), 0.3 * sin(2 * t)]) },
  ],
});

export const torus = example({
  id: "torus",
  title: "Torus link",
  caption: "With d = gcd(p, q) there are d loops, and any two have Lk = pq/d². If d = 1 it is a single knot.",
  sliders: {
    p: slider("p, times around, all loops together", 2, 6, 2),
    q: slider("q, times through, all loops together", -12, 12, 6),
  },
  build: ({ p, q }) => torusLink(p, q, 1 + 2 * Math.ceil((6 * (p + Math.abs(q)) + 14) / gcd(p, q) / 1.2)),
});

export const whitehead = example({
  id: "whitehead",
  title: "Whitehead link",
  caption: "These loops cannot be pulled apart, and yet Lk = 0: one passes through the other once each way.",
  sliders: { depth: slider("Depth", 0.1, 0.6, 0.3, 0.02) },
  build: ({ depth }) => [
    { points: sample(56, (t) => [1.75 * cos(t), 0.62 * sin(2 * t), depth * sin(3 * t)]) },
    { points: sample(40, (t) => [1.15 * cos(t), 1.15 * sin(t), -depth * sin(2 * t)]) },
  ],
});

export const borromean = example({
  id: "borromean",
  title: "Borromean rings",
  caption: "No two rings are linked, so every Lk is 0. Yet the three together cannot be separated.",
  sliders: { depth: slider("Depth", 0.1, 0.5, 0.22, 0.02) },
  build: ({ depth }) =>
    [0, 1, 2].map((ring) => {
      const bearing = PI / 2 + (2 * PI * ring) / 3;
      const [x, y] = [cos(bearing) / Math.sqrt(3), sin(bearing) / Math.sqrt(3)];
      return { points: sample(42, (t) => [x + cos(t), y + sin(t), depth * cos(3 * t)]) };
    }),
});

export const chainMail = example({
  id: "chain-mail",
  title: "Chain mail",
  caption: "The four-in-one weave: each inner ring is linked with four others. Pick a pair in the link matrix.",
  sliders: { rows: slider("Rows", 2, 9, 3), columns: slider("Rings per row", 1, 9, 4) },
  build: ({ rows, columns }) =>
    Array.from({ length: rows * columns }, (_, ring) => {
      // Column by column, so that the first two rings, which are selected at first, are linked.
      const [row, column] = [ring % rows, Math.floor(ring / rows)];
      const [x, y, tilt] = [1.5 * (column + (row % 2) / 2), -1.2 * row, row % 2 ? 0.5 : -0.5];
      return { points: sample(21, (t) => [x + cos(tilt) * cos(t), y + sin(t), sin(tilt) * cos(t)]) };
    }),
});
