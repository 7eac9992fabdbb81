// What the text, the CSV and the comparison say alike.
import type { LinkType, Result, Shift } from "../../web/api/index.ts";
import type { FrameReport } from "./measure.ts";

const MAX_DECIMALS = 6;

export function listed(words: readonly string[]): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} and ${words.at(-1)}` : (words[0] ?? "");
}

const repeatedNames = new WeakMap<FrameReport["curves"], Set<string>>();

/** Curves of one name are told apart by their places, counted from 1. */
function nameOf(curves: FrameReport["curves"], index: number): string {
  if (!repeatedNames.has(curves)) {
    const sorted = curves.map(({ name }) => name).sort();
    repeatedNames.set(curves, new Set(sorted.filter((name, at) => name === sorted[at + 1])));
  }
  const { name } = curves[index]!;
  return repeatedNames.get(curves)!.has(name) ? `${name} #${index + 1}` : name;
}

/** "A and B", "A and its own image [1, 0, 0]". */
export function subjectText(
  { curves }: Pick<FrameReport, "curves">,
  indices: readonly number[],
  shift?: Shift,
): string {
  const names = indices.map((index, at) =>
    at === 1 && index === indices[0] ? "its own image" : nameOf(curves, index),
  );
  return listed(names) + (shift?.some(Boolean) ? ` [${shift.join(", ")}]` : "");
}

/** A real value with no more decimals than its bound supports. */
export function rounded({ value, errorBound }: { value: number; errorBound: number }): string {
  const decimals = Math.max(0, Math.min(MAX_DECIMALS, Math.floor(-Math.log10(errorBound))));
  return value.toFixed(decimals).replace(/^-(?=[0.]+$)/, "");
}

/** Why there is no number. An estimate is never shown. */
export function whyNot(result: Exclude<Result, { status: "certified" }>): string {
  return result.status === "intersecting" ? `segments ${result.segments.join(" and ")} touch` : result.reason;
}

/** A name only ever matches, and "proved" is kept for what is. */
export function typeText(type: LinkType): string {
  if (type.status === "intersecting") return `no type: ${whyNot(type)}`;
  const named = type.status === "certified";
  const titles = named
    ? type.titles.map((title, k) => (title === type.names[k] ? title : `${type.names[k]} (${title})`))
    : [];
  const claims = [named ? `matches ${listed(titles) || "nothing in the table"}` : `not named: ${type.reason}`];
  if (named && type.knotted !== undefined) claims.push(`proved ${type.knotted ? "knotted" : "not knotted"}`);
  if (type.separable !== undefined) claims.push(`proved ${type.separable ? "separable" : "not separable"}`);
  return claims.join("; ");
}
