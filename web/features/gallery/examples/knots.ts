import { example, sample, slider } from "./example.ts";

const { cos, sin } = Math;

export const trefoil = example({
  id: "trefoil",
  title: "Trefoil knot",
  caption: "One curve has a writhe, which need not be whole. Flatten it, and Wr nears +3: its three crossings.",
  sliders: { depth: slider("Depth", 0.05, 2, 1, 0.05), segments: slider("Segments", 24, 240, 60) },
  build: ({ depth, segments }) => [
    { points: sample(segments, (t) => [sin(t) + 2 * sin(2 * t), cos(t) - 2 * cos(2 * t), depth * sin(3 * t)]) },
  ],
});

export const figureEight = example({
  id: "figure-eight",
  title: "Figure-eight knot",
  caption: "Two of its crossings are positive and two negative. Flatten it, and Wr nears 0, although it is knotted.",
  sliders: { depth: slider("Depth", 0.05, 2, 0.9, 0.05) },
  build: ({ depth }) => [
    {
      points: sample(96, (t) => [(2 + cos(2 * t)) * cos(3 * t), (2 + cos(2 * t)) * sin(3 * t), depth * sin(4 * t)]),
    },
  ],
});
