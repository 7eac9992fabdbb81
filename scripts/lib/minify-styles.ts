import { transformSync } from "esbuild";
import type { Plugin } from "rolldown";

/** A template with Lit's `css` tag, or after a comment that says so, and with no substitution or escape. */
const STYLE_SHEET = /(?<=\bcss(?: \*\/ )?`)[^`$\\]*(?=`)/g;

/** The minifier of scripts leaves the style sheets in them as they were written, comments included. */
export function minifyStyles(target: string[]): Plugin {
  const minify = (sheet: string): string =>
    transformSync(sheet, { loader: "css", target, minify: true, charset: "utf8" }).code.trim().replaceAll("\\", "\\\\");
  return {
    name: "minify-styles",
    transform: { filter: { id: /\.ts$/, code: "css" }, handler: (code) => code.replace(STYLE_SHEET, minify) },
  };
}
