import type { Curve, LinkMatrix, Result } from "../api/types.ts";
import { Activity } from "./activity.ts";
import { boundingBall, type Camera, fit, follow, isCamera, FRONTAL, type Orientation, SHEET_CAMERA } from "./camera.ts";
import { History } from "./history.ts";
import { Notices } from "./notices.ts";
import { LIGHT, type Palette } from "./palette.ts";
import { Playhead } from "./playhead.ts";
import { type LoadedScene, type SceneCurve, type Selection, toSceneCurve, validSelection } from "./scene.ts";
import { Publisher, type Topic } from "./topics.ts";

/** A new scene: what `parse` gives, or just `{ curves }`. */
export interface SceneInput {
  curves: readonly Curve[];
  frames?: readonly (readonly Curve[])[];
  notes?: readonly string[];
  title?: string;
}

export interface EditOptions {
  /** Edits in a row with the same group, any value, are undone as one: use a fresh object for each drag. */
  group?: unknown;
  selection?: Selection | undefined;
}

export interface LoadOptions extends EditOptions {
  /** A camera, or a direction to fit the scene from. Without it the scene is fitted from nearly +z. */
  camera?: Camera | Orientation | undefined;
  frame?: number | undefined;
  /** The end of the run unless given. */
  step?: number | undefined;
}

/** What is shown, apart from the scene. */
export interface Layout {
  readonly panels: readonly string[];
  /** A panel that takes the place of the tubes on the stage, such as "diagram". */
  readonly view: string | undefined;
  /** The tool that has the stage's pointer. Without one, an editable figure has the tool "edit". */
  readonly tool: string | undefined;
  readonly editable: boolean;
  readonly presenting: boolean;
  /** Whether the stage takes the wheel and every touch at once, as where the figure is the whole page. */
  readonly engaged: boolean;
  /** Describes the stage to a screen reader. */
  readonly alt: string;
}

interface Snapshot {
  scene: LoadedScene;
  frame: number;
  selection: Selection;
  camera: Camera;
  fitted: boolean;
  epoch: number;
}

const UNDO_BUDGET_BYTES = 512 << 20;

function bytesHeld(snapshots: readonly Snapshot[]): number {
  const arrays = new Set(snapshots.flatMap(({ scene }) => scene.frames.flat().map((curve) => curve.points)));
  return [...arrays].reduce((sum, points) => sum + points.byteLength, 0);
}

/**
 * All that one figure knows. Read its fields and call its methods; only they publish changes. A result or
 * a trace is dropped in the same call that changes the curves it belongs to, so it is never stale.
 */
