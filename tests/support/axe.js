import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const SOURCE = readFileSync(createRequire(import.meta.url).resolve("axe-core/axe.min.js"), "utf8");

export async function loadAxe(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(SOURCE);
}
