import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { run, runPackage } from "./shell.ts";
import { cargoForWasm, WASM_TARGET, WASM_TARGET_DIR } from "./toolchain.ts";

/** Each WebAssembly module, with what wasm-opt should favour in it. */
const MODULES = { compute: "-O3", files: "-Os", studio: "-Os", explain: "-Os", scene: "-Oz" };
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

export const WASM_PACKAGES = Object.keys(MODULES).flatMap((name) => ["-p", `linkscope-${name}-wasm`]);

function bindAndOptimise(name: string, level: string | undefined): void {
  const input = `${WASM_TARGET_DIR}/${WASM_TARGET}/release/linkscope_${name}_wasm.wasm`;
  const stampFile = `${GLUE_DIR}/${name}.stamp`;
  const stamp = `${createHash("sha256").update(readFileSync(input)).digest("hex")} ${level ?? "quick"}`;
  if (existsSync(stampFile) && readFileSync(stampFile, "utf8") === stamp) return;

  run("cargo", ["run", "--quiet", "-p", "linkscope-bindgen", "--", input, GLUE_DIR, name]);
  const [bound, final] = [`${GLUE_DIR}/${name}_bg.wasm`, `${GLUE_DIR}/${name}.wasm`];
  if (level === undefined) {
    copyFileSync(bound, final);
  } else {
    const features = FEATURES.map((feature) => `--enable-${feature}`);
    runPackage("binaryen/bin/wasm-opt", [level, ...features, "--strip-debug", bound, "-o", final]);
  }
  writeFileSync(stampFile, stamp);
}

/** Builds every module and its glue into web/wasm, and returns the modules' paths. */
export function buildWasm({ quick }: { quick: boolean }): string[] {
  mkdirSync(GLUE_DIR, { recursive: true });
  cargoForWasm("build", WASM_PACKAGES);
  return Object.entries(MODULES).map(([name, level]) => {
    bindAndOptimise(name, quick ? undefined : level);
    return `${GLUE_DIR}/${name}.wasm`;
  });
}
