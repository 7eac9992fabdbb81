// The pages that tests open. A tab that has loaded the figure before loads it again in half the time, so a
// test's first page is in the process's one kept tab, emptied of all that the test before left, where it can be.
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import { launchChromium, newContext, serve, sharedChromium, skipPaintingTubes } from "./browser.js";

const VIEWPORT = { width: 1280, height: 720 };
const EMPTY = "/empty.html";
const pages = { [EMPTY]: '<!doctype html><link rel="icon" href="data:,">' };
let [serving, kept] = [];

/** Runs in a page. */
async function emptyStorage() {
  localStorage.clear();
  sessionStorage.clear();
  for (const { name } of await indexedDB.databases()) {
    await new Promise((onsuccess, onerror) => Object.assign(indexedDB.deleteDatabase(name), { onsuccess, onerror }));
  }
}

/** Each of these gives a page, and the function that ends its use. */
async function inNewProfile(browser, { init, ...options }) {
  const context = await newContext(browser, { viewport: VIEWPORT, ...options });
  const page = await context.newPage();
  if (init) await page.addInitScript(init);
  return [page, () => context.close()];
}

async function inKeptTab(browser, url, { init, painted, permissions, viewport = VIEWPORT, ...media }) {
  const page = kept ?? (await (await newContext(browser, { viewport: VIEWPORT, painted: true })).newPage());
  const context = page.context();
  kept = undefined;
  await page.setViewportSize(viewport);
  await page.emulateMedia({ colorScheme: "light", reducedMotion: "no-preference", ...media });
  if (permissions) await context.grantPermissions(permissions);
  const scripts = [
    !painted && (await context.addInitScript(skipPaintingTubes)),
    init && (await page.addInitScript(init)),
  ];

  async function release(passed) {
    if (!passed || page.isClosed()) return context.close();
    for (const script of scripts) if (script) await script.dispose();
    for (const other of context.pages()) if (other !== page) await other.close();
    await context.clearPermissions();
    await page.goto(url + EMPTY);
    await page.mouse.move(0, 0);
    await page.evaluate(emptyStorage);
    kept = page;
  }
  return [page, release];
}

/**
 * Gives a test file a browser and the built files. A test fails if one of its pages has thrown. A test that
 * watches or holds back requests, or counts on an empty history, asks for a `fresh` page.
 */
export function usePages(browserArgs) {
  let [browser, server, releases, errors] = [undefined, undefined, [], []];
  const noteError = (thrown) => errors.push(thrown.error().message);
  beforeAll(async () => {
    browser = await (browserArgs ? launchChromium(browserArgs) : sharedChromium());
    server = await (serving ??= serve("dist", { pages, cached: true }));
  });
  afterEach(async ({ task }) => {
    for (const release of releases.splice(0)) await release(task.result.state !== "fail");
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browserArgs && browser.close());

  async function open(path, { fresh, route, ...options } = {}) {
    const ownProfile = fresh || route || options.hasTouch || browserArgs || releases.length > 0;
    const [page, release] = await (ownProfile
      ? inNewProfile(browser, options)
      : inKeptTab(browser, server.url, options));
    const context = page.context().on("weberror", noteError);
    releases.push((passed) => release(passed).finally(() => context.off("weberror", noteError)));
    if (ownProfile) {
      page.requested = [];
      page.on("request", (request) => page.requested.push(new URL(request.url()).pathname));
    }
    if (route) await page.route(...route);
    await page.goto(server.url + path);
    return page;
  }
  return { open, pages };
}
