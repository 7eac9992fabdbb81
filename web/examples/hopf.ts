import { type Example, example, sample, slider } from "./example.ts";

const TILT_RADIANS = 0.66;

/** Two unit rings, linked while their centres are less than 2 apart. At 2 their first vertices coincide. */
export function hopf(id: string, title: string, sign: 1 | -1, caption: string): Example {
  const [cos, sin] = [Math.cos(TILT_RADIANS), Math.sin(TILT_RADIANS)];
  return example({
    id,
    title,
    caption,
    sliders: {
      distance: slider("Distance between centres", 0.6, 3, 1.1, 0.05),
      // An odd count keeps the running sum from landing exactly on the cut halfway through.
      segments: slider("Segments per ring", 3, 99, 21),
    },
    build: ({ distance, segments }) => [
      { points: sample(segments, (t) => [Math.cos(t) - distance / 2, cos * Math.sin(t), sign * sin * Math.sin(t)]) },
      { points: sample(segments, (t) => [distance / 2 - Math.cos(t), -cos * Math.sin(t), sign * sin * Math.sin(t)]) },
    ],
  });
}

export const positiveHopf = (): Example =>
  hopf("hopf", "Hopf link", 1, "Each ring passes once through the other: Lk = +1. Pull them apart and it jumps to 0.");
