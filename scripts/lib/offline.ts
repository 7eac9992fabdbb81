// Gives the hosted page a version, and the service worker that stores it.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Release } from "../../web/page/offline/releases.ts";
import { bundleWhole } from "./bundle.ts";

const WORKER = "service-worker.js";
/** The page never asks for these. The entries are for figures in other pages, which get them from the server. */
const NOT_STORED = /^(index\.js|element\.js|.*\.txt)$/;
/** They keep their names from version to version, and must match the scripts that use them. */
const CHECKED = /\.(wasm|worker\.js)$/;

/** The folder must hold the rest of the site. */
export async function writeServiceWorker(folder: string): Promise<void> {
  const page = join(folder, "index.html");
  const withVersion = (query: string): string =>
    readFileSync(page, "utf8").replace(/"(page\.(?:js|css))(?:\?v=\w+)?"/g, `"$1${query}"`);
  const names = readdirSync(folder).filter((name) => name !== WORKER && !NOT_STORED.test(name));
  const whole = createHash("sha256");
  const files: Release["files"] = {};
  for (const name of names.sort()) {
    const content = name === "index.html" ? withVersion("") : readFileSync(join(folder, name));
    const hash = createHash("sha256").update(content).digest("base64");
    whole.update(`${name} ${hash}\n`);
    files[name] = CHECKED.test(name) ? `sha256-${hash}` : "";
  }
  const release: Release = { version: whole.digest("hex").slice(0, 16), files };
  writeFileSync(page, withVersion(`?v=${release.version}`));
  const code = await bundleWhole("web/page/offline/service-worker.ts", "iife");
  writeFileSync(join(folder, WORKER), `const RELEASE=${JSON.stringify(release)};${code}`);
}
