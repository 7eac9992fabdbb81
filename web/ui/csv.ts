/** Users' text as a cell. A spreadsheet would run one that starts like a formula, so that gets an apostrophe first. */
export function textCell(text: string): string {
  return `"${text.replaceAll('"', '""').replace(/(^|[;\t])(?=\s*[=+\-@＝＋－＠])/g, "$1'")}"`;
}

/** The remarks are comments after the last row. */
export function csvFile(rows: string, remarks: readonly string[] = []): Blob {
  const text = rows + remarks.map((remark) => `${textCell(`# ${remark}`)}\r\n`).join("");
  // Excel needs the byte-order mark to read anything beyond ASCII.
  return new Blob([/[^\0-\x7f]/.test(text) ? "\ufeff" : "", text], { type: "text/csv" });
}
