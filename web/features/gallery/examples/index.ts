import type { Curve } from "../../../api/types.ts";
import { type Example, type Parameters, valuesOf } from "./example.ts";
import { positiveHopf } from "./hopf.ts";

export type { Example, Parameters, Slider } from "./example.ts";

/** An example with its sliders' values. */
export interface Exhibit {
  example: Example;
  values: Parameters;
}

export const DEFAULT_EXAMPLE = "hopf";
/** The page opens on it with enough segments to look round. */
export const OPENING_SEGMENTS = 63;

/** Every example, in the gallery's order. */
export async function listExamples(): Promise<readonly Example[]> {
  return (await import("./catalogue.ts")).catalogue;
}

/** The example, and its sliders' values, that an address such as `hopf` or `torus?p=2&q=8` stands for. */
export function resolveExample(examples: readonly Example[], address: string, parameters: Parameters = {}): Exhibit {
  const [id, query] = address.trim().split("?");
  const example = examples.find((candidate) => candidate.id === id);
  if (!example) {
    throw new Error(`There is no example "${id}". There are: ${examples.map((each) => each.id).join(", ")}.`);
  }
  const written = [...new URLSearchParams(query)].map(([name, text]) => [name, text.trim() ? +text : NaN] as const);
  return { example, values: valuesOf(example, { ...Object.fromEntries(written), ...parameters }) };
}

export async function isExample(address: string): Promise<boolean> {
  return address === DEFAULT_EXAMPLE || (await listExamples()).some(({ id }) => id === address.trim().split("?")[0]);
}

/** As `resolveExample`, loading the catalogue only if it is needed. */
export async function findExample(address: string, parameters?: Parameters): Promise<Exhibit> {
  return resolveExample(address === DEFAULT_EXAMPLE ? [positiveHopf()] : await listExamples(), address, parameters);
}

/** The curves of an example. Rejects, naming the choices, if there is no such example or parameter. */
export async function loadExample(address: string, parameters?: Parameters): Promise<Curve[]> {
  const { example, values } = await findExample(address, parameters);
  return example.build(values);
}
