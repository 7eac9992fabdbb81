export const loop = (count, at) => Array.from({ length: count }, (_, index) => at((2 * Math.PI * index) / count));

/** Two lists of points whose linking number is −twists. */
export function ribbon(count, twists) {
  return [1, -1].map((side) =>
    loop(count, (t) => {
      const radius = 1 + side * 0.2 * Math.cos(twists * t);
      return [radius * Math.cos(t), radius * Math.sin(t), side * 0.2 * Math.sin(twists * t)];
    }),
  );
}
