import type { Curve } from "../../web/api/types.ts";

export type FlatLoop = Curve & { points: Float64Array };

export function loop(count: number, at: (t: number) => [number, number, number]): FlatLoop {
  const points = new Float64Array(3 * count);
  for (let k = 0; k < count; k++) points.set(at((2 * Math.PI * k) / count), 3 * k);
  return { points };
}

/** Its linking number is −twists. */
export function ribbon(count: number, twists: number): [FlatLoop, FlatLoop] {
  const edge = (side: number): FlatLoop =>
    loop(count, (t) => {
      const radius = 1 + side * 0.2 * Math.cos(twists * t);
      return [radius * Math.cos(t), radius * Math.sin(t), side * 0.2 * Math.sin(twists * t)];
    });
  return [edge(1), edge(-1)];
}

export function trefoil(count: number): FlatLoop {
  return loop(count, (t) => [Math.sin(t) + 2 * Math.sin(2 * t), Math.cos(t) - 2 * Math.cos(2 * t), -Math.sin(3 * t)]);
}

/** Closed polylines as a BCC file, which is what the peers read. */
export function toBcc(loops: FlatLoop[]): Buffer {
  const header = Buffer.alloc(64);
  header.write("BCC\x44PL\x03\x02", "latin1");
  header.writeBigUInt64LE(BigInt(loops.length), 8);
  header.writeBigUInt64LE(BigInt(loops.reduce((sum, { points }) => sum + points.length / 3, 0)), 16);
  const blocks = loops.flatMap(({ points }) => [Int32Array.of(-points.length / 3), Float32Array.from(points)]);
  return Buffer.concat([header, ...blocks.map((block) => new Uint8Array(block.buffer))]);
}

/** A CSV file of rings, each of 10,000 rows. */
export function table(rows: number): Buffer {
  const ring = Array.from({ length: 10_000 }, (_, k) => {
    const angle = (2 * Math.PI * k) / 10_000;
    return [Math.cos(angle), Math.sin(angle), Math.sin(3 * angle) / 5].map((x) => (50 * x).toFixed(4)).join();
  });
  const rings = Array.from({ length: rows / ring.length }, (_, id) => ring.map((row) => `${id},${row}\n`).join(""));
  return Buffer.from(`curve,x,y,z\n${rings.join("")}`);
}
