// The manual's pages and their code. `<!-- not run -->` on the line above a block marks it as a fragment.
import { existsSync, readdirSync, readFileSync } from "node:fs";

export const PAGES = ["README.md", ...readdirSync("docs").map((name) => `docs/${name}`)].filter(
  (path) => path.endsWith(".md") && existsSync(path),
);

export const blocks = PAGES.flatMap((page) => {
  const text = readFileSync(page, "utf8");
  const found = text.matchAll(/(?<!<!-- not run -->\n\n?)^```(\w+)\n(.*?)^```\n(?:\n((?:> [^\n]*\n)+))?/gms);
  return Array.from(found, ({ index, 1: language, 2: code, 3: quote }) => ({
    place: `${page}:${text.slice(0, index).split("\n").length}`,
    language,
    code,
    quote: quote?.replace(/^> /gm, "").replaceAll("\n", " ").trim(),
  }));
});
