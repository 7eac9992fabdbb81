import { SLICE_MS, yieldToHost } from "../runtime/host.ts";
import type { Run } from "../wasm/compute.js";
import { WORKER_WORTH_MS } from "./compute.ts";
import { openRun, surveyFor } from "./engine.ts";
import { loadKernel } from "./kernel.ts";
import { makeRequest, type Request } from "./request.ts";
import type { Cell, CutCrossing, StepDetail, Trace, TraceSamples, TraceState } from "./trace-types.ts";
import type { Curve, Options } from "./types.ts";

/** About how many steps the scalar path takes in a millisecond. */
const STEPS_PER_MS = 20_000;

class OpenTrace implements Trace {
  readonly steps: number;
  readonly rows: number;
  readonly columns: number;
  readonly leaps: boolean;
  readonly overview: TraceSamples;
  readonly crossings: CutCrossing[];

  constructor(
    private readonly run: Run,
    readonly kind: Trace["kind"],
  ) {
    const [rows = 0, columns = 0] = run.size();
    [this.steps, this.rows, this.columns, this.leaps] = [run.steps(), rows, columns, run.leaps()];
    const [overview, marks] = [run.overview(), run.crossings()];
    const column = (index: number): Float64Array =>
      overview.subarray((index * overview.length) / 3, ((index + 1) * overview.length) / 3);
    this.overview = { steps: column(0), angleInTurns: column(1), errorBoundRadians: column(2) };
    this.crossings = Array.from({ length: marks.length / 2 }, (_, index) => {
      const [step = 0, turns = 0] = marks.subarray(2 * index);
      return { step, turns };
    });
  }

  stateAt(step: number): TraceState {
    return this.run.state_at(step) as TraceState;
  }

  inspect(step: number): StepDetail {
    const cell = this.cellAt(step);
    const pair = this.run.pair(cell.row, cell.column) as Omit<StepDetail, keyof Cell | "before" | "after">;
    return { ...cell, ...pair, before: this.stateAt(step - 1), after: this.stateAt(step) };
  }

  cellAt(step: number): Cell {
    if (!(step >= 1 && step <= this.steps)) throw new RangeError(`Step ${step} is not among 1 to ${this.steps}.`);
    const [row = 0, column = 0] = this.run.cell_at(step);
    return { row, column };
  }

  stepOf({ row, column }: Cell): number | undefined {
    return this.run.step_of(row, column);
  }

  nextCrossing(step: number): number | undefined {
    return this.run.next_crossing(step);
  }

  snap(step: number): number {
    return this.run.snap(step);
  }

  free(): void {
    this.run.free();
  }
}

async function surveyOnWorker(run: Run, request: Request, { signal, onProgress }: Options): Promise<void> {
  const { withEngine } = await import("./pool.ts");
  await withEngine(async ({ calls: engine, onWorker }) => {
    if (!onWorker) return;
    await engine.openSurvey(request);
    for (;;) {
      const { done, words } = await engine.survey(WORKER_WORTH_MS);
      if (words) return run.adopt_survey(words);
      onProgress?.(done);
    }
  }, signal ?? new AbortController().signal);
}

/**
 * The same run without its survey, at once; the kernel must have loaded. Its states are as good, but a far one can
 * take seconds, and its overview and crossings are empty.
 */
export function openUnsurveyedTrace(a: Curve, b: Curve | undefined): Trace {
  return new OpenTrace(openRun(makeRequest(b ? [a, b] : [a], false, {})), b ? "link" : "writhe");
}

/** Prepares the sum for `a` and `b`, or for the writhe of `a`, to be played step by step. */
export async function openTrace(a: Curve, b: Curve | undefined, options: Options = {}): Promise<Trace> {
  const request = makeRequest(b ? [a, b] : [a], false, options);
  await loadKernel();
  const run = openRun(request);
  try {
    const long = run.steps() > WORKER_WORTH_MS * STEPS_PER_MS;
    if (long && options.workers !== 0) await surveyOnWorker(run, request, options);
    for (let done = surveyFor(run, SLICE_MS); done < 1; done = surveyFor(run, SLICE_MS)) {
      options.onProgress?.(done);
      await yieldToHost();
      options.signal?.throwIfAborted();
    }
    options.signal?.throwIfAborted();
    options.onProgress?.(1);
    return new OpenTrace(run, b ? "link" : "writhe");
  } catch (error) {
    run.free();
    throw error;
  }
}
