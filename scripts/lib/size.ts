// What a visitor downloads, held against the budgets.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";

export interface Budget {
  purpose: string;
  kilobytes: number;
  /** Files, or chunks by the name before their hash. What they import statically is counted with them. */
  roots: string[];
}

const FIRST_PANELS = ["stage", "verdict", "dial", "curves", "matrix", "frames", "transport"];

const FIGURE = ["element.js", "figure", ...FIRST_PANELS.map((name) => `${name}.panel`), "compute.wasm", "render.wasm"];

/** The browser tests check that nothing else is fetched. */
export const BUDGETS = {
  link: {
    purpose: "link alone, with its workers",
    kilobytes: 130,
    roots: ["index.js", "pool", "threads", "compute.worker.js", "compute.wasm"],
  },
  figure: { purpose: "a first figure from an example", kilobytes: 260, roots: FIGURE },
  file: {
    purpose: "a first figure from a table, JSON or a scene",
    kilobytes: 450,
    roots: [...FIGURE, "sources", "scene.wasm"],
  },
} satisfies Record<string, Budget>;

export function filesOf({ roots }: Budget, folder = "dist"): string[] {
  const all = readdirSync(folder);
  const files = new Set(
    roots.flatMap((root) => {
      const found = all.filter((name) => name === root || name.replace(/-[a-f\d]{8}\.js$/, "") === root);
      if (found.length === 0) throw new Error(`The size budget names ${root}, which the build did not write.`);
      return found;
    }),
  );
  for (const name of files) {
    const code = name.endsWith(".js") ? readFileSync(join(folder, name), "utf8") : "";
    for (const [, imported] of code.matchAll(/\b(?:from|import) ?"\.\/([^"]+)"/g)) files.add(imported!);
  }
  return [...files];
}

export function gzippedKilobytes(files: string[], folder = "dist"): number {
  return files.reduce((sum, name) => sum + gzipSync(readFileSync(join(folder, name))).length, 0) / 1000;
}

export function checkBudget(budget: Budget, folder = "dist"): string {
  const size = gzippedKilobytes(filesOf(budget, folder), folder);
  const line = `${size.toFixed(1)} KB gzipped for ${budget.purpose}, of at most ${budget.kilobytes}`;
  if (size > budget.kilobytes) throw new Error(`Over budget: ${line}.`);
  return line;
}
