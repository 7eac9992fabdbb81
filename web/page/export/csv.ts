/** A cell of text. A spreadsheet would run one that starts like a formula, so that gets an apostrophe first. */
export function textCell(text: string): string {
  const inert = /^\s*[=+\-@＝＋－＠]|^[\t\r\n]/.test(text) ? `'${text}` : text;
  // Where the semicolon or the tab separates cells, a formula could start after one.
  return /[",;\t\r\n]/.test(inert)
    ? `"${inert.replaceAll('"', '""').replace(/([;\t]\s*)(?=[=+\-@])/g, "$1'")}"`
    : inert;
}

export function csvFile(lines: readonly string[]): Blob {
  // Excel needs the byte-order mark to read anything beyond ASCII.
  const mark = lines.some((line) => /[^\0-\x7f]/.test(line)) ? "\ufeff" : "";
  return new Blob([mark, lines.join("\r\n"), "\r\n"], { type: "text/csv" });
}
