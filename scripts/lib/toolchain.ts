import { existsSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { type Environment, output, run } from "./shell.ts";
import { ensureDebianPackages, hasDebianPackages } from "./system-packages.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
export const WASM_TARGET_DIR = "target/wasm";

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "lld-22"];
const SIMD = { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS: "-C target-feature=+simd128" };

interface Toolchain {
  cargo: string;
  args: string[];
  env: Environment;
}

function hasWasmTarget(): boolean {
  const folder = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return folder !== undefined && existsSync(folder);
}

/** rustup's proxies come first on PATH, so Debian's programs are found through their package. */
function debianProgram(packageName: string, program: string): string {
  const path = output("dpkg", ["-L", packageName])
    ?.split("\n")
    .find((file) => file.endsWith(`/bin/${program}`));
  if (!path) throw new Error(`The Debian package ${packageName} holds no ${program}.`);
  return path;
}

/** Debian's Rust has no wasm32 standard library, but has the source to build one. */
function debianToolchain(): Toolchain {
  ensureDebianPackages(
    DEBIAN_PACKAGES,
    "Rust with the wasm32 target",
    `Install rustup, then run: rustup target add ${WASM_TARGET}`,
  );
  const cargo = debianProgram("cargo-web", "cargo");
  return {
    cargo,
    args: ["-Zbuild-std=std,panic_abort"],
    env: {
      ...SIMD,
      PATH: `${dirname(cargo)}${delimiter}${process.env["PATH"] ?? ""}`,
      RUSTC: debianProgram("rustc-web", "rustc"),
      RUSTC_BOOTSTRAP: "1",
      CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22",
    },
  };
}

function findToolchain(): Toolchain {
  const usual = { cargo: "cargo", args: [], env: SIMD };
  if (hasWasmTarget()) return usual;
  // An earlier run that settled on Debian's packages need not wait for rustup to fail again.
  if (!hasDebianPackages(DEBIAN_PACKAGES)) output("rustup", ["target", "add", WASM_TARGET]);
  return hasWasmTarget() ? usual : debianToolchain();
}

let toolchain: Toolchain | undefined;

/** Runs a cargo command for wasm32, setting up a toolchain first if there is none. */
export function cargoForWasm(command: string, args: string[]): void {
  toolchain ??= findToolchain();
  const target = ["--release", "--target", WASM_TARGET, "--target-dir", WASM_TARGET_DIR];
  run(toolchain.cargo, [command, ...target, ...toolchain.args, ...args], toolchain.env);
}
