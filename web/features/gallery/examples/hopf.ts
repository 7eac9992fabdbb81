import { type Example, example, sample, slider } from "./example.ts";

const TILT_RADIANS = 0.66;

/** Two unit rings, linked while their centres are less than 2 apart. At 2 they share a vertex. */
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
    build: ({ distance, segments }) =>
      [1, -1].map((side) => {
        const points = sample(segments, (t) => [
          side * (Math.cos(t) - distance / 2),
          side * cos * Math.sin(t),
          sign * sin * Math.sin(t),
        ]);
        // Starting on the far side puts the closest pairs in the middle of the sum, and of the pair map.
        return { points: [...points.splice(Math.ceil(segments / 2)), ...points] };
      }),
  });
}

export const positiveHopf = (): Example =>
  hopf("hopf", "Hopf link", 1, "Each ring passes once through the other: Lk = +1. Pull them apart and it jumps to 0.");
