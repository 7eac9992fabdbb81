// What the package holds besides the bundles.
import { build } from "esbuild";
import { chmodSync, copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { packageNotices } from "./notices.ts";
import { CRATE_NOTICES } from "./wasm.ts";

/** `npx linkscope`, in one file, so that the package has no dependencies. */
export async function bundleCommand(): Promise<void> {
  const outfile = "dist/cli.js";
  await build({ entryPoints: ["cli/index.ts"], outfile, bundle: true, platform: "node", format: "esm", minify: true });
  chmodSync(outfile, 0o755);
}

function notices(): string {
  const others = packageNotices(["web", "cli"]) + readFileSync(CRATE_NOTICES, "utf8");
  return `Linkscope bundles the following software.${others}\n`;
}

/** Our own and those of others, for a file that is passed on by itself. */
export function licences(): string {
  return `${readFileSync("LICENSE", "utf8")}\n${notices()}`;
}

/** Both folders get the licences, since each is copied onto web sites by itself. */
export function writeLicences(): void {
  for (const folder of ["dist", "dist/site"]) {
    writeFileSync(`${folder}/THIRD-PARTY-NOTICES.txt`, notices());
    copyFileSync("LICENSE", `${folder}/LICENSE.txt`);
  }
}
