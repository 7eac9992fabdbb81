import { createHash } from "node:crypto";
import { copyFileSync, cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crateNotices } from "./notices.ts";
import { runPackage } from "./shell.ts";
import { cargo, cargoForWasm, WASM_TARGET, WASM_TARGET_DIR } from "./toolchain.ts";

/** Each WebAssembly module, with what wasm-opt should favour in it. */
const MODULES = {
  compute: "-O3",
  files: "-Os",
  table: "-Oz",
  declared: "-Oz",
  studio: "-Os",
  explain: "-Os",
  render: "-Oz",
};
const GLUE_DIR = "web/wasm";
/** Only what every current browser ships. */
const FEATURES = [
  "simd",
  "bulk-memory",
  "bulk-memory-opt",
  "mutable-globals",
  "sign-ext",
  "nontrapping-float-to-int",
  "reference-types",
  "multivalue",
];

const CRATES = Object.keys(MODULES).map((name) => `linkscope-${name}-wasm`);
const SOURCES_STAMP = "sources.stamp";

export const WASM_PACKAGES = CRATES.flatMap((name) => ["-p", name]);
export const CRATE_NOTICES = `${GLUE_DIR}/notices.txt`;

function hasStamp(file: string, stamp: string): boolean {
  return existsSync(file) && readFileSync(file, "utf8") === stamp;
}

/** A hash of all that the modules are made from. */
function hashSources(): string {
  const crates = readdirSync("crate", { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  const scripts = ["wasm", "toolchain", "notices"].map((name) => `scripts/lib/${name}.ts`);
  const paths = ["Cargo.toml", "Cargo.lock", ...scripts, ...crates.map((entry) => join(entry.parentPath, entry.name))];
  const hash = createHash("sha256");
  for (const path of paths.sort()) hash.update(`${path}\0`).update(readFileSync(path));
  return hash.digest("hex");
}

function bindAndOptimise(name: string, level: string | undefined): void {
  const input = `${WASM_TARGET_DIR}/${WASM_TARGET}/release/linkscope_${name}_wasm.wasm`;
  const stampFile = `${GLUE_DIR}/${name}.stamp`;
  const stamp = `${createHash("sha256").update(readFileSync(input)).digest("hex")} ${level ?? "quick"}`;
  if (hasStamp(stampFile, stamp)) return;

  cargo("run", ["--quiet", "-p", "linkscope-bindgen", "--", input, GLUE_DIR, name]);
  const [bound, final] = [`${GLUE_DIR}/${name}_bg.wasm`, `${GLUE_DIR}/${name}.wasm`];
  if (level === undefined) {
    copyFileSync(bound, final);
  } else {
    const features = FEATURES.map((feature) => `--enable-${feature}`);
    runPackage("binaryen/bin/wasm-opt", [level, ...features, "--strip-debug", bound, "-o", final]);
  }
  writeFileSync(stampFile, stamp);
}

/**
 * Builds every module and its glue into web/wasm, and returns the modules' paths. LINKSCOPE_WASM_FROM may name
 * the web/wasm of another checkout, which is copied if it was built in full from the same sources.
 */
export function buildWasm({ quick }: { quick: boolean }): string[] {
  const donor = process.env["LINKSCOPE_WASM_FROM"];
  const sources = hashSources();
  if (donor && hasStamp(join(donor, SOURCES_STAMP), sources)) {
    cpSync(donor, GLUE_DIR, { recursive: true });
  } else {
    mkdirSync(GLUE_DIR, { recursive: true });
    rmSync(join(GLUE_DIR, SOURCES_STAMP), { force: true });
    cargoForWasm("build", WASM_PACKAGES);
    for (const [name, level] of Object.entries(MODULES)) bindAndOptimise(name, quick ? undefined : level);
    writeFileSync(CRATE_NOTICES, crateNotices(CRATES));
    if (!quick) writeFileSync(join(GLUE_DIR, SOURCES_STAMP), sources);
  }
  return Object.keys(MODULES).map((name) => `${GLUE_DIR}/${name}.wasm`);
}