export class Store {
  readonly #publisher = new Publisher();
  /** Code that is being fetched, after which the layout may change. */
  readonly loading = new Activity();
  /** Reading, computing and painting. */
  readonly working = new Activity();
  /** Messages, announcements and running tasks. */
  readonly notices = new Notices(this.#publisher, this.working);
  /** Where in the sum the figure stands. To play is also to take up computing that was halted. */
  readonly playhead = new Playhead(this.#publisher, () => this.halted && this.setHalted(false));

  scene: LoadedScene = { frames: [[]], notes: [], title: "" };
  frame = 0;
  selection: Selection = { a: 0 };
  camera = SHEET_CAMERA;
  /** Whether the camera is as `fit` left it. It then follows the stage's shape and the frame. */
  fitted = false;
  /** Tells scenes apart: `load` gives a new number, while edits keep it. It is 0 until the first scene. */
  epoch = 0;
  /** The selected pair's linking number, or the selected curve's writhe. Null while pending. */
  result: Result | null = null;
  /** Of the current frame, when it has more than two curves. */
  matrix: LinkMatrix | undefined;
  /** Whether the user has cancelled the computing, or it has failed. */
  halted = false;
  layout: Layout = {
    panels: [],
    view: undefined,
    tool: undefined,
    editable: false,
    presenting: false,
    engaged: false,
    alt: "",
  };
  palette = LIGHT;
  reducedMotion = false;
  /** Whether the last change was one of a group, as in a drag or on a slider, so that more may follow at once. */
  inGesture = false;

  readonly #history = new History(bytesHeld, UNDO_BUDGET_BYTES);
  readonly #writhes = new WeakMap<SceneCurve, Result>();
  readonly #radii = new WeakMap<readonly SceneCurve[], number>();
  #epochs = 0;
  #aspect = 1;

  get curves(): readonly SceneCurve[] {
    return this.scene.frames[this.frame] ?? [];
  }

  /** The selected curves: none, one or two. */
  get selected(): SceneCurve[] {
    const { a, b } = this.selection;
    return [this.curves[a], this.curves[b ?? -1]].filter((curve) => curve !== undefined);
  }

  /** The radius of a ball around the curves. */
  get sceneRadius(): number {
    const { curves } = this;
    if (!this.#radii.has(curves)) this.#radii.set(curves, boundingBall(curves).radius);
    return this.#radii.get(curves)!;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  /** Calls `listener` after each change to one of the topics. Returns the function that ends this. */
  subscribe(topics: readonly Topic[], listener: () => void): () => void {
    return this.#publisher.subscribe(topics, listener);
  }

  listenerCount(topic: Topic): number {
    return this.#publisher.listenerCount(topic);
  }

  /** Known for the selected curves, once computed. */
  writheOf(curve: SceneCurve): Result | undefined {
    return this.#writhes.get(curve);
  }

  /** Shows another scene, as an edit that can be undone. Bad curves throw, and change nothing. */
  load({ curves, frames: given, notes = [], title = "" }: SceneInput, options: LoadOptions = {}): void {
    const frames = (given?.length ? given : [curves]).map((frame) => frame.map(toSceneCurve));
    const frame = options.frame !== undefined && frames[options.frame] ? options.frame : 0;
    const shown = frames[frame]!;
    const { camera: wanted = FRONTAL } = options;
    const usable = isCamera({ ...SHEET_CAMERA, right: wanted.right, up: wanted.up });
    const camera = isCamera(wanted) ? wanted : fit(shown, usable ? wanted : FRONTAL, this.#aspect);
    const selection = validSelection(shown.length, options.selection);
    if (this.epoch > 0) {
      this.#history.record(this.#snapshot(), options.group);
      if (this.notices.message?.actions.length === 0) this.notices.dismiss();
    }
    const next = {
      scene: { frames, notes, title },
      frame,
      selection,
      camera,
      fitted: camera !== wanted,
      epoch: ++this.#epochs,
    };
    this.#show(next, options.group !== undefined, options.step);
  }

  /** Replaces the current frame's curves. Pass unchanged curves as they are: their results are then kept. */
  edit(curves: readonly Curve[], options: EditOptions = {}): void {
    const frame = curves.map(toSceneCurve);
    this.editFrames((old, index) => (index === this.frame ? frame : old), options);
  }

  /** Changes every frame in one edit. */
  editFrames(
    change: (curves: readonly SceneCurve[], frame: number) => readonly Curve[],
    options: EditOptions = {},
  ): void {
    const frames = this.scene.frames.map((curves, index) => change(curves, index).map(toSceneCurve));
    const count = frames[this.frame]!.length;
    const kept = this.curves.length > 1 ? this.selection : undefined;
    const selection = validSelection(count, options.selection ?? kept);
    const before = this.#snapshot();
    this.#history.record(before, options.group);
    const epoch = this.epoch || ++this.#epochs;
    this.#show(
      { ...before, scene: { ...this.scene, frames }, selection, fitted: false, epoch },
      options.group !== undefined,
    );
  }

  /** Takes back a group of edits, as when a drag is cancelled, and leaves nothing to redo. */
  abandon(group: unknown): void {
    this.#restore(this.#history.abandon(group));
  }

  undo(): void {
    this.#restore(this.#history.undo(this.#snapshot()));
  }

  redo(): void {
    this.#restore(this.#history.redo(this.#snapshot()));
  }

  setFrame(frame: number): void {
    const curves = this.scene.frames[frame];
    if (!curves || frame === this.frame) return;
    const camera = this.fitted ? follow(this.camera, fit(curves, this.camera, this.#aspect)) : this.camera;
    this.#show({ ...this.#snapshot(), frame, camera, selection: validSelection(curves.length, this.selection) }, true);
  }

  /** Selects a pair or, without `b`, one curve and its writhe. */
  select(a: number, b?: number): void {
    const selection = validSelection(this.curves.length, { a, b });
    if (selection.a === this.selection.a && selection.b === this.selection.b) return;
    this.selection = selection;
    this.result = null;
    this.inGesture = this.halted = false;
    this.playhead.rewind();
    this.#publisher.publish("selection", "results", "trace", "step", "playback", "hover");
  }

  setCamera(camera: Camera): void {
    this.camera = camera;
    this.fitted = false;
    this.#publisher.publish("camera");
  }

  /** Brings all curves into sight. */
  fit(orientation: Orientation = this.camera): void {
    this.camera = fit(this.curves, orientation, this.#aspect);
    this.fitted = true;
    this.#publisher.publish("camera");
  }

  /** Notes the stage's width over its height. */
  setAspect(aspect: number): void {
    this.#aspect = aspect;
    if (this.fitted) this.fit();
  }

  setLayout(change: Partial<Layout>): void {
    this.layout = { ...this.layout, ...change };
    this.#publisher.publish("layout");
  }

  showPanel(name: string, shown = true): void {
    const { panels } = this.layout;
    if (panels.includes(name) === shown) return;
    this.setLayout({ panels: shown ? [...panels, name] : panels.filter((other) => other !== name) });
  }

  setTheme(palette: Palette, reducedMotion: boolean): void {
    this.palette = palette;
    this.reducedMotion = reducedMotion;
    this.#publisher.publish("theme");
  }

  /** Stops the computing, or takes it up again. */
  setHalted(halted: boolean): void {
    this.halted = halted;
    if (halted) this.#publisher.publish("results");
    else this.#publisher.publish("selection", "results");
  }

  /** For the solver, which hands in only what belongs to the current curves and selection. */
  accept(found: { result?: Result; writhe?: [SceneCurve, Result]; matrix?: LinkMatrix }): void {
    this.result = found.result ?? this.result;
    this.matrix = found.matrix ?? this.matrix;
    if (found.writhe) this.#writhes.set(...found.writhe);
    this.#publisher.publish("results");
  }

  #snapshot(): Snapshot {
    const { scene, frame, selection, camera, fitted, epoch } = this;
    return { scene, frame, selection, camera, fitted, epoch };
  }

  /** Undoing an edit leaves the camera alone; going back to another scene brings back its camera. */
  #restore(snapshot: Snapshot | undefined): void {
    if (!snapshot) return;
    this.#show(snapshot.epoch === this.epoch ? { ...snapshot, camera: this.camera, fitted: false } : snapshot, false);
  }

  #show(snapshot: Snapshot, inGesture: boolean, step?: number): void {
    Object.assign(this, snapshot);
    this.inGesture = inGesture;
    this.result = null;
    this.matrix = undefined;
    this.halted = false;
    this.playhead.rewind(step);
    this.#publisher.publish("scene", "selection", "results", "trace", "step", "playback", "hover", "camera");
  }
}
