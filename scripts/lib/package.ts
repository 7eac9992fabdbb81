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

/** Both folders get the licences, since each is copied onto web sites by itself. */
export function writeLicences(): void {
  const notices = packageNotices(["web", "cli"]) + readFileSync(CRATE_NOTICES, "utf8");
  for (const folder of ["dist", "dist/site"]) {
    writeFileSync(`${folder}/THIRD-PARTY-NOTICES.txt`, `Linkscope bundles the following software.${notices}\n`);
    copyFileSync("LICENSE", `${folder}/LICENSE.txt`);
  }
}
