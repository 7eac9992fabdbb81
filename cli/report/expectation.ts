// `--expect`. A number counts as unchanged only where both reports prove it.
import type { MatrixPair } from "../../web/api/index.ts";
import { plural } from "../../web/ui/format.ts";
import { areClosed } from "./measure.ts";
import { type StoredFrame, storedFrames } from "./stored.ts";
import { rounded, subjectText } from "./wording.ts";

type Certified = Extract<MatrixPair, { status: "certified" }>;

const ZERO = { value: 0, errorBound: 0 };
const isCertified = (pair: MatrixPair): pair is Certified => pair.status === "certified";

/** Curves may have moved, been resampled or been given other names. */
function curveDifference({ curves: before }: StoredFrame, { curves: now }: StoredFrame): string | undefined {
  if (before.length !== now.length) return `${plural(now.length, "curve")}, where ${before.length} are expected`;
  const names = new Set(before.map(({ name }) => name));
  for (const [index, { name, kind }] of now.entries()) {
    const expected = before[index]!;
    if (kind !== expected.kind) return `the kind of ${name} is "${kind}", where "${expected.kind}" is expected`;
    if (name !== expected.name && names.has(name)) return `${name} stands where ${expected.name} is expected`;
  }
  return undefined;
}

/** In a periodic box a pair has a result for each image. Which image has which may change, as curves leave the box. */
function resultsByPair(before: StoredFrame, now: StoredFrame): Iterable<[MatrixPair[], MatrixPair[]]> {
  const results = new Map<string, [MatrixPair[], MatrixPair[]]>();
  for (const [side, { pairs }] of [before, now].entries()) {
    for (const pair of pairs) {
      const key = `${pair.i},${pair.j}`;
      if (!results.has(key)) results.set(key, [[], []]);
      results.get(key)![side]!.push(pair);
    }
  }
  return results.values();
}

function linkingDifference(before: Certified[], now: Certified[]): string | undefined {
  const [was, is] = [before, now].map(
    (pairs) =>
      pairs
        .map(({ value }) => value)
        .filter(Boolean)
        .sort()
        .join(" and ") || "0",
  );
  return was === is ? undefined : `Lk = ${is}, where ${was} is expected`;
}

function integralDifference([before]: Certified[], [now]: Certified[], tolerance: number): string | undefined {
  const [was, is] = [before ?? ZERO, now ?? ZERO];
  if (Math.abs(is.value - was.value) <= tolerance + is.errorBound + was.errorBound) return undefined;
  return `Gauss integral ≈ ${rounded(is)}, where ${rounded(was)} is expected. A curve is open: see --tolerance`;
}

function differences(before: StoredFrame, now: StoredFrame, tolerance: number): string[] {
  const ofCurves = curveDifference(before, now);
  if (ofCurves) return [ofCurves];
  return [...resultsByPair(before, now)].flatMap(([was, is]) => {
    const pair = (was[0] ?? is[0])!;
    const compare = areClosed(now, pair) ? linkingDifference : integralDifference;
    const difference = !is.every(isCertified)
      ? `no number is proved${is.some(({ status }) => status === "intersecting") ? ", as they touch" : ""}`
      : !was.every(isCertified)
        ? "the expected report proves no number"
        : compare(was, is, tolerance);
    return difference ? `${subjectText(now, [pair.i, pair.j])}: ${difference}` : [];
  });
}

export class Expectation {
  /** How many differences there have been. */
  failures = 0;
  #hasSameFrames = true;

  private constructor(
    private readonly frames: AsyncGenerator<StoredFrame, void>,
    private next: StoredFrame | void,
    private readonly tolerance: number,
  ) {}

  /** Rejects at once if the file is no report. */
  static async open(path: string, tolerance: number): Promise<Expectation> {
    const frames = storedFrames(path);
    return new Expectation(frames, (await frames.next()).value, tolerance);
  }

  /** A sentence for each difference in the next frame. Without a frame, whether more are expected. */
  async compare(now?: StoredFrame): Promise<string[]> {
    const { next } = this;
    if (!this.#hasSameFrames || (!now && !next)) return [];
    const [is, was] = [now, next].map((report) => (report ? `frame ${report.frame + 1}` : "the end"));
    this.#hasSameFrames = is === was;
    const found = this.#hasSameFrames
      ? differences(next!, now!, this.tolerance).map((text) => `In ${is}, ${text}.`)
      : [`The frames differ: ${is} comes where ${was} is expected.`];
    this.failures += found.length;
    if (this.#hasSameFrames) this.next = (await this.frames.next()).value;
    return found;
  }

  async close(): Promise<void> {
    await this.frames.return();
  }
}
