import { asColour } from "../api/traits.ts";
import type { EditedCurve } from "../api/motion/tasks.ts";
import type { Cell, Curve, Finding, LinkMatrix, Result, Shift } from "../api/types.ts";
import { Activity } from "./activity.ts";
import { boundingBall, type Camera, fit, follow, isCamera, FRONTAL, type Orientation, SHEET_CAMERA } from "./camera.ts";
import { History } from "./history.ts";
import { asName, idOf, type Label } from "./identity.ts";
import { Layout } from "./layout.ts";
import { memoized } from "./memoized.ts";
import { Notices } from "./notices.ts";
import { LIGHT, type Palette } from "./palette.ts";
import { Playhead } from "./playhead.ts";
import { heldFrames, labelledAs, successors, withFrames, withLabels } from "./scene-edits.ts";
import type { LoadedScene, Placement, SceneCurve, SceneFrame, Selection } from "./scene.ts";
import { onlyFrame, relabelled, toSceneCurves, validSelection } from "./scene.ts";
import { Publisher } from "./topics.ts";

/** A new scene: what `parse` gives, or just `{ curves }`. */
export interface SceneInput extends Partial<Omit<LoadedScene, "frames">> {
  curves: readonly Curve[];
  frames?: readonly (readonly Curve[])[];
}

export interface EditOptions {
  /** Edits in a row with the same group, any value, are undone as one: use a fresh object for each drag. */
  group?: unknown;
  selection?: Selection | undefined;
  /** For a change that the periodic box would have to follow. */
  dropsCell?: boolean;
  /** Whether a changed curve with as many vertices as before has the same ones, and their values. "kept" unless given. */
  vertices?: "kept" | "new";
  /** Given for a curve that was typed: the doubts that come with it. They take the place of earlier ones of the same code. */
  doubts?: readonly Finding[];
}

export interface LoadOptions extends EditOptions {
  /** A camera, or a direction to fit the scene from. Without it the scene is fitted from nearly +z. */
  camera?: Camera | Orientation | undefined;
  frame?: number | undefined;
  /** The end of the run unless given. */
  step?: number | undefined;
}

/** What becomes of each field of a store. What a feature declares for `stateOf` is only on screen too. */
export const FIELDS = {
  /** In scene files, links and autosaves, beside the playhead's step and the stage's view. They are undone too. */
  saved: ["scene", "frame", "selection", "camera"],
  undone: ["currentFrame", "placement", "labels", "fitted", "epoch", "revision"],
  /** Computed from those, and dropped when they change. */
  computed: ["result", "matrix", "halted"],
  onScreen: [
    "layout",
    "playhead",
    "notices",
    "loading",
    "working",
    "palette",
    "reducedMotion",
    "hasChosen",
    "inGesture",
  ],
} as const satisfies Record<string, (keyof Store)[]>;

const UNDONE = [...FIELDS.saved, ...FIELDS.undone];

type Snapshot = Pick<Store, (typeof UNDONE)[number]>;

const EMPTY: LoadedScene = {
  frames: [[]],
  cells: [],
  indices: [],
  timesteps: [],
  findings: [],
  duplexes: [],
  title: "",
};

const MAX_UNDO_STEPS = 200;
const UNDO_BUDGET_BYTES = 512 << 20;

const radiusOf = memoized((curves: readonly SceneCurve[]) => boundingBall(curves).radius);

function areTooMany(snapshots: readonly Snapshot[]): boolean {
  const arrays = new Set(snapshots.flatMap(({ scene }) => scene.frames.flat().map((curve) => curve.points)));
  const bytes = [...arrays].reduce((sum, points) => sum + points.byteLength, 0);
  return snapshots.length > MAX_UNDO_STEPS || bytes > UNDO_BUDGET_BYTES;
}

/**
 * All that one figure knows. Read its fields and call its methods, which publish the changes. A result or
 * a trace is dropped in the same call that changes the curves it belongs to, so it is never stale.
 */
export class Store extends Publisher {
  /** Code that is being fetched, after which the layout may change. */
  readonly loading = new Activity();
  /** Reading, computing and painting. */
  readonly working = new Activity();
  /** Messages, announcements and running tasks. */
  readonly notices = new Notices(this, this.working);
  /** Where in the sum the figure stands. To play is also to take up computing that was halted. */
  readonly playhead = new Playhead(this, () => this.halted && this.setHalted(false));

