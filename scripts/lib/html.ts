// The pages that are made from index.html.
import { readFileSync } from "node:fs";
import { SINGLE_FILE } from "../../web/page/share/single-file.ts";

/** What index.html says when it is opened from disk. */
export const NOT_SERVED = /<dialog id="not-served".*?<\/dialog>/s;

/** The text of index.html with these parts replaced, each of which it must have. */
export function editPage(edits: [part: RegExp, replace: (found: string) => string][]): string {
  return edits.reduce(
    (page, [part, replace]) => {
      if (!part.test(page)) throw new Error(`index.html has nothing that matches ${part}.`);
      return page.replace(part, replace);
    },
    readFileSync("index.html", "utf8"),
  );
}

export function sitePage(): string {
  const notice = `<dialog id="not-served" open>
      <h2>Open <a href="${SINGLE_FILE}">${SINGLE_FILE}</a> instead</h2>
      <p>It lies beside this file, and is all of Linkscope in one. It needs no server and no network.</p>
      <p>This file, index.html, works only from a web server.</p>
    </dialog>`;
  return editPage([[NOT_SERVED, () => notice]]);
}
