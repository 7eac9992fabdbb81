import { transform } from "esbuild";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { build, type BuildOptions, type Plugin } from "rolldown";
import { minifyStyles } from "./minify-styles.ts";
import { SUPPORTED_BROWSERS } from "./supported.ts";

const target = ["es2022", ...Object.entries(SUPPORTED_BROWSERS).map(([name, version]) => name + version)];
const LIBRARY = { index: "web/api/index.ts", element: "web/element/index.ts" };

/** The minifier writes strings as templates, in which the users' own bundlers may not follow an address. */
const quoteAddresses: Plugin = {
  name: "quote-addresses",
  generateBundle(_, files) {
    for (const file of Object.values(files)) {
      if (file.type === "chunk") file.code = file.code.replace(/(?<=\b(?:import|new URL)\()`(\.\/[\w.-]+)`/g, '"$1"');
    }
  },
};

/**
 * Every file of a bundle lies in one flat folder, so that `new URL("./x.wasm", import.meta.url)` is right
 * in any chunk. A `*.worker.ts` becomes one file that imports nothing, which any bundler can copy as is.
 */
async function bundleInto(dir: string, entries: Record<string, string>, plugins: Plugin[]): Promise<void> {
  const options = (input: BuildOptions["input"]): BuildOptions => ({
    input,
    plugins: [...plugins, minifyStyles(target), quoteAddresses],
    transform: { target },
    // A host may add a query to an entry's address, so a chunk that imported the entry would get a second copy.
    preserveEntrySignatures: "strict",
    output: { dir, minify: true, hashCharacters: "hex", comments: false },
  });
  const workers = readdirSync("web", { recursive: true, encoding: "utf8" }).filter((path) =>
    path.endsWith(".worker.ts"),
  );
  rmSync(dir, { recursive: true, force: true });
  await build([options(entries), ...workers.map((path) => options(join("web", path)))]);
}

/** The functions and the element, without their WebAssembly. */
export function bundleLibrary(folder: string): Promise<void> {
  return bundleInto(folder, LIBRARY, []);
}

/** The same, with the page. */
export async function bundleSite(folder: string, plugins: Plugin[] = []): Promise<void> {
  await bundleInto(folder, { ...LIBRARY, page: "web/page/index.ts" }, plugins);
  const styles = await transform(readFileSync("web/page/page.css"), { loader: "css", target, minify: true });
  writeFileSync(join(folder, "page.css"), styles.code);
  for (const path of ["index.html", "web/page/icon.svg"]) copyFileSync(path, join(folder, basename(path)));
}
