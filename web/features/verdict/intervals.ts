// Real values with their bounds. Each interval that is written holds the truth.
import type { Result } from "../../api/types.ts";
import { formatBound, formatFixed, radiusAbout } from "../../ui/format.ts";
import { type Bounded, rounded } from "./wording.ts";

const MAX_DECIMALS = 17;

/** The digits of a real value that its bound supports, with that bound. */
export function inFull({ value, errorBound }: Bounded): string {
  const decimals = Math.max(0, Math.min(MAX_DECIMALS, Math.ceil(-Math.log10(errorBound))));
  const digits = formatFixed(value, decimals).replace(/(\.\d*[1-9])0+$|\.0+$/, "$1");
  return `${digits} ± ${formatBound(radiusAbout(digits, value, errorBound)).replaceAll(" ", "\u00a0")}`;
}

/** A curve's writhe, for a line of its own. */
export function writheText(result: Result | undefined): { value: string; bound: string } {
  if (!result) return { value: "Wr = …", bound: "" };
  if (result.status === "intersecting") return { value: "touches itself", bound: "" };
  if (result.status === "uncertified") return { value: "Wr not proved", bound: "" };
  const { text, radius } = rounded(result);
  return { value: `Wr ${text}`, bound: `± ${formatBound(radius)}` };
}
