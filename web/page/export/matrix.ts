// The link matrix as a file. Neither form ever holds a number that is not proved.
import type { LinkMatrix, Result } from "../../api/types.ts";
import { curveName, type SceneCurve } from "../../state/scene.ts";
import { formatCount } from "../../ui/format.ts";
import { csvFile, textCell } from "./csv.ts";

/** A square table grows with the square of this. */
const MAX_TABLE_CURVES = 3000;

function cell(result: Result): string {
  return result.status === "certified" ? String(result.value) : result.status;
}

export function whyNoTable(curves: readonly SceneCurve[]): string | undefined {
  if (curves.length <= MAX_TABLE_CURVES) return undefined;
  return `A table holds at most ${formatCount(MAX_TABLE_CURVES)} curves. The report lists any number of pairs.`;
}

/** The symmetric table, with the curves' names along both sides and an empty diagonal. */
export function matrixCsv(curves: readonly SceneCurve[], { pairs }: LinkMatrix): Blob {
  const names = curves.map((_, index) => textCell(curveName(curves, index)));
  const table = names.map((_, i) => names.map((_, j): string => (i === j ? "" : "0")));
  for (const pair of pairs) table[pair.i]![pair.j] = table[pair.j]![pair.i] = cell(pair);
  return csvFile([["curve", ...names], ...table.map((row, i) => [names[i], ...row])].map((row) => row.join(",")));
}

export function whyNoTriplets(curves: readonly SceneCurve[]): string | undefined {
  return curves.every(({ closed }) => closed) ? undefined : "The verifycurves form is for closed curves only.";
}

/** The certificate of `verifycurves`: the number of curves, then `i,j,Lk` for each linked pair, counted from 0. */
export function matrixTriplets(curves: readonly SceneCurve[], { pairs }: LinkMatrix): Blob {
  const lines = pairs.map((pair) => {
    if (pair.status === "certified") return `${pair.i},${pair.j},${pair.value}\n`;
    const names = `${curveName(curves, pair.i)} and ${curveName(curves, pair.j)}`;
    throw new Error(`${names} have no linking number, which the verifycurves form cannot say. The CSV table can.`);
  });
  return new Blob([`${curves.length}\n`, lines.join("")], { type: "text/plain" });
}
