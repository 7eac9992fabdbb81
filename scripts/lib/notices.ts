// The licences of other people's code that the build bundles.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { output } from "./shell.ts";
import { findCargo, WASM_TARGET } from "./toolchain.ts";

interface Bundled {
  name: string;
  version: string;
  license: string;
  folder: string;
  authors?: string[];
}

interface Crate extends Omit<Bundled, "folder"> {
  id: string;
  source: string | null;
  manifest_path: string;
  targets: { kind: string[] }[];
}

interface Metadata {
  packages: Crate[];
  resolve: { nodes: { id: string; deps: { pkg: string; dep_kinds: { kind: string | null }[] }[] }[] };
}

const RULE = `\n\n${"-".repeat(78)}\n\n`;

/** Where there is a choice that includes MIT, it is taken. */
function licenceText({ folder, license, authors = [] }: Bundled): string {
  const files = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isFile() && /^(licen[cs]e|copying|notice)/i.test(entry.name))
    .map(({ name }) => name);
  const mit = license.includes("AND") ? [] : files.filter((name) => /mit/i.test(name));
  const texts = (mit.length > 0 ? mit : files).sort().map((name) => readFileSync(join(folder, name), "utf8").trim());
  return texts.join("\n\n") || `Under ${license}, by ${authors.join(", ") || "its authors"}. It ships no licence file.`;
}

function describe(packages: Bundled[]): string {
  const namesByText = new Map<string, string[]>();
  for (const item of packages.toSorted((a, b) => a.name.localeCompare(b.name, "en"))) {
    const text = licenceText(item);
    namesByText.set(text, [...(namesByText.get(text) ?? []), `${item.name} ${item.version} (${item.license})`]);
  }
  return [...namesByText].map(([text, names]) => `${RULE}${names.join("\n")}\n\n${text}`).join("");
}

/** For the crates that are linked into these packages. Macros and build scripts leave no code of their own. */
export function crateNotices(roots: string[], target = WASM_TARGET): string {
  const { program, env } = findCargo("metadata");
  const json = output(program, ["metadata", "--format-version=1", `--filter-platform=${target}`], env);
  if (json === undefined) throw new Error("cargo metadata failed");
  const { packages, resolve } = JSON.parse(json) as Metadata;
  const crates = new Map(packages.map((crate) => [crate.id, crate]));
  const linked = new Set(packages.filter(({ name }) => roots.includes(name)));
  for (const { id } of linked) {
    for (const { pkg, dep_kinds: kinds } of resolve.nodes.find((node) => node.id === id)?.deps ?? []) {
      const crate = crates.get(pkg)!;
      const isMacro = crate.targets.some(({ kind }) => kind.includes("proc-macro"));
      if (!isMacro && kinds.some(({ kind }) => kind === null)) linked.add(crate);
    }
  }
  const others = [...linked].filter(({ source }) => source !== null);
  const library = "The Rust standard library (MIT OR Apache-2.0)\n\nCopyright (c) The Rust Project Contributors";
  return RULE + library + describe(others.map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) })));
}

/** For the npm packages that the sources in these folders import, and the ones that those depend on. */
export function packageNotices(folders: string[]): string {
  const sources = folders.flatMap((folder) =>
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((path) => path.endsWith(".ts"))
      .map((path) => readFileSync(join(folder, path), "utf8")),
  );
  const imports = sources.join("\n").matchAll(/(?:from |import\(|import )"((?:@[\w-]+\/)?\w[\w.-]*)["/]/g);
  const names = new Set(Array.from(imports, (match) => match[1]!));
  const packages: Bundled[] = [];
  for (const name of names) {
    const folder = join("node_modules", name);
    if (name.startsWith("@types/") || !existsSync(folder)) continue;
    const manifest = JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Bundled & {
      author?: string | { name: string };
      dependencies?: object;
    };
    const { author = [] } = manifest;
    const authors = [author].flat().map((person) => (typeof person === "string" ? person : person.name));
    packages.push({ ...manifest, folder, authors });
    for (const dependency of Object.keys(manifest.dependencies ?? {})) names.add(dependency);
  }
  return describe(packages);
}
