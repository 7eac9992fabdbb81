/** The two edges of a ring-shaped ribbon. Their linking number is −twists. */
export function ribbonOf(count, twists) {
  return [0.2, -0.2].map((side) => ({
    points: Array.from({ length: count }, (_, index) => {
      const t = (2 * Math.PI * index) / count;
      const out = 1 + side * Math.cos(twists * t);
      return [out * Math.cos(t), out * Math.sin(t), side * Math.sin(twists * t)];
    }),
  }));
}
