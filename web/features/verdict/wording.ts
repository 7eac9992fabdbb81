import type { Result } from "../../api/types.ts";
import { curveName } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { formatBound, formatCount, formatFixed, radiusAbout } from "../../ui/format.ts";

export interface Wording {
  tone: "certified" | "uncertified" | "intersecting" | "waiting";
  /** Only a proved number stands here. */
  headline: string;
  explanation: string;
}

const MAX_DECIMALS = 4;
/** A value stands after "=" only if it is proved to be this near to its digits. */
const EQUAL_WITHIN = 1e-7;

interface Bounded {
  value: number;
  errorBound: number;
}

/** "= 0.0000" or "≈ 3.3541", with no more decimals than the bound supports, and how far the truth can be from that. */
function rounded({ value, errorBound }: Bounded): { text: string; radius: number } {
  const decimals = Math.max(0, Math.min(MAX_DECIMALS, Math.floor(-Math.log10(errorBound))));
  const digits = formatFixed(value, decimals);
  const radius = radiusAbout(digits, value, errorBound);
  return { text: `${radius < EQUAL_WITHIN ? "=" : "≈"} ${digits}`, radius };
}

/** Every digit of a real value, with its bound. */
export function inFull({ value, errorBound }: Bounded): string {
  const digits = String(value).replaceAll("-", "−");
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

function waiting({ curves, halted, notices, epoch }: Store): Wording {
  if (curves.length === 0 && (epoch > 0 || notices.tasks.length === 0))
    return { tone: "waiting", headline: "No curves yet", explanation: "" };
  return { tone: "waiting", headline: halted ? "Not computed" : "Computing…", explanation: "" };
}

/** Biologists take both strands of a duplex to run the same way. */
function asQuoted({ scene, selection: { a, b } }: Store, value: number): string {
  if (!scene.duplexes.some((pair) => pair.includes(a) && pair.includes(b!))) return "";
  return `These strands of DNA run opposite ways. As biologists quote it, Lk = ${formatFixed(-value)}.`;
}

/** In a periodic box a pair has a number for each image. */
function whichImages({ cell, filed, matrix, selection: { a, b } }: Store): string {
  const [i, j] = [a, filed.curves[b!] ? b! : a].sort((x, y) => x - y);
  const count = matrix?.pairs.filter((pair) => pair.i === i && pair.j === j).length ?? 0;
  if (!cell) return "";
  return count > 1 ? `These curves meet in ${count} periodic images. This is for the one shown.` : "";
}

export function sealText({ scene }: Store): string {
  return scene.doubts.length > 0 ? "certified for the curves as read" : "certified";
}

/** What is said about the selection, on the screen and aloud. */
export function wording(store: Store): Wording {
  const { result, selected, selection, curves } = store;
  if (!result) return waiting(store);
  const single = selected.length === 1;
  const open = selected.some((curve) => !curve.closed);
  const symbol = single ? "Wr" : open ? "Gauss integral" : "Lk";
  const tone = result.status;

  if (result.status === "intersecting") {
    const [first, second] = result.segments.map(formatCount);
    const [a, b] = [curveName(curves, selection.a), curveName(curves, selection.b ?? 0)];
    return single
      ? {
          tone,
          headline: "The curve touches itself, so it has no writhe",
          explanation: `Segments ${first} and ${second} meet.`,
        }
      : {
          tone,
          headline: "The curves touch, so they have no linking number",
          explanation: `Segment ${first} of ${a} meets segment ${second} of ${b}.`,
        };
  }
  if (result.status === "uncertified") {
    const estimate = Number.isFinite(result.estimate)
      ? ` The estimate ${formatFixed(result.estimate, 2)} may be wrong.`
      : "";
    const reason = result.reason.replace(/^./, (first) => first.toUpperCase()).replace(/\.?$/, ".");
    return { tone, headline: `${symbol} is not proved`, explanation: reason + estimate };
  }
  if (!single && !open) {
    // The line on the link's type says whether they are.
    const zero =
      result.value === 0 && !store.layout.panels.includes("identify") ? "Loops with Lk = 0 may still be tangled." : "";
    const explanation = [zero, asQuoted(store, result.value), whichImages(store)].filter(Boolean).join(" ");
    return { tone, headline: `Lk = ${formatFixed(result.value)}`, explanation };
  }
  const meaning = single
    ? "The writhe measures coiling, and is twice the dial's turns."
    : `A curve is open, so this need not be a whole number.${store.cell ? " It is for the nearest image only." : ""}`;
  return {
    tone,
    headline: `${symbol} ${rounded(result).text}`,
    explanation: `${meaning} In full it is ${inFull(result)}.`,
  };
}

/** The verdict as one sentence. */
export function spokenVerdict(store: Store): string {
  const { tone, headline } = wording(store);
  return tone === "certified" ? `${headline}, ${sealText(store)}` : headline;
}