  scene = EMPTY;
  frame = 0;
  /** The current frame before any periodic image is placed, which is what the matrix is of. */
  currentFrame: SceneFrame = { curves: [], cell: undefined };
  placement: Placement | undefined;
  selection: Selection = { a: 0 };
  /** Whether anyone has said which curves to select. */
  hasChosen = false;
  camera = SHEET_CAMERA;
  /** Whether the camera is as `fit` left it. It then follows the stage's shape and the frame. */
  fitted = false;
  /** Tells scenes apart: `load` gives a new number, while edits keep it. It is 0 until the first scene. */
  epoch = 0;
  /** Tells shapes apart: each load or edit gives a new number, while a new name or colour keeps it. */
  revision = 0;
  /** The names and colours that the user has given, by id, for the frames that are yet to be read. */
  labels: ReadonlyMap<number, Label> = new Map();
  /** The selected pair's linking number, or the selected curve's writhe. Null while pending. */
  result: Result | null = null;
  /** Of the current frame, when it `needsMatrix`. */
  matrix: LinkMatrix | undefined;
  /** Whether the user has cancelled the computing, or it has failed. */
  halted = false;
  layout = new Layout();
  palette = LIGHT;
  reducedMotion = false;
  /** Whether the last change was one of a group, as in a drag or on a slider, so that more may follow at once. */
  inGesture = false;

  readonly #history = new History(areTooMany);
  readonly #writhes = new WeakMap<Float64Array, Result>();
  readonly #featureStates = new Map<unknown, unknown>();
  #revisions = 0;
  #placedEpoch = 0;
  #aspect = 1;

  /** The curves as they are shown. */
  get curves(): readonly SceneCurve[] {
    return (this.placement ?? this.currentFrame).curves;
  }

  get cell(): Cell | undefined {
    return this.currentFrame.cell;
  }

  get frameCount(): number {
    return (this.scene.trajectory ?? this.scene.frames).length;
  }

  /** Whether the solver has yet to put the selected images together. */
  get awaitsPlacement(): boolean {
    return (
      this.cell !== undefined && this.currentFrame.curves.length > 0 && this.placement?.selection !== this.selection
    );
  }

  /** Whether there is more to know than the selected pair's number. */
  get needsMatrix(): boolean {
    const { curves, cell } = this.currentFrame;
    return curves.length > 2 || (cell !== undefined && curves.some(({ closed }) => closed));
  }

  /** The selected curves: none, one or two. */
  get selected(): SceneCurve[] {
    const { a, b } = this.selection;
    return [this.curves[a], this.curves[b ?? -1]].filter((curve) => curve !== undefined);
  }

  /** The selection's row and column in the matrix. A curve by itself or with its own image is on the diagonal. */
  get matrixPlace(): [number, number] {
    const { a, b = a } = this.selection;
    return [a, this.currentFrame.curves[b] ? b : a];
  }

