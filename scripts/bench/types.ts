// Identifying random rings, beside Topoly, and a sketch.
import { api, time } from "./measure.ts";
import { beside, numbersFrom, section, withFile } from "./report.ts";
import { randomWalks } from "./trajectories.ts";

const RINGS = 100;
/** Topoly is given the first so many. */
const PEER_RINGS = 21;

/** Prints the milliseconds that Topoly takes for each ring of a JSON file. */
const TOPOLY = `
import json, sys, time
from topoly import homfly, Closure
def timed(ring):
    start = time.perf_counter()
    homfly(ring, closure=Closure.CLOSED, tries=1, run_parallel=False)
    return 1000 * (time.perf_counter() - start)
print(json.dumps([timed(ring) for ring in json.load(open(sys.argv[1]))]))`;

/** Random unit steps, less their mean, so that they close. */
function randomRings(steps: number): number[][][] {
  return randomWalks(RINGS, steps, 0, 12_345).map(({ points }) =>
    Array.from({ length: steps }, (_, k) =>
      [0, 1, 2].map((axis) => points[3 * k + axis]! - (k / steps) * points[3 * steps + axis]!),
    ),
  );
}

const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1]!;

function timeTopoly(python: string, rings: number[][][]): number[] {
  return withFile("rings.json", JSON.stringify(rings), (path) => numbersFrom(python, ["-c", TOPOLY, path]));
}

/** `python` is one that has Topoly. */
export async function types(python: string | undefined): Promise<void> {
  for (const steps of [200, 1000]) {
    const [rings, times] = [randomRings(steps), [] as number[]];
    let certified = 0;
    for (const points of rings) {
      let status = "";
      times.push(await time(async () => ({ status } = await api.identify([{ points }], { workers: 0 })), 1));
      certified += Number(status === "certified");
    }
    const ours = median(times.slice(0, PEER_RINGS));
    section(`identify, ring of ${steps} steps, median; ${certified} of ${RINGS} certified`, ours);
    beside(ours, `the slowest of ${RINGS}`, Math.max(...times));
    if (python) beside(ours, "Topoly's homfly, median", median(timeTopoly(python, rings.slice(0, PEER_RINGS))));
  }
  const { curves } = await api.buildLink("10_123");
  const ours = await time(() => api.identify(curves));
  section("identify, a drawing of 10 crossings", ours);
  beside(ours, "one 60 Hz frame", 1000 / 60);
}
