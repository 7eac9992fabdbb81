import { settled } from "./figure.js";

/** What the first figure says that its link is, once it has settled. */
export async function lineOnType(page) {
  await settled(page);
  const text = await page.locator("[part~=identify] p").textContent();
  return text.replace("Why?", "").replace(/\s+/g, " ").trim();
}
