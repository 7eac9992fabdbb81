// A frame's report as lines of text, of JSON or of CSV.
import type { Result } from "../../web/api/index.ts";
import { textCell } from "../../web/page/export/csv.ts";
import { plural } from "../../web/ui/format.ts";
import { printable } from "../text.ts";
import type { Arguments } from "./arguments.ts";
import { areClosed, type FrameReport } from "./measure.ts";
import { rounded, subjectText, typeText, whyNot } from "./wording.ts";

/** A longer name does not push the numbers of the others aside. */
const MAX_ALIGNED = 40;
const CSV_HEADER = "frame,quantity,i,j,name_i,name_j,shift_a,shift_b,shift_c,status,value,error_bound,note";

function asText(report: FrameReport): string[] {
  const { frame, curves, pairs, types = [], doubts } = report;
  const seal = doubts.length > 0 ? "certified for the curves as read" : "certified";
  const resultText = (symbol: string, result: Result): string => {
    if (result.status !== "certified")
      return `${symbol} ${result.status === "intersecting" ? "undefined" : "not proved"}: ${whyNot(result)}`;
    return `${symbol} ${symbol === "Lk" ? `= ${result.value}` : `≈ ${rounded(result)}`}  ${seal}`;
  };
  const rows: [subject: string, text: string][] = [];
  for (const pair of pairs) {
    const text = resultText(areClosed(report, pair) ? "Lk" : "Gauss integral", pair);
    rows.push([
      subjectText(report, [pair.i, pair.j], pair.shift),
      pair.nearestImageOnly ? `${text}, nearest image only` : text,
    ]);
  }
  for (const [index, { kind, writhe }] of curves.entries()) {
    const name = subjectText(report, [index]);
    if (writhe) rows.push([kind === "open" ? `${name} (open)` : name, resultText("Wr", writhe)]);
  }
  for (const { curves: indices, shift, type } of types)
    rows.push([subjectText(report, indices, shift), typeText(type)]);

  const width = rows.reduce((most, [{ length }]) => (length <= MAX_ALIGNED ? Math.max(most, length) : most), 0);
  const closed = pairs.filter((pair) => areClosed(report, pair));
  const linked = closed.filter(({ status }) => status === "certified").length;
  const counts = [plural(curves.length, "curve"), plural(linked, "linked pair")];
  if (linked < closed.length) counts.push(`${plural(closed.length - linked, "pair")} with no number`);
  const heading = `Frame ${frame + 1}: ${counts.join(", ")}`;
  return [heading, ...rows.map(([subject, text]) => printable(`  ${subject.padEnd(width)}  ${text}`))];
}

function asCsv(report: FrameReport): string[] {
  const { frame, curves, pairs, types = [], doubts } = report;
  const row = (
    quantity: string,
    indices: number[],
    shift: number[] | undefined,
    ...rest: (string | number)[]
  ): string => {
    const [i, j] = indices.length <= 2 ? indices : [];
    const names = [i, j].map((index) => (index === undefined ? "" : textCell(curves[index]!.name)));
    return [frame, quantity, i, j, ...names, ...(shift ?? ["", "", ""]), ...rest].join(",");
  };
  const cellsOf = (result: Result, note = ""): (string | number)[] =>
    result.status === "certified"
      ? [result.status, result.value, result.errorBound, note]
      : [result.status, "", "", textCell(whyNot(result))];
  return [
    ...pairs.map((pair) => {
      const cells = cellsOf(pair, pair.nearestImageOnly && "nearest image only");
      return row(areClosed(report, pair) ? "lk" : "gauss", [pair.i, pair.j], pair.shift, ...cells);
    }),
    ...curves.flatMap(({ writhe }, index) => (writhe ? row("writhe", [index], undefined, ...cellsOf(writhe)) : [])),
    ...types.map(({ curves: indices, shift, type }) =>
      row("type", indices, shift, type.status, "", "", textCell(typeText(type))),
    ),
    ...doubts.map((doubt) => row("doubt", [], undefined, "", "", "", textCell(doubt))),
  ];
}

export function linesOf(report: FrameReport, format: Arguments["format"], isFirst: boolean): string[] {
  if (format === "json") return [JSON.stringify(report)];
  return format === "text" ? asText(report) : [...(isFirst ? [CSV_HEADER] : []), ...asCsv(report)];
}
