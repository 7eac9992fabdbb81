import { readFile } from "node:fs/promises";
import { expect, test } from "vitest";
import { assign, asCurves, camera, property, ribbon, solved, useBrowser } from "../support/figure.js";

const browser = useBrowser();

async function openEmbed(curves, step) {
  const page = await browser.site({ permissions: ["clipboard-read", "clipboard-write"] });
  await assign(page, { curves });
  await solved(page);
  await assign(page, { step });
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Embed", exact: true }).click();
  return page;
}

async function copy(page, kind) {
  await page.getByRole("button", { name: `Copy ${kind}` }).click();
  await page.getByText(`The ${kind} is copied.`).first().waitFor();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Opens a page that is nothing but the snippet, and gives the frame that holds the figure. */
async function paste(page, snippet) {
  browser.pages["/pasted.html"] = `<!doctype html><body>${snippet}`;
  await page.goto(new URL("/pasted.html", page.url()).href);
  const frame = snippet.startsWith("<iframe") ? await (await page.$("iframe")).contentFrame() : page;
  await frame.waitForSelector("link-scope");
  return frame;
}

const content = (frame) =>
  frame.evaluate(() => document.querySelector("link-scope").curves.map(({ name, points }) => [name, [...points]]));

test("both snippets show the same curves, camera and step", async () => {
  const [a, b] = ribbon(40, 3);
  const page = await openEmbed([{ name: "</script><img src=x>", points: a }, { points: b }], 123);
  await page.getByLabel("Editable").check();
  const [curves, seenFrom] = [await content(page), await camera(page)];
  const snippets = [await copy(page, "tag"), await copy(page, "iframe")];
  await expect.poll(() => page.getByLabel("Tag snippet").inputValue()).toBe(snippets[0]);
  for (const snippet of snippets) {
    const frame = await paste(page, snippet);
    expect(await solved(frame)).toMatchObject({ status: "certified", value: -3 });
    expect([await content(frame), await camera(frame)]).toEqual([curves, seenFrom]);
    expect([await property(frame, "step"), await property(frame, "editable")]).toEqual([123, true]);
    expect(await frame.locator("header button, body img").count()).toBe(0);
  }
});

test("a large scene goes in a file that both snippets name", async () => {
  const page = await openEmbed(asCurves(ribbon(2500, 5)), 0);
  const coming = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save scene file" }).first().click();
  const download = await coming;
  const name = download.suggestedFilename();
  browser.pages[`/${name}`] = browser.pages[`/site/${name}`] = await readFile(await download.path());
  for (const snippet of [await copy(page, "tag"), await copy(page, "iframe")]) {
    expect(snippet.length).toBeLessThan(500);
    expect(await solved(await paste(page, snippet))).toMatchObject({ value: -5 });
  }
});

test("without JavaScript the tag shows the scene's title, and none of its numbers", async () => {
  const page = await openEmbed([{ name: "Ann's & <b>", points: ribbon(40, 3)[0] }], 0);
  browser.pages["/plain.html"] = `<!doctype html><body>${await copy(page, "tag")}`;
  const plain = await browser.open("/plain.html", { javaScriptEnabled: false });
  expect((await plain.locator("body").innerText()).trim()).toBe("Linked curves");
});
