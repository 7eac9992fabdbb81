import type { Point } from "../../api/trace-types.ts";
import type { Palette } from "../../state/palette.ts";
import type { Globe } from "./globe.ts";
import { freshContext } from "./paint.ts";

/** The numbers of one patch: four unit vectors, and its angle in turns. */
const STRIDE = 13;

/** The pairs' quadrilaterals on the globes. It keeps its picture, so that playing only adds to it. */
export class PatchLayer {
  readonly #sheet = document.createElement("canvas");
  #context: CanvasRenderingContext2D | undefined;
  #painted = Infinity;

  constructor(
    private readonly patches: Float64Array,
    private readonly globes: readonly Globe[],
    private readonly palette: Palette,
    /** With ±1, only patches of that sign are drawn, filled like tinted glass. With 0, all are, in outline. */
    private readonly sign: number,
  ) {}

  /** Draws the patches of the first `steps` steps. */
  paint(target: CanvasRenderingContext2D, width: number, height: number, steps: number): void {
    if (steps < this.#painted) [this.#context, this.#painted] = [freshContext(this.#sheet, width, height), 0];
    const context = this.#context!;
    const faint = Math.min(1, Math.sqrt((600 * STRIDE) / this.patches.length));
    context.lineWidth = 0.7;
    for (; this.#painted < steps; this.#painted++) {
      const patch = this.patches.subarray(STRIDE * this.#painted, STRIDE * (this.#painted + 1));
      if (patch[12]! * this.sign < 0) continue;
      const corners = [0, 3, 6, 9].map((at) => [patch[at], patch[at + 1], patch[at + 2]] as Point);
      context.beginPath();
      for (const globe of this.globes) globe.tracePatch(context, corners);
      context.fillStyle = context.strokeStyle = patch[12]! < 0 ? this.palette.minus : this.palette.plus;
      context.globalAlpha = 0.3;
      if (this.sign !== 0) context.fill();
      context.globalAlpha = 0.4 * faint;
      context.stroke();
    }
    target.drawImage(this.#sheet, 0, 0, width, height);
  }
}
