import { type BuildOptions, build } from "esbuild";
import { copyFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { basename, join } from "node:path";

const COMMON: BuildOptions = { bundle: true, format: "esm", target: "es2022", minify: true, logLevel: "warning" };

/**
 * Every file of a bundle lies in one flat folder, so that `new URL("./x.wasm", import.meta.url)` is right
 * in any chunk. A `*.worker.ts` becomes one file that imports nothing, which any bundler can copy as is.
 */
async function bundleInto(outdir: string, entries: Record<string, string>, wasm: string[]): Promise<void> {
  const entryPoints = Object.fromEntries(Object.entries(entries).filter(([, path]) => existsSync(path)));
  await build({ ...COMMON, entryPoints, outdir, splitting: true, chunkNames: "[name]-[hash]" });
  const workers = readdirSync("web", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".worker.ts"))
    .map((path) => join("web", path));
  await build({ ...COMMON, entryPoints: workers, outdir, entryNames: "[name]" });
  for (const path of wasm) copyFileSync(path, join(outdir, basename(path)));
}

/** Writes the library and the element to dist, and the static page to dist/site. */
export async function bundle(wasm: string[]): Promise<void> {
  rmSync("dist", { recursive: true, force: true });
  const library = { index: "web/api/index.ts", element: "web/element/index.ts" };
  await bundleInto("dist", library, wasm);
  await bundleInto("dist/site", { ...library, page: "web/page/index.ts" }, wasm);
  for (const path of ["index.html", "web/page/icon.svg"]) copyFileSync(path, join("dist/site", basename(path)));
}
