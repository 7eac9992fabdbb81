import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function loadAxe(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(SOURCE);
}

/** What axe finds wrong with the figure. */
export async function violations(page) {
  await loadAxe(page);
  const found = await page.evaluate(
    async () => (await window.axe.run("link-scope", { resultTypes: ["violations"] })).violations,
  );
  return found.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html.slice(0, 120)}`));
}