  /** The radius of a ball around the curves. */
  get sceneRadius(): number {
    return radiusOf(this.curves);
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** This figure's instance of a class that a feature declares. It is only on screen: never saved, and never undone. */
  stateOf<T>(State: new (store: Store) => T): T {
    if (!this.#featureStates.has(State)) this.#featureStates.set(State, new State(this));
    return this.#featureStates.get(State) as T;
  }

  /** Known for the selected curves, once computed. */
  writheOf(curve: SceneCurve): Result | undefined {
    return this.#writhes.get(curve.points);
  }

  /** Shows another scene, as an edit that can be undone. Bad curves throw, and change nothing. */
  load({ curves, frames: given, ...about }: SceneInput, options: LoadOptions = {}): void {
    const frames = (given?.length ? given : [curves]).map(toSceneCurves);
    const frame = options.frame !== undefined && frames[options.frame] ? options.frame : 0;
    const shown = frames[frame]!;
    const { camera: wanted = FRONTAL } = options;
    const usable = isCamera({ ...SHEET_CAMERA, right: wanted.right, up: wanted.up });
    const camera = isCamera(wanted) ? wanted : fit(shown, usable ? wanted : FRONTAL, this.#aspect);
    const scene = { ...EMPTY, ...about, title: about.title ?? "", frames };
    const currentFrame = { curves: shown, cell: scene.cells[frame] };
    const selection = validSelection(shown.length, options.selection, currentFrame.cell !== undefined);
    if (this.epoch > 0) {
      this.#history.record(this.#snapshot(), options.group);
      this.notices.clear();
    }
    this.hasChosen = options.selection !== undefined;
    const view = { frame, currentFrame, placement: undefined, selection, camera, fitted: camera !== wanted };
    const revision = ++this.#revisions;
    const fresh = { labels: new Map<number, Label>(), epoch: revision, revision };
    this.#show({ scene, ...view, ...fresh }, options.group !== undefined, options.step);
  }

  /**
   * Replaces the current frame's curves, as they are shown. Unchanged ones, passed as they are, keep their results.
   * A changed one keeps the id, the name and the colour of the curve in whose place it stands.
   */
  edit(curves: readonly (Curve | EditedCurve)[], options: EditOptions = {}): void {
    const { currentFrame, placement } = this;
    // An image that has become a curve of its own would lie on the images of the other.
    const cell = options.dropsCell || this.curves.length > currentFrame.curves.length ? undefined : currentFrame.cell;
    const shown = { curves: this.curves, cell };
    this.#edit(shown, (frame) => (frame === shown ? curves : undefined), options, cell && placement);
    if (cell !== currentFrame.cell)
      this.notices.say("These curves are no longer in a periodic box. Undo brings it back.");
  }

  /** Changes the curves of every frame, before their images are placed, in one edit. */
  editFrames(change: (curves: readonly SceneCurve[]) => readonly Curve[]): void {
    this.#edit(this.currentFrame, ({ curves }) => change(curves), {});
  }

  #edit(
    current: SceneFrame,
    change: (frame: SceneFrame) => readonly (Curve | EditedCurve)[] | undefined,
    options: EditOptions,
    shown?: Placement,
  ): void {
    const before = this.#snapshot();
    const isLong = this.scene.trajectory !== undefined;
    const frame = isLong ? 0 : this.frame;
    const old = isLong ? [current] : heldFrames(this.scene).with(frame, current);
    const frames = old.map((each) => {
      const curves = change(each);
      return curves ? { ...each, curves: successors(each.curves, curves, options.vertices) } : each;
    });
    const currentFrame = frames[frame]!;
    const { a, b } = options.selection ?? this.selection;
    const wanted = options.selection || this.curves.length > 1 ? { a, b } : undefined;
    const selection = validSelection(currentFrame.curves.length, wanted);
    const inGesture = options.group !== undefined;
    // Curves stay where they are under the pointer.
    const asShown = { curves: currentFrame.curves, selection, result: undefined, isSameLink: true };
    const placement: Placement | undefined =
      inGesture && shown ? { ...shown, ...asShown, shift: [0, 0, 0] } : undefined;
    this.#history.record(before, options.group);
    const revision = ++this.#revisions;
    const scene = {
      ...withFrames(this.scene, old, frames, options.doubts),
      ...(isLong && onlyFrame(this.scene, this.frame)),
    };
    const next = { scene, frame, currentFrame, placement, selection, revision };
    this.#show({ ...before, ...next, fitted: false, epoch: this.epoch || revision }, inGesture);
    if (isLong)
      this.notices.say("A long trajectory cannot be edited, so only this frame is kept. Undo brings it back.");
  }

  /** Renames or colours a curve of the current frame, in every frame. It can be undone, and all results stay. */
  relabel(index: number, { ...label }: Label, group?: unknown): void {
    const { curves } = this.currentFrame;
    if ("name" in label) label.name = asName(label.name ?? "");
    if ("colour" in label) label.colour = asColour(label.colour);
    if (!curves[index] || relabelled(curves[index], label) === curves[index]) return;
    this.#history.record(this.#snapshot(), group);
    const id = idOf(curves, index);
    const change = new Map([[id, label]]);
    const frames = this.scene.frames.map((frame) => withLabels(frame, change));
    const labels = new Map(this.labels).set(id, { ...this.labels.get(id), ...label });
    this.#showLabels({ scene: { ...this.scene, frames }, labels }, withLabels(curves, change));
  }

  /** Takes back a group of edits, as when a drag is cancelled, and leaves nothing to redo. */
  abandon(group: unknown): void {
    this.#restore(this.#history.abandon(group));
  }

  undo(): void {
    this.#step(this.#history.undo(this.#snapshot()));
  }

  redo(): void {
    this.#step(this.#history.redo(this.#snapshot()));
  }

  /** A frame of a long trajectory must be read first, and given. */
  setFrame(frame: number, read?: { curves: readonly Curve[]; cell?: Cell | undefined }): void {
    const curves = read ? withLabels(toSceneCurves(read.curves), this.labels) : this.scene.frames[frame];
    const cell = read ? read.cell : this.scene.cells[frame];
    if (!curves || frame === this.frame) return;
    const camera = this.fitted && !cell ? follow(this.camera, fit(curves, this.camera, this.#aspect)) : this.camera;
    // Curves cross the boundary between frames, so the image is looked for anew.
    const selection = validSelection(curves.length, { ...this.selection, shift: undefined }, cell !== undefined);
    this.#show(
      { ...this.#snapshot(), frame, currentFrame: { curves, cell }, placement: undefined, camera, selection },
      true,
    );
  }

  /** Selects a pair or, without `b`, one curve and its writhe. In a cell, `shift` chooses the image of `b`. */
  select(a: number, b?: number, shift?: Shift): void {
    const selection = validSelection(this.currentFrame.curves.length, { a, b, shift }, this.cell !== undefined);
    const key = ({ a, b, shift }: Selection): string => [a, b, shift].join();
    this.hasChosen = true;
    if (key(selection) === key(this.selection)) return;
    this.selection = selection;
    this.result = null;
    this.inGesture = this.halted = false;
    this.playhead.rewind();
    this.publish("selection", "results", "trace", "step", "playback", "hover");
  }

  /** For the solver, which has put the selected images together. */
  place(placement: Placement): void {
    this.placement = labelledAs(placement, this.currentFrame.curves);
    if (this.fitted) {
      const fitted = this.#fitted(this.camera);
      this.camera = this.#placedEpoch === this.epoch ? follow(this.camera, fitted) : fitted;
    }
    this.#placedEpoch = this.epoch;
    this.publish("selection", "camera");
  }

  setCamera(camera: Camera): void {
    this.camera = camera;
    this.fitted = false;
    this.publish("camera");
  }

  /** Brings all curves into sight. */
  fit(orientation: Orientation = this.camera): void {
    this.camera = this.#fitted(orientation);
    this.fitted = true;
    this.publish("camera");
  }

  /** Notes the stage's width over its height. */
  setAspect(aspect: number): void {
    this.#aspect = aspect;
    if (this.fitted) this.fit();
  }

  setLayout(change: Partial<Layout>): void {
    this.layout = { ...this.layout, ...change };
    this.publish("layout");
  }

  showPanel(name: string, shown = true): void {
    const { panels } = this.layout;
    if (panels.includes(name) === shown) return;
    this.setLayout({ panels: shown ? [...panels, name] : panels.filter((other) => other !== name) });
  }

  setTheme(palette: Palette, reducedMotion: boolean): void {
    this.palette = palette;
    this.reducedMotion = reducedMotion;
    this.publish("theme");
  }

  /** Stops the computing, or takes it up again. */
  setHalted(halted: boolean): void {
    this.halted = halted;
    if (halted) this.publish("results");
    else this.publish("selection", "results");
  }

  /** For the solver, which hands in only what belongs to the current curves and selection. */
  accept(found: { result?: Result; writhe?: [SceneCurve, Result]; matrix?: LinkMatrix }): void {
    this.result = found.result ?? this.result;
    this.matrix = found.matrix ?? this.matrix;
    if (found.writhe) this.#writhes.set(found.writhe[0].points, found.writhe[1]);
    this.publish("results");
  }

  #fitted(orientation: Orientation): Camera {
    const { curves, placement } = this;
    return fit(placement?.fitsBox ? [...curves, placement.box] : curves, orientation, this.#aspect);
  }

  #snapshot(): Snapshot {
    return Object.fromEntries(UNDONE.map((field) => [field, this[field]])) as Snapshot;
  }

  /** What was said of the curves goes with them. An empty sheet is taken back if its pen fails, and that stays said. */
  #step(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    const { notices, layout, curves } = this;
    const isOfPen = layout.tool === "sketch" && curves.length === 0 && notices.message !== notices.refusal;
    if (!(isOfPen && notices.message?.kind === "error") && snapshot.revision !== this.revision) notices.dismiss();
    if (snapshot.epoch !== this.epoch) notices.setWaiting([]);
    this.#restore(snapshot);
  }

  /** Undoing an edit leaves the camera alone; going back to another scene brings back its camera. */
  #restore(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    if (snapshot.revision === this.revision && snapshot.frame === this.frame)
      return this.#showLabels(snapshot, snapshot.currentFrame.curves);
    this.#show(snapshot.epoch === this.epoch ? { ...snapshot, camera: this.camera, fitted: false } : snapshot, false);
  }

  /** Gives the curves on show the names and colours of `named`, which are the same curves. */
  #showLabels({ scene, labels }: Pick<Snapshot, "scene" | "labels">, named: readonly SceneCurve[]): void {
    const curves = scene.trajectory
      ? named.map(({ name, colour }, index) => relabelled(this.currentFrame.curves[index]!, { name, colour }))
      : scene.frames[this.frame]!;
    const placement = this.placement && labelledAs(this.placement, curves);
    Object.assign(this, { scene, labels, currentFrame: { curves, cell: this.cell }, placement });
    this.publish("scene", "results");
  }

  #show(snapshot: Snapshot, inGesture: boolean, step?: number): void {
    Object.assign(this, snapshot);
    this.inGesture = inGesture;
    this.result = null;
    this.matrix = undefined;
    this.halted = false;
    this.playhead.rewind(step);
    this.publish("scene", "selection", "results", "trace", "step", "playback", "hover", "camera");
  }
}
