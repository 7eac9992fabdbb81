// Knot invariants read off the diagram seen from +z. It shares no code with the kernel, so it can judge the gallery.

/** A slight turn, so that no vertex of a symmetric figure lies on a crossing. */
function tilt([x, y, z]) {
  const [a, b] = [0.0123, 0.0071];
  const [y1, z1] = [y * Math.cos(a) - z * Math.sin(a), y * Math.sin(a) + z * Math.cos(a)];
  return [x * Math.cos(b) + z1 * Math.sin(b), y1, z1 * Math.cos(b) - x * Math.sin(b)];
}

function segmentsOf({ points, edges }, curve) {
  const seen = points.map(tilt);
  const list = edges ?? points.map((_, k) => [k, (k + 1) % points.length, 1]);
  return list.map(([from, to, weight], index) => ({ curve, index, from, to, weight, p: seen[from], q: seen[to] }));
}

/** Each crossing's sign, and its place (`curve`, `at`) on the strands `over` and `under`. */
export function crossingsOf(curves) {
  const segments = curves.flatMap(segmentsOf);
  const found = [];
  segments.forEach((a, k) => {
    for (const b of segments.slice(k + 1)) {
      if (a.curve === b.curve && [a.from, a.to].some((end) => end === b.from || end === b.to)) continue;
      const [ax, ay, bx, by] = [a.q[0] - a.p[0], a.q[1] - a.p[1], b.q[0] - b.p[0], b.q[1] - b.p[1]];
      const [dx, dy, turn] = [b.p[0] - a.p[0], b.p[1] - a.p[1], ax * by - ay * bx];
      const [s, t] = [(dx * by - dy * bx) / turn, (dx * ay - dy * ax) / turn];
      if (!(s >= 0 && s < 1 && t >= 0 && t < 1)) continue;
      const height = a.p[2] + s * (a.q[2] - a.p[2]) - b.p[2] - t * (b.q[2] - b.p[2]);
      const places = [
        { curve: a.curve, at: a.index + s },
        { curve: b.curve, at: b.index + t },
      ];
      const [over, under] = height > 0 ? places : places.reverse();
      found.push({ over, under, sign: Math.sign(turn * height) * a.weight * b.weight });
    }
  });
  return found;
}

function determinant(matrix) {
  let previous = 1n;
  for (let k = 0; k < matrix.length; k++) {
    const pivot = matrix.findIndex((row, index) => index >= k && row[k] !== 0n);
    if (pivot < 0) return 0n;
    [matrix[k], matrix[pivot]] = [matrix[pivot], matrix[k]];
    for (let i = k + 1; i < matrix.length; i++) {
      matrix[i] = matrix[i].map((entry, j) => (entry * matrix[k][k] - matrix[i][k] * matrix[k][j]) / previous);
    }
    previous = matrix[k][k];
  }
  return previous;
}

/** The Alexander polynomial at the prime t, without its sign and its power of t. It is 0 if the link splits. */
export function alexanderAt(curves, t) {
  const crossings = crossingsOf(curves);
  // An arc is named by the undercrossing at which it starts.
  const starts = curves.map((_, curve) =>
    crossings.filter(({ under }) => under.curve === curve).sort((a, b) => a.under.at - b.under.at),
  );
  if (starts.some((list) => list.length === 0)) return curves.length > 1 ? 0n : 1n;
  const arcBefore = ({ curve, at }) =>
    crossings.indexOf(starts[curve].findLast(({ under }) => under.at < at) ?? starts[curve].at(-1));
  const rows = crossings.map(({ over, under, sign }, leaving) => {
    const row = crossings.map(() => 0n);
    row[arcBefore(over)] += 1n - t;
    row[arcBefore(under)] += sign > 0 ? t : -1n;
    row[leaving] += sign > 0 ? -1n : t;
    return row;
  });
  let value = determinant(rows.slice(1).map((row) => row.slice(1)));
  while (value !== 0n && value % t === 0n) value /= t;
  return value < 0n ? -value : value;
}
