import { Curves, SteppedSum, Work } from "../wasm/compute.js";
import { labelled } from "./flat-curve.ts";
import type { Request } from "./request.ts";

export interface Batch {
  words: BigUint64Array;
  /** Whether the later parts can change nothing. */
  settled: boolean;
}

function withCurves<T>(request: Request, build: (curves: Curves) => T): T {
  const curves = new Curves();
  try {
    for (const { label, points, closed, edges } of request.curves) {
      labelled(label, () => curves.add(points, closed, edges));
    }
    return build(curves);
  } finally {
    curves.free();
  }
}

export function openSum(request: Request): SteppedSum {
  return withCurves(request, (curves) => new SteppedSum(curves, request.single));
}

/** Surveys a run for about this long, and returns the share that is done. */
export function surveyFor(sum: SteppedSum, milliseconds: number): number {
  const end = performance.now() + milliseconds;
  let done = sum.survey();
  while (done < 1 && performance.now() < end) done = sum.survey();
  return done;
}

/** Holds one open computation in the compute module, on the calling thread or in a worker. */
export class Engine {
  private work: Work | undefined;
  private sum: SteppedSum | undefined;

  /** Returns the number of parts. */
  openWork(request: Request): number {
    const { matrix, cell, method, single } = request;
    this.work = withCurves(request, (curves) => new Work(curves, matrix, cell, method, single));
    return this.work.parts();
  }

  runParts(start: number, end: number): Batch {
    if (!this.work) throw new Error("No work is open.");
    return { words: this.work.run(start, end), settled: !this.work.unsettled };
  }

  openSurvey(request: Request): void {
    this.sum = openSum(request);
  }

  /** The share that is done, and at the end the survey itself. */
  survey(milliseconds: number): { done: number; words?: BigUint64Array } {
    if (!this.sum) throw new Error("No survey is open.");
    const done = surveyFor(this.sum, milliseconds);
    return done < 1 ? { done } : { done, words: this.sum.survey_words() };
  }

  close(): void {
    this.work?.free();
    this.sum?.free();
    this.work = this.sum = undefined;
  }
}
