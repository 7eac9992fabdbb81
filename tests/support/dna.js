// Straight B-DNA, with a point at each phosphorus atom.

/** The two antiparallel strands. */
export function straightStrands(pairs, turn = 10) {
  return [-1, 1].map((side) => {
    const points = Array.from({ length: pairs }, (_, k) => {
      const angle = (2 * Math.PI * k) / turn + side * 1.66;
      return [8.9 * Math.cos(angle), 8.9 * Math.sin(angle), 3.38 * k + side * 2.08];
    });
    return side > 0 ? points.toReversed() : points;
  });
}

export function straightPdb(pairs) {
  const field = (value, width) => String(value).padStart(width);
  const rows = straightStrands(pairs).flatMap((points, chain) =>
    points.map((point, k) => {
      const place = point.map((value) => field(value.toFixed(3), 8)).join("");
      return `ATOM  ${field(chain * pairs + k + 1, 5)}  P    DA ${"AB"[chain]}${field(k + 1, 4)}    ${place}  1.00  0.00           P\n`;
    }),
  );
  return `${rows.join("")}END\n`;
}
