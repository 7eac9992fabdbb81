// What is said of a link's type. A name only ever "matches", and "proved" is kept for what is.
import type { CertifiedType, LinkType, SeparableBy } from "../../api/index.ts";
import { curveName, isDoubted } from "../../state/scene.ts";
import type { Store } from "../../state/store.ts";
import { plural } from "../../ui/format.ts";
import { type Finding, subjectOf } from "./identifier.ts";

const MAX_TITLES = 3;

export interface Claim {
  claim: string;
  reason: string;
}

type Known = Exclude<LinkType, { status: "intersecting" }>;

function listed(words: readonly string[], last: string): string {
  return words.length > 1 ? `${words.slice(0, -1).join(", ")} ${last} ${words.at(-1)}` : (words[0] ?? "");
}

export function namesOf(store: Store): string[] {
  return subjectOf(store).map((index) => curveName(store.curves, index));
}

function matches({ titles }: Pick<CertifiedType, "titles">, most = Infinity): string {
  const shown = titles.length > most ? [...titles.slice(0, most - 1), `${titles.length - most + 1} others`] : titles;
  return titles.length > 0 ? `Matches ${listed(shown, "and")}.` : "Matches nothing in the table.";
}

const OTHER_IMAGES = "Other periodic images may still hold them together.";

function proved(found: Known, { scene, cell }: Store): string {
  const knotted = found.status === "certified" ? found.knotted : undefined;
  const lead = isDoubted(scene) ? "Proved for the curves as read:" : "Proved:";
  if (knotted !== undefined) return `${lead} this loop ${knotted ? "is knotted" : "is not knotted"}.`;
  if (found.separable && cell) return `${lead} the two images shown can be pulled apart. ${OTHER_IMAGES}`;
  if (found.separable !== undefined)
    return `${lead} these loops ${found.separable ? "can" : "cannot"} be pulled apart.`;
  if (found.status !== "certified") return "";
  return `Whether ${found.loops.length > 1 ? "these loops can be pulled apart" : "it is knotted"} is not proved.`;
}

/** One plain line. */
export function summary(store: Store, finding: Finding): string {
  switch (finding.status) {
    case "waiting":
      return "";
    case "stopped":
      return "The link was not identified.";
    case "open":
      return "An open curve has no knot or link type.";
    case "chain":
      return "A weighted chain has no knot or link type.";
    case "rounded":
      return "Two strands of these periodic images are within rounding of each other, so no type is proved.";
    case "intersecting": {
      const [a, b] = finding.curves.map((index) => namesOf(store)[index]);
      return `${finding.curves[0] === finding.curves[1] ? `${a} touches itself` : `${a} touches ${b}`}, so there is no link type.`;
    }
    default: {
      const names = namesOf(store);
      const subject = names.length < store.curves.length ? `For ${listed(names, "and")}: ` : "";
      const name = finding.status === "certified" ? matches(finding, MAX_TITLES) : "Too complex to name.";
      return `${subject}${subject ? name[0]!.toLowerCase() + name.slice(1) : name} ${proved(finding, store)}`.trim();
    }
  }
}

const REASONS: Record<SeparableBy, string> = {
  pieces: "Their diagram simplifies to separate pieces.",
  linking: "Linking numbers other than 0 connect them all.",
  conway: "The Conway polynomial is not 0, as it would be if they could.",
  alternating: "They have a connected diagram that is reduced and alternating.",
};

export function separation(found: Known, names: string[], inBox: boolean): Claim[] {
  if (names.length < 2) return [];
  if (inBox && found.separable)
    return [{ claim: "The two images shown can be pulled apart.", reason: `${REASONS.pieces} ${OTHER_IMAGES}` }];
  if (!found.separableBy) {
    return [
      {
        claim: "Not proved: whether they can be pulled apart.",
        reason: "The diagram stays in one piece, and nothing shows that it must.",
      },
    ];
  }
  const pieces = found.status === "certified" && found.separable && names.length > 2 ? found.pieces : [];
  const parts = pieces.map((piece) => piece.map((index) => names[index]).join(" with ")).join("; ");
  return [
    {
      claim: `The loops ${found.separable ? "can" : "cannot"} be pulled apart${parts && `: ${parts}`}.`,
      reason: REASONS[found.separableBy],
    },
  ];
}

function knotting({ loops }: CertifiedType, names: string[]): Claim[] {
  const plain = names.filter((_, index) => loops[index]!.knotted === false);
  const others = loops.flatMap((loop, index): Claim[] => {
    const name = loops.length > 1 ? names[index]! : "The loop";
    if (loop.knotted) {
      return [
        {
          claim: `${name} is knotted.`,
          reason: `Its polynomial is not 1.${loops.length > 1 ? ` ${matches(loop)}` : ""}`,
        },
      ];
    }
    const reason = "Its polynomial is 1, but its diagram keeps some crossings.";
    return loop.knotted === undefined
      ? [{ claim: `Not proved: whether ${loops.length > 1 ? name : "it"} is knotted.`, reason }]
      : [];
  });
  if (plain.length === 0) return others;
  const claim =
    others.length > 0
      ? `Not knotted: ${listed(plain, "and")}.`
      : loops.length > 1
        ? "No loop is knotted."
        : "The loop is not knotted.";
  return [
    ...others,
    { claim, reason: `${loops.length > 1 ? "By itself, each" : "Its diagram"} simplifies to no crossing.` },
  ];
}

/** Each claim with its reason. */
export function claimsOf(found: Known, names: string[], inBox: boolean): Claim[] {
  if (found.status === "uncertified") {
    return [
      { claim: "Too complex to name.", reason: `${found.reason.replace(/^i/, "I")}.` },
      ...separation(found, names, inBox),
    ];
  }
  const table = "The table has the prime knots to 10 crossings, the prime links to 9, and their sums.";
  const crossings = `Its diagram simplifies to ${found.pd.length > 0 ? plural(found.pd.length, "crossing") : "no crossing"}.`;
  const naming =
    found.names.length === 0
      ? table
      : found.pd.length > 0
        ? "Other links can have the same polynomial, so a name is not proved."
        : "";
  const claims = [{ claim: matches(found), reason: `${crossings} ${naming}` }, ...separation(found, names, inBox)];
  if (found.milnor !== undefined) {
    claims.push({
      claim: `Milnor's triple number is ${found.milnor > 0 ? "±" : ""}${found.milnor}.`,
      reason: "Each pair has Lk = 0, and then its square is Conway's coefficient of z⁴.",
    });
  }
  claims.push(...knotting(found, names));
  if (found.chiral) {
    const claim = `It differs from its mirror image${names.length > 1 ? ", given the loops' directions" : ""}.`;
    claims.push({ claim, reason: "The two have different HOMFLY-PT polynomials." });
  }
  return claims;
}
