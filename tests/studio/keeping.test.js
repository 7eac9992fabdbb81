// Share links and the autosave.
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { asCurves, assign, camera, storeValue, property, ribbon, solved, useBrowser } from "../support/figure.js";
import { curves, drawHopf, expectProved, message, press, type } from "./hand.js";

const { site } = useBrowser();
const KEY = "linkscope.autosave";
const fixture = (name) => readFileSync(new URL(`../fixtures/stored/${name}`, import.meta.url), "utf8").trim();
const LINK = fixture("link-1.txt");
const stored = (page) => page.evaluate((key) => localStorage.getItem(key), KEY);
const packed = (text) => `#scene=1.${gzipSync(text).toString("base64url")}`;

async function share(page) {
  await press(page, "Share");
  await page.getByText("Copy link").click();
}

async function reload(page) {
  await page.reload();
  await solved(page);
}

/** Another tab of the same browser. */
async function openTab(page, fragment = "") {
  const tab = await page.context().newPage();
  await tab.goto(page.url().replace(/[?#].*/, "") + fragment);
  await solved(tab);
  return tab;
}

/** A page that finds this text as its autosave. */
async function siteWithAutosave(text) {
  const page = await site();
  await page.evaluate(([key, value]) => localStorage.setItem(key, value), [KEY, text]);
  await reload(page);
  return page;
}

async function reverseACurve(page) {
  await press(page, "Edit");
  await press(page, "Reverse");
}

test("a shared link reopens with identical coordinates, camera and step", async () => {
  const page = await site({ permissions: ["clipboard-read", "clipboard-write"] });
  await drawHopf(page);
  await press(page, "Done");
  await page.getByRole("application").focus();
  await type(page, "ArrowLeft", "ArrowUp");
  await assign(page, { step: 1234 });
  await share(page);
  await expect.poll(() => message(page)).toMatch(/^Link copied/);
  const link = await page.evaluate(() => navigator.clipboard.readText());

  const other = await site({ query: new URL(link).hash });
  expect(await curves(other)).toEqual(await curves(page));
  expect(await camera(other)).toEqual(await camera(page));
  expect(await property(other, "step")).toBe(1234);
});

test("a version 1 link opens, with its names, weights and awkward numbers", async () => {
  const page = await site({ query: LINK });
  await expectProved(page, -2);
  const [ring, hook] = await curves(page);
  expect(ring.name).toBe("<b>ring</b>");
  expect(ring.points.slice(0, 3)).toEqual([0.1 + 0.2, 5e-324, 0]);
  expect(hook.edges).toHaveLength(3);
  expect([await property(page, "step"), (await camera(page)).radius]).toEqual([5, 3]);
});

test("a version 1 autosave opens", async () => {
  const page = await siteWithAutosave(fixture("autosave-1.json"));
  await expectProved(page, -2);
  expect((await curves(page))[0].points.slice(0, 3)).toEqual([0.1 + 0.2, 5e-324, -0]);
  expect((await storeValue(page, "scene")).title).toBe("hook.json");
});

test.each([
  ["cut short", LINK.slice(0, -9), /damaged or was cut short/],
  ["with a changed letter", LINK.replace(/(?<=^.{90})./, (c) => (c === "A" ? "B" : "A")), /damaged/],
  ["that is no base64", "#scene=1.%%%", /damaged/],
  ["from a later version", LINK.replace("=1.", "=2."), /version 2/],
  ["that unpacks without end", packed(" ".repeat(40 << 20)), /more than 4 MB/],
  [
    "that holds a broken scene",
    packed(`{"format":"linkscope-scene","version":1,"curves":[{"points":[[1,2]]}]}`),
    /cannot be opened/,
  ],
])("a link %s gives a message and stays in the address", async (_, fragment, reason) => {
  const page = await site({ query: fragment });
  expect(await message(page)).toMatch(reason);
  await reverseACurve(page);
  await expectProved(page, -1);
  expect(new URL(page.url()).hash).toBe(fragment);
});

test("a reload brings back the drawing and its camera, also when the page was opened on an example", async () => {
  const page = await site({ query: "?example=solomon" });
  await drawHopf(page);
  await type(page, "+");
  const before = [await curves(page), await camera(page)];
  await reload(page);
  expect([await curves(page), await camera(page)]).toEqual(before);
});

test("a scene too large for a link is offered as a file, and still comes back after a reload", async () => {
  const page = await site();
  await assign(page, { curves: asCurves(ribbon(6000, 7)) });
  await share(page);
  const [file] = await Promise.all([page.waitForEvent("download"), press(page, "Save scene file")]);
  const saved = JSON.parse(readFileSync(await file.path(), "utf8"));
  const shown = await curves(page);
  expect(saved.curves[1].points.flat().map((value) => value + 0)).toEqual(shown[1].points.map((value) => value + 0));
  expect(saved.view.camera).toEqual(await camera(page));
  await expect.poll(() => stored(page)).toContain("bulk");
  await reload(page);
  expect(await curves(page)).toEqual(shown);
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

test("the bare figure for iframes opens a link and stores nothing", async () => {
  const page = await site({ query: `?embed&editable${LINK}` });
  await reverseACurve(page);
  await expectProved(page, 2);
  await reload(page);
  await expectProved(page, -2);
  expect(await page.evaluate(() => localStorage.length + sessionStorage.length)).toBe(0);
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
