import type { Point } from "../../api/trace-types.ts";
import type { Projection } from "../../state/projection.ts";
import type { SceneCurve } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import type { Drag } from "../../wasm/studio.js";
import { withNameOf, type EditedCurve, openCurveSet, packView, type Passage } from "./engine.ts";
import { withStudio } from "./load.ts";

export type Mode = "pull" | "move" | "turn";

/** A place on a curve. */
export interface Hold {
  curve: number;
  segment: number;
  along: number;
}

/** One drag of one curve, from the press to the release. It is one step to undo. */
export class Gesture {
  /** From the start: pixels to the right, downwards and towards the viewer. */
  offset: Point = [0, 0, 0];
  /** The scene as this gesture last left it. If the store's is another, something else has changed it. */
  #curves: readonly SceneCurve[];
  #drag: Drag | undefined;
  #ended = false;

  /** `reach` is how far along the curve a pull is felt, as a share of the stage's radius. */
  constructor(
    private readonly store: Store,
    private readonly projection: Projection,
    readonly hold: Hold,
    readonly mode: Mode,
    private readonly reach: number,
    private readonly onPassage: (passage: Passage) => void,
  ) {
    this.#curves = store.curves;
  }

  get isCurrent(): boolean {
    return this.store.curves === this.#curves && this.store.camera === this.projection.camera;
  }

  moveTo(offset: Point): void {
    this.offset = offset;
    withStudio(this.store, () => {
      if (!this.#ended && this.store.curves === this.#curves) this.#advance(offset);
    });
  }

  end(): void {
    withStudio(this.store, () => {
      this.#ended = true;
      this.#drag?.free();
      this.#drag = undefined;
    });
  }

  cancel(): void {
    this.#ended = true;
    this.end();
    this.store.abandon(this);
  }

  #advance([right, down, towards]: Point): void {
    const { store, hold, mode, projection } = this;
    const { camera, radiusPx } = projection;
    const reach = mode === "pull" ? this.reach * camera.radius : undefined;
    this.#drag ??= openCurveSet(this.#curves).hold(hold.curve, hold.segment, hold.along, reach);
    const view = packView(camera, radiusPx);
    const radians = (pixels: number): number => (2 * pixels) / radiusPx;
    const { curve, passages } = (
      mode === "turn"
        ? this.#drag.turn(view, radians(down), radians(right), radians(towards))
        : this.#drag.shift(view, right, -down, towards)
    ) as { curve: EditedCurve; passages: Passage[] };

    // A passage through a curve that is not selected brings up that pair, so that its number is seen to change.
    const passage = passages.findLast(({ through }) => through !== hold.curve) ?? passages.at(-1);
    const other = passage?.through ?? hold.curve;
    const isShown = [hold.curve, other].every((index) => index === store.selection.a || index === store.selection.b);
    const pair = { a: Math.min(hold.curve, other), b: Math.max(hold.curve, other) };
    const selection = isShown || !passage ? store.selection : pair;
    const edited = this.#curves.with(hold.curve, withNameOf(curve, this.#curves[hold.curve]!));
    store.edit(edited, { group: this, selection });
    this.#curves = store.curves;
    if (passage) this.onPassage(passage);
  }
}
