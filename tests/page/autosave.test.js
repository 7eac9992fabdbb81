import { expect, test } from "vitest";
import { curves, drawHopf, expectProved, message, press, proved, type } from "../support/drawing.js";
import { assign, camera, solved, storeValue, useBrowser } from "../support/figure.js";
import { fixture, KEY, LINK, openTab, reload, reverseACurve, stored } from "../support/stored.js";

const { site } = useBrowser();

const savedFrames = async (page) => JSON.parse(await stored(page)).frames;

/** A page that finds this text as its autosave. */
function siteWithAutosave(text) {
  const content = `localStorage.getItem("seeded") ?? Object.assign(localStorage, ${JSON.stringify({ seeded: "1", [KEY]: text })})`;
  return site({ init: { content } });
}

test.each([1, 2])("a version %d autosave opens", async (version) => {
  const page = await siteWithAutosave(fixture(`autosave-${version}.json`));
  await expectProved(page, -2);
  expect((await curves(page))[0].points.slice(0, 3)).toEqual([0.1 + 0.2, 5e-324, -0]);
  expect((await storeValue(page, "scene")).title).toBe("hook.json");
});

test("a reload brings back the drawing and its camera, also when the page was opened on an example", async () => {
  const page = await site({ query: "?example=solomon" });
  await drawHopf(page);
  await type(page, "+");
  const before = [await curves(page), await camera(page)];
  await reload(page);
  expect([await curves(page), await camera(page)]).toEqual(before);
});

test("editing somebody's link leaves one's own work alone until one chooses", async () => {
  const page = await site();
  await drawHopf(page);
  await reload(page);
  const own = await curves(page);
  const guest = await openTab(page, LINK);
  await reverseACurve(guest);
  await expect.poll(() => message(guest)).toMatch(/saved scene of your own/);
  await reload(guest);
  await expectProved(guest, 2);
  expect(await curves(await openTab(page))).toEqual(own);

  await reverseACurve(guest);
  await press(guest, "Back to my scene");
  await expect.poll(() => curves(guest)).toEqual(own);

  await guest.evaluate((fragment) => (location.hash = fragment), LINK);
  await expectProved(guest, -2);
  await press(guest, "Reverse");
  await press(guest, "Save this one instead");
  await expect.poll(() => stored(guest)).toContain("ring");
  await expectProved(await openTab(page), 2);
});

test("a link that was opened before one had any work does not replace it later", async () => {
  const guest = await site({ query: LINK });
  const page = await openTab(guest);
  await reverseACurve(page);
  await expect.poll(() => stored(guest)).not.toBe(null);
  await reverseACurve(guest);
  await expect.poll(() => message(guest)).toMatch(/saved scene of your own/);
  await expectProved(await openTab(page), -1);
});

test.each([
  ["cut short", fixture("autosave-1.json").slice(0, 200), /damaged/],
  ["from a later version", `{"version":7}`, /version 7/],
  ["with a broken point", fixture("autosave-1.json").replace("5e-324", "null"), /vertex 0/],
  ["without its curves", `{"version":1,"bulk":"1-2"}`, /curves are missing/],
])("an autosave %s gives a message and is kept until it is discarded", async (_, text, reason) => {
  const page = await siteWithAutosave(text);
  expect(await message(page)).toMatch(reason);
  await reverseACurve(page);
  await expectProved(page, -1);
  await reload(page);
  await expectProved(page, -1);
  expect(await stored(page)).toBe(text);
  await press(page, "Discard");
  await expect.poll(() => stored(page)).toContain(`"frames"`);
});

test("discarding a damaged autosave spares one that another tab has saved in its place", async () => {
  const page = await siteWithAutosave("{");
  const other = await openTab(page);
  await press(other, "Discard");
  await expect.poll(() => stored(page)).toContain("Hopf");
  await press(page, "Discard");
  await assign(page, { example: "solomon" });
  expect(await solved(page)).toMatchObject({ value: 2 });
  await reload(page);
  expect(await stored(page)).toContain("Hopf");
});

test("a browser that forbids storage still draws, and says that nothing is saved", async () => {
  const init = () => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Storage is full.", "QuotaExceededError");
    };
  };
  const page = await site({ init });
  await reverseACurve(page);
  await expect.poll(() => message(page)).toBe("This scene will not be here after a reload: Storage is full.");
  await expectProved(page, -1);
});

test("of two tabs that start from the same scene, the later to edit asks, and each keeps its own", async () => {
  const first = await siteWithAutosave(fixture("autosave-2.json"));
  const second = await openTab(first);
  const before = await savedFrames(second);
  await reverseACurve(first);
  await expect.poll(() => savedFrames(second)).not.toEqual(before);
  await press(second, "Edit");
  await press(second, "Delete");
  await expect.poll(() => message(second)).toMatch(/saved scene of your own/);
  await press(second, "Save this one instead");
  await expect.poll(() => stored(second)).not.toContain("ring");
  for (const tab of [first, second]) await reload(tab);
  expect([await proved(first), (await curves(second)).length]).toEqual([2, 1]);
});
