// Share links and autosaves, as tests reach them.
import { readFileSync } from "node:fs";
import { press } from "./drawing.js";
import { solved } from "./figure.js";

export const KEY = "linkscope.autosave";
export const fixture = (name) => readFileSync(new URL(`../fixtures/stored/${name}`, import.meta.url), "utf8").trim();
export const LINK = fixture("link-1.txt");
export const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);

export async function reload(page) {
  await page.reload();
  await solved(page);
}

/** Another tab of the same browser. */
export async function openTab(page, ending = "") {
  const tab = await page.context().newPage();
  await tab.goto(page.url().replace(/[?#].*/, "") + ending);
  await solved(tab);
  return tab;
}

export async function reverseACurve(page) {
  await press(page, "Edit");
  await press(page, "Reverse");
}
