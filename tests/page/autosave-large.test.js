// Scenes of over 10,000 vertices, whose curves are in IndexedDB.
import { expect, test } from "vitest";
import { expectProved, message, proved } from "../support/drawing.js";
import { assign, loop, settled, solved, useBrowser } from "../support/figure.js";
import { fixture, KEY, openTab, reload, reverseACurve, stored } from "../support/stored.js";

const { site } = useBrowser();

const record = (page) => page.evaluate((key) => sessionStorage.getItem(key), KEY);

/** Its linking number is the weight. The third curve makes it large and costs nothing to solve. */
function largeScene(weight) {
  const edges = [0, 1, 2].map((from) => [from, (from + 1) % 3, weight]);
  const hook = { points: [[0, 0, -1], [0, 0, 1], [3, 0, 0]], edges }; // prettier-ignore
  return [
    { points: loop(4, (t) => [Math.cos(t), Math.sin(t), 0]) },
    hook,
    { points: loop(10_001, (t) => [9 + Math.cos(t), Math.sin(t), 0]) },
  ];
}

async function save(page, weight) {
  const stamp = async () => JSON.parse(await record(page))?.bulk;
  const before = await stamp();
  await assign(page, { curves: largeScene(weight) });
  await expect.poll(async () => ![before, undefined].includes(await stamp())).toBe(true);
  await solved(page);
}

async function afterReload(page) {
  await reload(page);
  return proved(page);
}

/** Calls a method of the object store. */
const inDatabase = (page, method, ...args) =>
  page.evaluate(
    async ([name, given]) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
      const opening = indexedDB.open("linkscope", 1);
      opening.onupgradeneeded = () => opening.result.createObjectStore("scenes");
      const database = await done(opening);
      const scenes = database.transaction("scenes", "readwrite").objectStore("scenes");
      const result = await done(scenes[name](...given));
      database.close();
      return result;
    },
    [method, args],
  );

const savedCurves = async (page) => (await inDatabase(page, "getAllKeys")).filter((key) => key[0] !== "tab");

test("tabs that were opened on an example each keep their own, and the user's own stays", async () => {
  const own = await site();
  await save(own, 2);
  const [first, second] = [await openTab(own, "?example=solomon"), await openTab(own, "?example=solomon")];
  await save(first, 3);
  await save(second, 4);
  expect([await afterReload(first), await afterReload(second), await afterReload(own)]).toEqual([3, 4, 2]);
  await save(first, 5);
  expect(await savedCurves(first)).toHaveLength(3);
});

test("a duplicated tab and its original do not delete each other's curves", async () => {
  const original = await site();
  await save(original, 2);
  const [copy] = await Promise.all([original.waitForEvent("popup"), original.evaluate(() => void open(location.href))]);
  await copy.waitForLoadState();
  await solved(copy);
  await save(copy, 3);
  expect(await afterReload(original)).toBe(2);
  await save(original, 4);
  expect([await afterReload(copy), (await savedCurves(copy)).length]).toEqual([3, 2]);
});

test("a write that fails, of the record or of the curves, leaves the last good save", async () => {
  const page = await site();
  await save(page, 2);
  for (const method of ["Storage.prototype.setItem", "IDBObjectStore.prototype.add", "IDBObjectStore.prototype.put"]) {
    await page.evaluate(
      `void (${method} = () => { throw new DOMException("Storage is full.", "QuotaExceededError"); })`,
    );
    await assign(page, { curves: largeScene(3) });
    await expect.poll(() => message(page)).toBe("This scene will not be here after a reload: Storage is full.");
    await settled(page);
    expect(await afterReload(page), method).toBe(2);
  }
});

test("each of the user's scenes that cannot be saved says so, and an example does not say it again", async () => {
  const page = await site();
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Storage is full.", "QuotaExceededError");
    };
  });
  for (const weight of [2, 3]) {
    await assign(page, { curves: largeScene(weight) });
    await expect.poll(() => message(page)).toBe("This scene will not be here after a reload: Storage is full.");
  }
  await page.evaluate(() => void (location.hash = "example=solomon"));
  await expectProved(page, 2);
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
  await settled(page);
  expect(await message(page)).toBeUndefined();
  await reverseACurve(page);
  await expect.poll(() => message(page)).toBe("This scene will not be here after a reload: Storage is full.");
});

test("curves that nobody needs are deleted, and those of a closed tab after thirty days", async () => {
  const page = await site();
  for (const [id, days] of Object.entries({ recent: 29, old: 31 })) {
    await inDatabase(page, "put", { id, stamps: [id], time: Date.now() - days * 24 * 3600 * 1000 }, ["tab", id]);
    await inDatabase(page, "put", { stamp: id, frames: [] }, ["curves", id]);
  }
  await save(page, 2);
  await assign(page, { example: "solomon" });
  await expect.poll(() => savedCurves(page)).toEqual([["curves", "recent"]]);
});

test.each([
  [1, "localStorage"],
  [1, "sessionStorage"],
  [2, "localStorage"],
])("a version %d record in %s opens with its curves, and is whole when saved again", async (version, storage) => {
  const page = await site();
  const { record, key, value } = JSON.parse(fixture(`autosave-${version}-large.json`));
  await inDatabase(page, "put", value, key ?? storage);
  await page.evaluate(([name, ...entry]) => window[name].setItem(...entry), [storage, KEY, JSON.stringify(record)]);
  expect(await afterReload(page)).toBe(-2);
  await expect.poll(async () => JSON.parse(await stored(page)).version).toBe(2);
  await expect.poll(() => savedCurves(page)).toEqual(key ? [key] : []);
  expect(await proved(await openTab(page))).toBe(-2);
});
