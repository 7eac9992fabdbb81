import type { FlatCurve } from "../api/flat-curve.ts";
import { link, linkMatrix, writhe } from "../api/index.ts";
import { KERNEL } from "../api/kernel.ts";
import { PreparedTrace } from "../api/trace.ts";
import { Curves } from "../wasm/compute.js";
import type { TaskOptions } from "./notices.ts";
import { checkCurvesWith, type SceneCurve, segmentCount } from "./scene.ts";
import type { Store } from "./store.ts";

/** Up to this many pairs the trace is ready so soon that it is shown together with the number. */
const PROMPT_PAIRS = 1e6;
/** The same during a drag. Past it, the trace waits for a pause. */
const LIVE_PAIRS = 1e4;
/** During a drag, curves with more segments than this wait for a pause to be computed at all. */
const LIVE_SEGMENTS = 20_000;
const PAUSE_MS = 120;

/** Resolves if nothing changes for a moment, and rejects if something does. */
export async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, PAUSE_MS));
  signal.throwIfAborted();
}

function checkInKernel({ points, closed, edges }: FlatCurve): void {
  const curves = new Curves();
  try {
    curves.add(points, closed, edges);
  } finally {
    curves.free();
  }
}

/** The selection is solved anew once it has been placed. */
async function solvePlacement(store: Store, { signal }: TaskOptions): Promise<void> {
  const { currentFrame, selection } = store;
  const placement = await (await import("./placement.ts")).findPlacement(currentFrame, selection, signal);
  signal.throwIfAborted();
  store.place(placement);
}

async function solveSelection(store: Store, options: TaskOptions): Promise<void> {
  const { signal } = options;
  if (store.awaitsPlacement) return solvePlacement(store, options);
  const [a, b] = store.selected as [SceneCurve, SceneCurve?];
  const { inGesture } = store;
  const [rows, columns] = [segmentCount(a), segmentCount(b ?? a)];
  const solveWrithe = async (curve: SceneCurve): Promise<void> => {
    // An image on show has been rounded, while the curve that it is of has the true image's writhe.
    const own = store.currentFrame.curves[store.curves.indexOf(curve)] ?? store.currentFrame.curves[store.selection.a]!;
    const result = store.writheOf(curve) ?? (await writhe(own, options));
    signal.throwIfAborted();
    store.accept({ writhe: [curve, result] });
  };
  const solveTrace = async (): Promise<void> => {
    if (store.playhead.trace) return;
    signal.throwIfAborted();
    const trace = store.playhead.prepared!;
    await trace.survey(options);
    signal.throwIfAborted();
    store.playhead.acceptTrace(trace);
  };

  if (inGesture && rows + columns > LIVE_SEGMENTS) await pause(signal);
  if (!b) await solveWrithe(a);
  const result = store.result ?? (b ? (store.placement?.result ?? (await link(a, b, options))) : store.writheOf(a)!);
  signal.throwIfAborted();
  store.playhead.expectTrace(() => new PreparedTrace(a, b));
  if (rows * columns <= (inGesture ? LIVE_PAIRS : PROMPT_PAIRS)) await solveTrace();
  signal.throwIfAborted();
  store.accept({ result });
  // A listener may have changed the scene in turn.
  signal.throwIfAborted();
  const writhes = b ? solveWrithe(a).then(() => solveWrithe(b)) : undefined;
  await Promise.all([writhes, inGesture ? pause(signal).then(solveTrace) : solveTrace()]);
}

async function solveMatrix(store: Store, options: TaskOptions): Promise<void> {
  if (store.inGesture) await pause(options.signal);
  options.signal.throwIfAborted();
  const { curves, cell } = store.currentFrame;
  const matrix = await linkMatrix([...curves], { ...options, cell });
  options.signal.throwIfAborted();
  // A simulation opens on a pair that is linked.
  const first = cell && !store.hasChosen && matrix.pairs.find((pair) => !pair.nearestImageOnly);
  store.accept({ matrix });
  if (first && store.matrix === matrix && (first.i > 0 || first.j !== 1)) store.select(first.i, first.j, first.shift);
  store.hasChosen = true;
}

/** Keeps a store's results up to date, the proved number first. Returns the function that stops it. */
export function startSolver(store: Store): () => void {
  let selectionJob = new AbortController();
  let matrixJob: AbortController | undefined;
  let matrixOf = "";

  const run = async (label: string, solve: typeof solveMatrix, { signal }: AbortController): Promise<void> => {
    const done = await store.notices.run(label, (options) => solve(store, options).then(() => true), signal);
    if (!done && !signal.aborted) store.setHalted(true);
  };
  const start = (job: AbortController): void => {
    if (job.signal.aborted || store.selected.length === 0) return;
    void run("Computing", solveSelection, job);
    if (matrixJob || store.matrix || !store.needsMatrix) return;
    matrixOf = `${store.revision} ${store.frame}`;
    const own = (matrixJob = new AbortController());
    void run("Computing the link matrix", solveMatrix, own).then(() => {
      if (matrixJob === own) matrixJob = undefined;
    });
  };
  const restart = (): void => {
    selectionJob.abort();
    const job = (selectionJob = new AbortController());
    // Several changes in a row are solved once.
    queueMicrotask(() => start(job));
  };
  const dropMatrix = (): void => {
    matrixJob?.abort();
    matrixJob = undefined;
  };

  // If the kernel cannot be loaded, the first job says so.
  KERNEL.load().then(
    () => checkCurvesWith(checkInKernel),
    () => undefined,
  );
  // A new name or colour leaves the matrix to be finished.
  const onScene = (): void => void (matrixOf === `${store.revision} ${store.frame}` || dropMatrix());
  const subscriptions = [store.subscribe(["scene"], onScene), store.subscribe(["selection"], restart)];
  restart();
  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    selectionJob.abort();
    dropMatrix();
    store.playhead.acceptTrace(undefined);
  };
}
