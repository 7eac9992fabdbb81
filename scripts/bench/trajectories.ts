// Seeded walks, and the text of trajectories as simulation programs write it.
import type { FlatLoop } from "./inputs.ts";

export const BOX = 40;

/** Open walks of unit steps, each from a random place in a cube of this side. */
export function randomWalks(count: number, steps: number, side: number, seed = 1): FlatLoop[] {
  const random = (): number => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647;
  return Array.from({ length: count }, () => {
    const points = new Float64Array(3 * (steps + 1));
    points.set([side * random(), side * random(), side * random()]);
    for (let at = 3; at < points.length; at += 3) {
      const [z, angle] = [2 * random() - 1, 2 * Math.PI * random()];
      const step = [Math.sqrt(1 - z * z) * Math.cos(angle), Math.sqrt(1 - z * z) * Math.sin(angle), z];
      points.set(
        step.map((along, axis) => points[at - 3 + axis]! + along),
        at,
      );
    }
    return { points, closed: false };
  });
}

function rowsOf(curves: FlatLoop[], row: (point: number[], id: number, molecule: number) => string): string[] {
  let id = 0;
  return curves.flatMap(({ points }, curve) =>
    Array.from({ length: points.length / 3 }, (_, k) => row([...points.subarray(3 * k, 3 * k + 3)], ++id, curve + 1)),
  );
}

/** One chain of 10,000 beads. */
export function xyzFrame(frame: number): string {
  const rows = rowsOf(randomWalks(1, 9999, BOX, frame + 1), (point) => `C ${point.map((x) => x.toFixed(6)).join(" ")}`);
  return `${rows.length}\nframe ${frame}\n${rows.join("\n")}\n`;
}

/** 100 chains of 100 beads, wrapped into their box, with the six figures of LAMMPS. */
export function dumpFrame(frame: number): string {
  const wrapped = (x: number): number => Number((x - BOX * Math.floor(x / BOX)).toPrecision(6));
  const row = (point: number[], id: number, molecule: number): string =>
    [id, molecule, 1, ...point.map(wrapped)].join(" ");
  const rows = rowsOf(randomWalks(100, 99, BOX, frame + 1), row);
  const box = `ITEM: BOX BOUNDS pp pp pp\n${`0 ${BOX}\n`.repeat(3)}`;
  const head = `ITEM: TIMESTEP\n${frame}\nITEM: NUMBER OF ATOMS\n${rows.length}\n${box}ITEM: ATOMS id mol type x y z\n`;
  return `${head}${rows.join("\n")}\n`;
}

/** A dump of any length, which is never all in memory. */
export async function* dumpStream(frames: number): AsyncGenerator<Uint8Array> {
  const kinds = [0, 1, 2].map((frame) => Buffer.from(dumpFrame(frame)));
  for (let frame = 0; frame < frames; frame++) yield await Promise.resolve(kinds[frame % kinds.length]!);
}
