import { isDuplexSelected } from "../../state/duplex.ts";
import { curveName, isDoubted } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { formatCount, formatFixed, radiusAbout } from "../../ui/format.ts";

export interface Wording {
  tone: "certified" | "uncertified" | "intersecting" | "waiting";
  /** Only a proved number stands here. */
  headline: string;
  explanation: string;
}

const MAX_DECIMALS = 4;
/** A value stands after "=" only if it is proved to be this near to its digits. */
const EQUAL_WITHIN = 1e-7;

export interface Bounded {
  value: number;
  errorBound: number;
}

/** "= 0.0000" or "≈ 3.3541", with no more decimals than the bound supports, and how far the truth can be from that. */
export function rounded({ value, errorBound }: Bounded): { text: string; radius: number } {
  const decimals = Math.max(0, Math.min(MAX_DECIMALS, Math.floor(-Math.log10(errorBound))));
  const digits = formatFixed(value, decimals);
  const radius = radiusAbout(digits, value, errorBound);
  return { text: `${radius < EQUAL_WITHIN ? "=" : "≈"} ${digits}`, radius };
}

function waiting({ curves, halted, notices, epoch }: Store): Wording {
  if (curves.length === 0 && (epoch > 0 || notices.tasks.length === 0))
    return { tone: "waiting", headline: "No curves yet", explanation: "" };
  return { tone: "waiting", headline: halted ? "Not computed" : "Computing…", explanation: "" };
}

/** Biologists take both strands of a duplex to run the same way. */
function asBiologistsCount(value: number): string {
  const given = `With the directions in the file, which the dial and the link matrix use, it is ${formatFixed(value)}.`;
  return `The strands of DNA run opposite ways. This Lk counts both as running the same way, as biologists do. ${given}`;
}

const OPEN_PAIR = "A curve is open, so this need not be a whole number.";
const OPEN_DUPLEX =
  "A strand is open, so there is no linking number. The Gauss integral has the other sign, as the strands run opposite ways.";
const ONE_STRAND =
  " This is one strand of DNA, whose own winding counts too. Select both strands for the writhe of their axis.";

const isStrand = ({ scene, selection }: Store): boolean => scene.duplexes.some((pair) => pair.includes(selection.a));

/** In a periodic box a pair has a number for each image. */
function whichImages({ cell, matrix, matrixPlace }: Store): string {
  const [i, j] = matrixPlace.sort((x, y) => x - y);
  const count = matrix?.pairs.filter((pair) => pair.i === i && pair.j === j).length ?? 0;
  return cell && count > 1 ? `These curves meet in ${count} periodic images. This is for the one shown.` : "";
}

export function sealText({ scene }: Store): string {
  return isDoubted(scene) ? "certified for the curves as read" : "certified";
}

/** What is said about the selection, on the screen and aloud. */
export function wording(store: Store): Wording {
  const { result, selected, selection, curves } = store;
  if (!result) return waiting(store);
  const single = selected.length === 1;
  const open = selected.some((curve) => !curve.closed);
  const symbol = single ? "Writhe" : open ? "Gauss integral" : "Linking number";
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
    return { tone, headline: `${symbol} not proved`, explanation: reason + estimate };
  }
  if (!single && !open && isDuplexSelected(store) && result.value !== 0) {
    const explanation = `${asBiologistsCount(result.value)} ${whichImages(store)}`.trim();
    return { tone, headline: `DNA’s Lk = ${formatFixed(-result.value)}`, explanation };
  }
  if (!single && !open) {
    // The line on the link's type says whether they are.
    const zero =
      result.value === 0 && !store.layout.panels.includes("identify") ? "Even so, the loops may be tangled." : "";
    const explanation = [zero, whichImages(store)].filter(Boolean).join(" ");
    return { tone, headline: `${symbol} ${formatFixed(result.value)}`, explanation };
  }
  const explanation = single
    ? `It measures how the curve coils about itself.${isStrand(store) ? ONE_STRAND : ""}`
    : `${isDuplexSelected(store) ? OPEN_DUPLEX : OPEN_PAIR}${store.cell ? " It is for the nearest image only." : ""}`;
  return { tone, headline: `${symbol} ${rounded(result).text}`, explanation };
}

/** The selected curves' numbers, if the scene has others and so they must be named. */
export function namedCurves({ curves, selected, selection: { a, b } }: Store): number[] {
  return curves.length > selected.length ? (b === undefined ? [a] : [a, b]) : [];
}

/** The verdict as one sentence. */
export function spokenVerdict(store: Store): string {
  const { tone, headline } = wording(store);
  if (tone !== "certified") return headline;
  const names = namedCurves(store).map((index) => curveName(store.curves, index));
  return `${headline}, ${sealText(store)}${names.length > 0 ? `, for ${names.join(" and ")}` : ""}`;
}
