import { SLICE_MS, yieldToHost } from "../runtime/host.ts";
import type { SteppedSum } from "../wasm/compute.js";
import { WORKER_WORTH_MS } from "./compute.ts";
import { openSum, surveyFor } from "./engine.ts";
import { loadKernel } from "./kernel.ts";
import { makeRequest, type Request } from "./request.ts";
import type { TableCell, CutCrossing, StepDetail, Trace, TraceSamples, TraceState } from "./trace-types.ts";
import type { Curve, Options } from "./types.ts";

/** About how many steps the scalar path takes in a millisecond. */
const STEPS_PER_MS = 20_000;

/**
 * The sum for `a` and `b`, or for the writhe of `a`, to be played step by step. The kernel must have loaded. Before
 * its survey its states are as good, but a far one can take seconds, and its overview and crossings are empty.
 */
export class PreparedTrace implements Trace {
  readonly kind: Trace["kind"];
  readonly steps: number;
  readonly rows: number;
  readonly columns: number;
  readonly leaps: boolean;
  overview!: TraceSamples;
  crossings!: CutCrossing[];

  private readonly sum: SteppedSum;
  /** Kept until the survey, for a worker. */
  private request: Request | undefined;

  constructor(a: Curve, b: Curve | undefined) {
    this.kind = b ? "link" : "writhe";
    this.request = makeRequest(b ? [a, b] : [a], false, {});
    const sum = (this.sum = openSum(this.request));
    const [rows = 0, columns = 0] = sum.size();
    [this.steps, this.rows, this.columns, this.leaps] = [sum.steps(), rows, columns, sum.leaps()];
    this.readSurvey();
  }

  /** Runs through the sum once, and keeps states from which any step is a short way. Abort it before `free`. */
  async survey(options: Options): Promise<void> {
    const { sum, request } = this;
    const { signal, onProgress, workers } = options;
    const long = this.steps > WORKER_WORTH_MS * STEPS_PER_MS;
    if (request && long && workers !== 0) await surveyOnWorker(sum, request, options);
    for (;;) {
      signal?.throwIfAborted();
      const done = surveyFor(sum, SLICE_MS);
      if (done === 1) break;
      onProgress?.(done);
      await yieldToHost();
    }
    this.request = undefined;
    this.readSurvey();
    onProgress?.(1);
  }

  private readSurvey(): void {
    const [overview, marks] = [this.sum.overview(), this.sum.crossings()];
    const column = (index: number): Float64Array =>
      overview.subarray((index * overview.length) / 3, ((index + 1) * overview.length) / 3);
    this.overview = { steps: column(0), angleInTurns: column(1), errorBoundRadians: column(2) };
    this.crossings = Array.from({ length: marks.length / 2 }, (_, index) => {
      const [step = 0, turns = 0] = marks.subarray(2 * index);
      return { step, turns };
    });
  }

  stateAt(step: number): TraceState {
    return this.sum.state_at(step) as TraceState;
  }

  inspect(step: number): StepDetail {
    const cell = this.cellAt(step);
    const pair = this.sum.pair(cell.row, cell.column) as Omit<StepDetail, keyof TableCell | "before" | "after">;
    return { ...cell, ...pair, before: this.stateAt(step - 1), after: this.stateAt(step) };
  }

  cellAt(step: number): TableCell {
    if (!(step >= 1 && step <= this.steps)) throw new RangeError(`Step ${step} is not among 1 to ${this.steps}.`);
    const [row = 0, column = 0] = this.sum.cell_at(step);
    return { row, column };
  }

  stepOf({ row, column }: TableCell): number | undefined {
    return this.sum.step_of(row, column);
  }

  nextCrossing(step: number): number | undefined {
    return this.sum.next_crossing(step);
  }

  snap(step: number): number {
    return this.sum.snap(step);
  }

  free(): void {
    this.sum.free();
  }
}

/** A worker shares no memory, so it needs the curves too. Only the survey comes back. */
async function surveyOnWorker(sum: SteppedSum, request: Request, { signal, onProgress }: Options): Promise<void> {
  const { withEngine } = await import("./pool.ts");
  await withEngine(async ({ calls: engine, onWorker }) => {
    if (!onWorker) return;
    await engine.openSurvey(request);
    for (;;) {
      const { done, words } = await engine.survey(WORKER_WORTH_MS);
      signal?.throwIfAborted();
      if (words) return sum.adopt_survey(words);
      onProgress?.(done);
    }
  }, signal ?? new AbortController().signal);
}

/** A trace with its survey. */
export async function openTrace(a: Curve, b: Curve | undefined, options: Options = {}): Promise<Trace> {
  await loadKernel();
  const trace = new PreparedTrace(a, b);
  try {
    await trace.survey(options);
    return trace;
  } catch (error) {
    trace.free();
    throw error;
  }
}
