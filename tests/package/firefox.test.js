// Playwright cannot drive a stock Firefox, so the page tests itself and posts what it saw.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { expect, onTestFinished, test } from "vitest";
import { ensureBrowser, FIREFOX } from "../../scripts/lib/browsers.ts";
import { inkIn } from "../support/figure.js";
import { useScratchFolder, useWorkers } from "../support/hosting.js";

const scratch = useScratchFolder();

/** With `--offline` only loopback addresses can be reached. These stop Firefox from even trying others. */
const PREFERENCES = {
  "network.dns.disabled": true,
  "network.trr.mode": 5,
  "network.proxy.type": 0,
  "network.manage-offline-status": false,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
  "services.settings.server": "data:,#remote-settings-dummy/v1",
  "app.normandy.enabled": false,
  "app.update.enabled": false,
  "browser.aboutwelcome.enabled": false,
  "browser.newtabpage.enabled": false,
  "browser.preonboarding.enabled": false,
  "browser.region.network.url": "",
  "browser.safebrowsing.downloads.enabled": false,
  "browser.safebrowsing.malware.enabled": false,
  "browser.safebrowsing.phishing.enabled": false,
  "browser.safebrowsing.update.enabled": false,
  "browser.shell.checkDefaultBrowser": false,
  "browser.startup.homepage_override.mstone": "ignore",
  "browser.topsites.contile.enabled": false,
  "datareporting.healthreport.uploadEnabled": false,
  "datareporting.policy.dataSubmissionEnabled": false,
  "datareporting.usage.uploadEnabled": false,
  "dom.push.connection.enabled": false,
  "extensions.getAddons.cache.enabled": false,
  "extensions.systemAddon.update.enabled": false,
  "extensions.update.enabled": false,
  "media.gmp-manager.updateEnabled": false,
  "toolkit.telemetry.enabled": false,
};

/** Runs in the page. */
async function smoke(rings, runMore) {
  const figure = document.querySelector("link-scope");
  const errors = [];
  figure.addEventListener("error", (event) => errors.push(event.message ?? String(event.detail)));
  const until = async (holds) => {
    while (!holds()) await new Promise((resolve) => setTimeout(resolve, 50));
  };
  await until(() => figure.result && figure.steps > 0);
  const first = figure.result;

  const input = document.querySelector("input[type=file]");
  const chosen = new DataTransfer();
  chosen.items.add(new File([rings], "rings.csv"));
  input.files = chosen.files;
  input.dispatchEvent(new Event("change"));
  await until(() => figure.result && figure.steps === 24 * 24);
  figure.step = figure.steps;

  // Without a graphics driver a headless Firefox has no WebGL, and the stage is then the diagram.
  const hasWebGL = document.createElement("canvas").getContext("webgl2") !== null;
  const picture = hasWebGL ? [...new Uint8Array(await (await figure.snapshot("stage")).arrayBuffer())] : undefined;
  const within = (root) =>
    [...root.querySelectorAll("*")].flatMap((e) => [e, ...(e.shadowRoot ? within(e.shadowRoot) : [])]);
  const strands = () => within(figure.shadowRoot).filter((e) => e.matches(".strands path") && e.getTotalLength() > 300);
  if (!hasWebGL) await until(() => strands().length > 0);
  const colours = [...new Set(strands().map((path) => getComputedStyle(path).stroke))];
  const seen = { first, uploaded: figure.result, turns: figure.accumulator.turns, picture, colours, errors };
  return { ...seen, more: await runMore() };
}

/** Runs in the page: has a worker of the page's own read a file, and gives the result. */
async function readOnWorker(rings) {
  const figure = document.querySelector("link-scope");
  let answers = 0;
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args).addEventListener("message", () => answers++);
    }
  };
  const chosen = new DataTransfer();
  chosen.items.add(new File([rings, `\n#${" ".repeat(999)}`.repeat(1100)], "large.txt"));
  Object.assign(document.querySelector("input[type=file]"), { files: chosen.files }).dispatchEvent(new Event("change"));
  await figure.settled();
  return { value: figure.result.value, onWorker: answers > 2 };
}

/**
 * Opens the page of this file with the smoke test added, from the site's server or from disk. `more` is the source of
 * a function to run after it.
 */
async function runInFirefox(path, more, { fromDisk = false } = {}) {
  const files = sirv("dist/site", { dev: true });
  const server = createServer(async (request, response) => {
    if (request.url === "/") {
      response.setHeader("content-type", "text/html; charset=utf-8");
      response.end(html);
    } else if (request.url === "/report") {
      server.emit("report", await json(request));
      response.end();
    } else files(request, response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const site = `http://127.0.0.1:${server.address().port}/`;
  const rings = JSON.stringify(readFileSync("examples/mkdocs/docs/rings.csv", "utf8"));
  const html = `${readFileSync(path, "utf8")}<script type="module">
    const post = (seen) => fetch("${site}report", { method: "POST", mode: "no-cors", body: JSON.stringify(seen) });
    addEventListener("error", ({ message }) => post({ errors: [message] }));
    (${smoke})(${rings}, ${more}).then(post, (e) => post({ errors: [String(e)] }));
  </script>`;
  if (fromDisk) writeFileSync(join(scratch, "page.html"), html);
  const address = fromDisk ? pathToFileURL(join(scratch, "page.html")).href : site;

  const profile = mkdtempSync(join(scratch, "profile-"));
  const preferences = Object.entries(PREFERENCES).map((pair) => `user_pref(${JSON.stringify(pair).slice(1, -1)});`);
  writeFileSync(join(profile, "user.js"), preferences.join("\n"));
  const firefox = spawn(
    ensureBrowser(FIREFOX),
    ["--headless", "--offline", "--no-remote", "--profile", profile, address],
    {
      env: { ...process.env, HOME: profile, MOZ_REMOTE_SETTINGS_DEVTOOLS: "1", MOZ_CRASHREPORTER_DISABLE: "1" },
      stdio: "ignore",
    },
  );
  const exit = once(firefox, "exit");
  onTestFinished(async () => {
    firefox.kill();
    await exit;
    server.closeAllConnections();
    server.close();
  });

  const [seen] = await Promise.race([once(server, "report"), exit.then(() => [{ errors: ["Firefox ended"] }])]);
  expect(seen.errors).toEqual([]);
  expect(seen).toMatchObject({
    first: { status: "certified", value: 1 },
    uploaded: { status: "certified", value: 2 },
    turns: 2,
  });
  if (seen.picture) {
    const { blue, orange } = inkIn(Buffer.from(seen.picture));
    expect(Math.min(blue, orange)).toBeGreaterThan(300);
  } else {
    expect(seen.colours).toHaveLength(2);
  }
  return seen.more;
}

test("the page works in Firefox, and is stored for use offline", async () => {
  const more = `async () => {
    await navigator.serviceWorker.ready;
    return [await import("./index.js").then(${useWorkers}), (await caches.match("files.wasm")).ok];
  }`;
  const seen = await runInFirefox("dist/site/index.html", more);
  expect(seen).toMatchObject([{ status: "certified", value: -1, method: "triples" }, true]);
});

test("the single file works from disk in Firefox, workers included", async () => {
  const more = `() => (${readOnWorker})(${JSON.stringify(readFileSync("tests/fixtures/typed/plain.txt", "utf8"))})`;
  expect(await runInFirefox("dist/linkscope.html", more, { fromDisk: true })).toEqual({ value: 1, onWorker: true });
});
