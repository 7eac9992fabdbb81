import { loop, ribbon as ribbonPoints } from "../support/shapes.js";

export const ribbon = (count, twists) => ribbonPoints(count, twists).map((points) => ({ points }));

/** The same in flat arrays, which are quicker to make and to read. */
export function longRibbon(count, twists) {
  return [0.2, -0.2].map((side) => {
    const points = new Float64Array(3 * count);
    for (let k = 0; k < count; k++) {
      const t = (2 * Math.PI * k) / count;
      const radius = 1 + side * Math.cos(twists * t);
      points.set([radius * Math.cos(t), radius * Math.sin(t), side * Math.sin(twists * t)], 3 * k);
    }
    return { points };
  });
}

export const circle = (count, [x, y, z] = [0, 0, 0]) => ({
  points: loop(count, (t) => [x + Math.cos(t), y + Math.sin(t), z]),
});

export const uprightCircle = (count, x) => ({ points: loop(count, (t) => [x + Math.cos(t), 0, Math.sin(t)]) });

export const weighted = ({ points }, weight) => ({
  points,
  edges: points.map((_, index) => [index, (index + 1) % points.length, weight]),
});

/** Points scattered through a cube: nearly every pair of segments has overlapping boxes. */
export function tangle(count, seed) {
  let state = seed;
  const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
  return { points: Float64Array.from({ length: 3 * count }, random) };
}
