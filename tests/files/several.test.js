import { expect, test } from "vitest";
import { loop, ribbon, solved, upload, useBrowser, xyz } from "../support/figure.js";

const browser = useBrowser();

const scene = (page) =>
  page.evaluate(() => {
    const { frames, notes } = document.querySelector("link-scope").store.scene;
    return { names: frames.map((frame) => frame.map(({ name }) => name)), notes };
  });
const counted = (frames) => frames.map((points) => `${points.length}\n${xyz([points])}\n`).join("");

test("files opened together are one scene, frame by frame", async () => {
  const page = await browser.site();
  const [still, moving] = ribbon(30, 2);
  const far = loop(30, (t) => [9 + Math.cos(t), Math.sin(t), 0]);
  await upload(page, { "still.txt": xyz([still]), "moving.xyz": counted([moving, far]) });
  const names = ["still", "moving"];
  await expect.poll(async () => (await scene(page)).names).toEqual([names, names]);
  expect(await solved(page)).toMatchObject({ value: -2 });
  expect((await scene(page)).notes).toContainEqual(expect.stringMatching(/^moving.xyz: Read 2 frames/));

  await upload(page, { "two.xyz": counted([far, far]), "three.xyz": counted([far, far, far]) });
  await page.getByText("two.xyz has 2 frames and three.xyz has 3").first().waitFor();
  await upload(page, { "good.txt": xyz([far]), "bad.txt": "0 0 0\n1 1\n" });
  await page.getByText("bad.txt, line 2").first().waitFor();
  expect((await scene(page)).names).toEqual([names, names]);
});

test("an address that gives no file is named", async () => {
  const page = await browser.host('<link-scope src="no%20such.csv"></link-scope>');
  await page.getByText("no such.csv: the file could not be fetched (status 404).").first().waitFor();
  expect(await page.evaluate(() => document.querySelector("link-scope").curves)).toEqual([]);
});
