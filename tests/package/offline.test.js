// The hosted page with its service worker, on a server that can fail or be given a new version.
import { once } from "node:events";
import { appendFileSync, cpSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { writeServiceWorker } from "../../scripts/lib/offline.ts";
import { expectProved, press } from "../support/drawing.js";
import { solved } from "../support/figure.js";
import { expectLargeFile, useHosting, useScratchFolder } from "../support/hosting.js";
import { openTab, reload, reverseACurve } from "../support/stored.js";

const hosting = useHosting();
const scratch = useScratchFolder();
const BASE = "course/é 1.2";
const folder = join(scratch, BASE);

/** As GitHub Pages, it lets a browser keep files for ten minutes. `instead` answers in its place while it is set. */
async function startSite() {
  rmSync(folder, { recursive: true, force: true });
  cpSync("dist/site", folder, { recursive: true });
  const files = sirv(scratch, {
    dev: true,
    setHeaders: (response) => response.setHeader("cache-control", "max-age=600"),
  });
  const site = {};
  const server = createServer((request, response) => (site.instead ?? files)(request, response));
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return Object.assign(site, { url: encodeURI(`http://127.0.0.1:${server.address().port}/${BASE}/`) });
}

const hangUp = (request) => request.socket.destroy();
const visit = (url) =>
  hosting.visit(url, { painted: false, serviceWorkers: "allow", tolerated: /favicon|fetching the script/ });
const storedVersions = async (page) =>
  (await page.evaluate(() => caches.keys())).map((name) => name.split(" ").at(-1)).filter((name) => name !== "tabs");

async function firstVisit(site) {
  const page = await visit(site.url);
  await solved(page);
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller?.state)).toBe("activated");
  const session = await page.context().newCDPSession(page);
  await session.send("Network.clearBrowserCache");
  // Whatever the worker needs must outlast it.
  await session.send("ServiceWorker.enable");
  await session.send("ServiceWorker.stopAllWorkers");
  return page;
}

/** A version in which every chunk has another name, and the reader's module and worker suit no earlier page. */
async function release(mark) {
  const renamed = (text) =>
    text.replace(/-[a-f\d]{2}(?=[a-f\d]{6}\.js)/g, `-${mark}`).replaceAll("files.wasm", "other.wasm");
  for (const name of readdirSync(folder).filter((file) => /\.(js|wasm)$/.test(file))) {
    if (name.endsWith(".js")) writeFileSync(join(folder, name), renamed(readFileSync(join(folder, name), "utf8")));
    renameSync(join(folder, name), join(folder, renamed(name)));
  }
  writeFileSync(join(folder, "files.wasm"), "not the same module");
  writeFileSync(join(folder, "files.worker.js"), 'throw new Error("not the same worker");');
  for (const name of ["page.js", "element.js"]) appendFileSync(join(folder, name), `;globalThis.mark = "${mark}";`);
  await writeServiceWorker(folder);
  return /\?v=(\w+)/.exec(readFileSync(join(folder, "index.html"), "utf8"))[1];
}

test("after one visit all of the page works with no network, in that tab and in later ones", async () => {
  const site = await startSite();
  const page = await firstVisit(site);
  site.instead = hangUp;
  await expectLargeFile(page);

  const later = await openTab(page, "index.html?example=5^2_1");
  await later.getByText("Matches the Whitehead link").waitFor();
  await reverseACurve(later);
  await press(later, "Lessons");
  await later.locator("#drawer a").first().click();
  await press(later, "Share");
  await press(later, "Export");
  const [file] = await Promise.all([later.waitForEvent("download"), press(later, "Save page")]);
  expect(readFileSync(await file.path(), "utf8")).toContain('id="scene" data-version');

  const needed = readdirSync(folder).filter(
    (name) => !/^(index\.js|element\.js|service-worker\.js|.*\.txt|index\.html)$/.test(name),
  );
  const statuses = await later.evaluate(
    (names) => Promise.all(names.map(async (name) => (await fetch(name)).status)),
    needed,
  );
  expect(new Set(statuses)).toEqual(new Set([200]));

  for (site.instead of [(_, response) => response.writeHead(503).end(), () => undefined]) await reload(page);
});

test("the next visit has a new version, an open tab keeps its own, and the old one is then deleted", async () => {
  const site = await startSite();
  const old = await firstVisit(site);
  const [first] = await storedVersions(old);
  const second = await release("aa");

  const fresh = await openTab(old);
  expect(await fresh.evaluate("globalThis.mark")).toBe("aa");
  await expect.poll(() => storedVersions(fresh)).toEqual([first, second]);
  await expect
    .poll(() =>
      fresh.evaluate(async () => {
        const { installing, waiting, active } = await navigator.serviceWorker.ready;
        return (installing ?? waiting ?? active).state;
      }),
    )
    .toBe("activated");
  await expectLargeFile(old);

  site.instead = hangUp;
  await reload(old);
  expect(await old.evaluate("globalThis.mark")).toBe("aa");
  site.instead = undefined;
  await reload(fresh);
  await expect.poll(() => storedVersions(fresh)).toEqual([second]);
});

test("a version that is only half on the server does not replace the stored one", async () => {
  const site = await startSite();
  const page = await firstVisit(site);
  const before = await storedVersions(page);
  await release("bb");
  writeFileSync(join(folder, "studio.wasm"), "of another version");
  const outcome = await page.evaluate(async () => {
    const { installing } = await (await navigator.serviceWorker.ready).update();
    while (installing.state === "installing") await new Promise((resolve) => (installing.onstatechange = resolve));
    return installing.state;
  });
  expect([outcome, await storedVersions(page)]).toEqual(["redundant", before]);
  site.instead = hangUp;
  await reload(page);
  expect(await page.evaluate("globalThis.mark")).toBeUndefined();
});

test("a figure in another page or in a frame installs nothing, and is never given stored files", async () => {
  const site = await startSite();
  const host = '<!doctype html><script type="module" src="element.js"></script><link-scope example="solomon">';
  writeFileSync(join(folder, "host.html"), host);
  const embedded = await visit(`${site.url}?embed`);
  await solved(embedded);
  await embedded.goto(`${site.url}host.html`);
  await expectProved(embedded, 2);
  expect(await embedded.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);

  const page = await firstVisit(site);
  await release("cc");
  await page.goto(`${site.url}host.html`);
  await expectProved(page, 2);
  expect(await page.evaluate("globalThis.mark")).toBe("cc");
  expect(await page.evaluate(async () => (await fetch("files.wasm")).text())).toBe("not the same module");
});

test("a page without a version at the same address, as npm start serves, is given no stored file and ends the worker", async () => {
  const site = await startSite();
  const page = await firstVisit(site);
  await release("dd");
  writeFileSync(join(folder, "index.html"), readFileSync(join(folder, "index.html"), "utf8").replace(/\?v=\w+/g, ""));
  writeFileSync(join(folder, "page.js"), 'fetch("files.wasm").then(async (r) => (globalThis.mark = await r.text()));');
  await page.reload();
  await expect.poll(() => page.evaluate("globalThis.mark")).toBe("not the same module");
  await expect.poll(() => page.evaluate(async () => (await navigator.serviceWorker.getRegistrations()).length)).toBe(0);
});
