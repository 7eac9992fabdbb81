import type { MatrixPair, Vector } from "../api/types.ts";
import { add, scale } from "./vector.ts";

/** Closed curves that are held together by linked pairs. */
export interface Group {
  /** In rising order. */
  curves: number[];
  /** Whether it links with its own periodic image, and so has no end. */
  isEndless: boolean;
  /** For each curve, the image in which it holds together with the others. */
  imageOf(curve: number): Vector;
}

/** The groups that these linked pairs make, the largest first. */
export function catenatedGroups(pairs: readonly MatrixPair[]): Group[] {
  const neighbours = new Map<number, [curve: number, shift: Vector][]>();
  const join = (from: number, to: number, shift: Vector): void =>
    void (neighbours.get(from) ?? neighbours.set(from, []).get(from)!).push([to, shift]);
  for (const { i, j, shift = [0, 0, 0] as Vector } of pairs) {
    join(i, j, shift);
    join(j, i, scale(shift, -1));
  }
  const images = new Map<number, Vector>();
  const groups: Group[] = [];
  for (const first of neighbours.keys()) {
    if (images.has(first)) continue;
    const group: Group = { curves: [first], isEndless: false, imageOf: (curve) => images.get(curve)! };
    images.set(first, [0, 0, 0]);
    for (const curve of group.curves) {
      for (const [other, shift] of neighbours.get(curve)!) {
        const [image, known] = [add(images.get(curve)!, shift), images.get(other)];
        if (known) group.isEndless ||= known.some((count, axis) => count !== image[axis]);
        else group.curves.push((images.set(other, image), other));
      }
    }
    group.curves.sort((a, b) => a - b);
    groups.push(group);
  }
  return groups.sort((a, b) => b.curves.length - a.curves.length);
}
