import { CurveSet, type Relaxation } from "../../wasm/studio.js";
import { labelled } from "../flat-curve.ts";
import type { Request } from "../request.ts";

/** A curve as the module hands it back. */
export interface EditedCurve {
  points: Float64Array;
  closed: boolean;
  edges?: Int32Array | undefined;
}

/** Holds one relaxation in the studio's module, on the calling thread or in a worker. */
export class RelaxService {
  #relaxation: Relaxation | undefined;

  open(curves: Request["curves"], steps: number): void {
    const scene = new CurveSet();
    try {
      for (const { label, points, closed, edges } of curves) labelled(label, () => scene.add(points, closed, edges));
      this.#relaxation = labelled("The curves cannot be relaxed", () => scene.relax(Math.min(steps, 2 ** 30)));
    } finally {
      scene.free();
    }
  }

  /** Takes at most so many steps, for about this long. Gives their number, and whether the curves are still moving. */
  advance(most: number, milliseconds: number): { steps: number; moving: boolean } {
    const end = performance.now() + milliseconds;
    for (let steps = 1; ; steps++) {
      const moving = labelled("The curves cannot be relaxed", () => this.#relaxation!.step());
      if (!moving || steps >= most || performance.now() >= end) return { steps, moving };
    }
  }

  curves(): EditedCurve[] {
    return this.#relaxation!.curves() as EditedCurve[];
  }

  close(): void {
    this.#relaxation?.free();
    this.#relaxation = undefined;
  }
}
