import type { Camera } from "../../state/camera.ts";
import type { SceneCurve, Selection } from "../../state/scene.ts";
import type { CurveSet } from "../../wasm/studio.js";
import { type Counts, openCurveSet, packView, type Picture, pictureOf } from "./engine.ts";

/** Holds one scene and gives its diagrams and counts, on whichever thread it is made. */
export class DiagramService {
  #scene: CurveSet | undefined;

  open(curves: readonly SceneCurve[]): void {
    this.close();
    this.#scene = openCurveSet(curves);
  }

  picture(camera: Camera, width: number, height: number): Picture {
    return pictureOf(this.#scene!, camera, width, height);
  }

  /** Undefined if the scene lacks the selected curves. */
  counts(camera: Camera, { a, b }: Selection): Counts | undefined {
    return this.#scene!.counts(packView(camera, 1), a, b) as Counts | undefined;
  }

  close(): void {
    this.#scene?.free();
    this.#scene = undefined;
  }
}
