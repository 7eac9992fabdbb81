import type { SceneContent } from "../api/files/types.ts";
import { HELICAL_REPEATS } from "../api/model.ts";
import { type Camera, isCamera, orbit, type Orientation } from "./camera.ts";
import { frameNumber, hasOtherNumbers, isShift, onlyFrame, type Selection } from "./scene.ts";
import type { SceneInput, Store } from "./store.ts";
import { dot } from "./vector.ts";

/** How a scene is being looked at: the `view` of a scene file, a link or an autosave. */
export interface SceneView {
  camera?: Camera;
  selection?: Selection;
  frame?: number;
  /** The end of the run unless given. */
  step?: number;
  diagram?: boolean;
  helicalRepeat?: number;
}

export function viewOf({ camera, selection, frame, playhead, layout, scene }: Store): SceneView {
  const { step, steps } = playhead;
  return {
    camera,
    selection,
    ...(frame > 0 && { frame }),
    ...(step < steps && { step }),
    ...(layout.view === "diagram" && { diagram: true }),
    ...(scene.duplexes.length > 0 && layout.helicalRepeat && { helicalRepeat: layout.helicalRepeat }),
  };
}

/** The frame on show, with all that is said of its scene. */
export function frameContentOf({ scene, currentFrame, frame, frameCount }: Store): SceneContent {
  const { title, findings, duplexes, reading } = scene;
  const excerpt = { frame: frameNumber(scene, frame) - 1, frames: frameNumber(scene, frameCount - 1) };
  const { indices, timesteps } = onlyFrame(scene, frame);
  const own = { frames: [currentFrame.curves], cells: [currentFrame.cell], timesteps, excerpt };
  // Indices say that the file has frames which are not counted.
  return { ...own, ...(hasOtherNumbers(scene) && { indices }), title, findings, duplexes, reading };
}

/** What a scene file or a link holds. Of a long trajectory that is the frame on show. */
export function contentOf(store: Store): SceneContent {
  const [content, view] = [frameContentOf(store), viewOf(store)];
  const { frames, cells, indices, timesteps, trajectory } = store.scene;
  return trajectory
    ? { ...content, view: { ...view, frame: undefined } }
    : { ...content, frames, cells, indices, timesteps, excerpt: undefined, view };
}

/** Shows a scene from outside. Any part of its view that is missing or unusable takes its default. */
export function loadWithView(store: Store, scene: SceneInput & { view?: unknown }, fallback?: Orientation): void {
  const { camera, selection, frame, step, diagram, helicalRepeat } = (scene.view ?? {}) as Record<
    keyof SceneView,
    unknown
  >;
  const count = (value: unknown): number | undefined =>
    Number.isInteger(value) && (value as number) >= 0 ? (value as number) : undefined;
  const { a, b, shift } = (selection ?? {}) as Record<keyof Selection, unknown>;
  const first = count(a);
  store.load(scene, {
    camera: isCamera(camera) ? squared(camera) : fallback,
    selection: first === undefined ? undefined : { a: first, b: count(b), shift: isShift(shift) ? shift : undefined },
    frame: count(frame),
    step: count(step),
  });
  if (diagram === true) store.setLayout({ view: "diagram" });
  const [least, most] = HELICAL_REPEATS as [number, number];
  if (typeof helicalRepeat === "number" && helicalRepeat >= least && helicalRepeat <= most)
    store.setLayout({ helicalRepeat });
}

/** Keeps only the camera's own fields. Axes that were typed with a few digits are made unit and square. */
function squared({ target, right, up, radius }: Camera): Camera {
  const camera = { target, right, up, radius };
  const errors = [dot(right, right) - 1, dot(up, up) - 1, dot(right, up)];
  return errors.every((error) => Math.abs(error) < 1e-14) ? camera : orbit(camera, 0, 0);
}
