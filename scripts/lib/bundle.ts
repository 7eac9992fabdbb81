import { transformSync } from "esbuild";
import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, type BuildOptions, type Plugin } from "rolldown";
import { sitePage } from "./html.ts";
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

export function workerSources(): string[] {
  const paths = readdirSync("web", { recursive: true, encoding: "utf8" }).filter((path) => path.endsWith(".worker.ts"));
  return paths.sort().map((path) => join("web", path));
}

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
  rmSync(dir, { recursive: true, force: true });
  await build([options(entries), ...workerSources().map(options)]);
}

/** The functions and the element, without their WebAssembly. */
export function bundleLibrary(folder: string): Promise<void> {
  return bundleInto(folder, LIBRARY, []);
}

export function pageStyles(): string {
  return transformSync(readFileSync("web/page/page.css"), { loader: "css", target, minify: true }).code;
}

/** The same, with the page that `entry` starts. */
export async function bundleSite(folder: string, entry: string, plugins: Plugin[] = []): Promise<void> {
  await bundleInto(folder, { ...LIBRARY, page: entry }, plugins);
  writeFileSync(join(folder, "page.css"), `${pageStyles()}#not-served{display:none}\n`);
  writeFileSync(join(folder, "index.html"), sitePage());
  copyFileSync("web/page/icon.svg", join(folder, "icon.svg"));
}

/** An entry and all that it imports, now or on demand. A module still runs only when it is first imported. */
export async function bundleWhole(input: string, format: "esm" | "iife", plugins: Plugin[] = []): Promise<string> {
  const { output } = await build({
    input,
    plugins: [...plugins, minifyStyles(target)],
    write: false,
    // The address of a file is then a slash and its name.
    transform: { target, define: { "import.meta.url": '"file:///"' } },
    output: { format, strict: format === "iife", codeSplitting: false, minify: true, comments: false },
  });
  return output[0].code;
}
