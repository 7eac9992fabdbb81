import type { Point } from "../../../api/trace-types.ts";
import type { Curve } from "../../../api/types.ts";

export interface Slider {
  label: string;
  min: number;
  max: number;
  /** With a step of 1, only whole numbers are accepted. */
  step: number;
  initial: number;
}

export type Parameters = Record<string, number>;

export interface Example<Name extends string = string> {
  id: string;
  title: string;
  /** What to notice in it, in a sentence or two. */
  caption: string;
  sliders: Record<Name, Slider>;
  /** Every example is laid out to be seen from +z, with y up. */
  build(values: Record<Name, number>): Curve[];
  /** Lines that are drawn with the curves, but are none of them. */
  guides?(values: Record<Name, number>): Guide[];
  /** The view that opens with it in the gallery. */
  panel?: string;
}

export interface Guide {
  points: Point[];
  /** A named one is dashed, and has its name at its first point. */
  name?: string;
}

/** Ties the names that `build` reads to those of the sliders. */
export const example = <Name extends string>(definition: Example<Name>): Example => definition;

export const slider = (label: string, min: number, max: number, initial: number, step = 1): Slider => ({
  label,
  min,
  max,
  step,
  initial,
});

/** A value for every slider: the given one, or else the initial one. Throws on a name or value that no slider has. */
export function valuesOf({ id, sliders }: Example, given: Parameters = {}): Parameters {
  for (const [name, value] of Object.entries(given)) {
    const range = Object.hasOwn(sliders, name) ? sliders[name] : undefined;
    if (!range) {
      throw new Error(`The example "${id}" has no parameter "${name}". It has: ${Object.keys(sliders).join(", ")}.`);
    }
    const whole = range.step === 1;
    if (!(value >= range.min && value <= range.max) || (whole && !Number.isInteger(value))) {
      const kind = whole ? "a whole number" : "a number";
      throw new Error(`In the example "${id}", "${name}" must be ${kind} from ${range.min} to ${range.max}.`);
    }
  }
  return Object.fromEntries(Object.entries(sliders).map(([name, { initial }]) => [name, given[name] ?? initial]));
}

export type { Point };

/** The points of a 2π-periodic formula at equal steps of t. */
export function sample(count: number, formula: (t: number) => Point): Point[] {
  return Array.from({ length: count }, (_, index) => formula((2 * Math.PI * index) / count));
}
