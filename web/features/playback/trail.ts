import type { TraceSamples } from "../../api/trace-types.ts";

/** The part of the dial's radius between which the trail spirals outwards. */
const [INNER, OUTER] = [0.2, 0.93];
/** A run that turns further than this in all is too dense to show whole. */
const WHOLE_TURNS = 24;
/** Of such a run, this many of the latest turns are shown. */
const RECENT_TURNS = 8;
const TURNS_PER_STROKE = 1 / 72;
/** A sample is passed over if it is this near to the one before, both in angle and as a part of the run. */
const [FINEST_TURNS, FINEST_SHARE] = [0.012, 0.02];

/** Where the needle has been, as a spiral: the later, the further out. */
export class Trail {
  readonly #steps: number[] = [];
  readonly #angles: number[] = [];
  /** The turning up to each sample, both ways counted. */
  readonly #travel: number[] = [];

  constructor(readonly samples: TraceSamples) {
    const allSteps = samples.steps.at(-1)!;
    samples.steps.forEach((step, index) => {
      const angle = samples.angleInTurns[index]!;
      const turned = Math.abs(angle - (this.#angles.at(-1) ?? angle));
      const near = turned < FINEST_TURNS && step - this.#steps.at(-1)! < FINEST_SHARE * allSteps;
      if (Number.isNaN(angle) || (near && step < allSteps)) return;
      this.#steps.push(step);
      this.#angles.push(angle);
      this.#travel.push((this.#travel.at(-1) ?? 0) + turned);
    });
  }

  /** SVG paths of the counterclockwise and the clockwise stretches, up to a step and the angle there. */
  upTo(step: number, angle: number, rim: number): { rising: string; falling: string } {
    const [steps, angleInTurns] = [this.#steps, this.#angles];
    const paths = { rising: "", falling: "" };
    const last = steps.findLastIndex((sampled) => sampled < step);
    if (last < 0 || !Number.isFinite(angle)) return paths;
    const [allSteps, allTravel] = [steps.at(-1)!, this.#travel.at(-1)!];
    const travel = this.#travel[last]! + Math.abs(angle - angleInTurns[last]!);
    const shown = Math.max(travel, RECENT_TURNS);
    const outwards = (at: number, travelled: number): number =>
      allTravel > WHOLE_TURNS
        ? 1 - (shown - travelled) / RECENT_TURNS
        : (at / allSteps + (Math.min(travelled / allTravel, 1) || 0)) / 2;
    const place = (turns: number, out: number): string => {
      const radius = rim * (INNER + (OUTER - INNER) * out);
      const radians = 2 * Math.PI * turns;
      return `${(radius * Math.cos(radians)).toFixed(1)} ${(-radius * Math.sin(radians)).toFixed(1)}`;
    };

    // The trail is drawn from the needle backwards, so that it can stop where it reaches the middle.
    let [turns, out] = [angle, outwards(step, travel)];
    let side: keyof typeof paths | undefined;
    for (let index = last; index >= 0 && out >= 0; index--) {
      const [nextTurns, nextOut] = [angleInTurns[index]!, outwards(steps[index]!, this.#travel[index]!)];
      const direction = nextTurns === turns ? (side ?? "rising") : nextTurns < turns ? "rising" : "falling";
      if (direction !== side) paths[(side = direction)] += `M${place(turns, out)}`;
      const strokes = Math.ceil(Math.abs(nextTurns - turns) / TURNS_PER_STROKE) || 1;
      for (let stroke = 1; stroke <= Math.min(strokes, WHOLE_TURNS / TURNS_PER_STROKE); stroke++) {
        const along = out + ((nextOut - out) * stroke) / strokes;
        if (along < -1e-9) break;
        paths[direction] += `L${place(turns + ((nextTurns - turns) * stroke) / strokes, along)}`;
      }
      [turns, out] = [nextTurns, nextOut];
    }
    return paths;
  }
}
