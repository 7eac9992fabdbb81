import { existsSync } from "node:fs";
import { delimiter, dirname } from "node:path";
import { type Environment, output, run } from "./shell.ts";
import { ensureDebianPackages, hasDebianPackages } from "./system-packages.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
export const WASM_TARGET_DIR = "target/wasm";

const OLDEST_RUST_MINOR = 90;
const DEBIAN_RUST = ["rustc-web", "cargo-web"];
const DEBIAN_WASM = [...DEBIAN_RUST, "rust-web-src", "lld-22"];
/** As in .cargo/config.toml. A processor that the environment names is this machine's, so that is undone too. */
const WASM_FLAGS = ["-Ctarget-cpu=generic", "-Ctarget-feature=+simd128"];

/** The cargo commands that a minimal Rust lacks, with their names in rustup and in Debian. */
const COMPONENTS: Record<string, { rustup: string; debian: string } | undefined> = {
  fmt: { rustup: "rustfmt", debian: "rustfmt-web" },
  clippy: { rustup: "clippy", debian: "rust-web-clippy" },
};

export interface Cargo {
  program: string;
  env: Environment;
}

const USUAL: Cargo = { program: "cargo", env: {} };

function hasRecentRust(): boolean {
  return Number(/^cargo 1\.(\d+)/.exec(output("cargo", ["--version"]) ?? "")?.[1]) >= OLDEST_RUST_MINOR;
}

function hasWasmTarget(): boolean {
  const folder = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  return folder !== undefined && existsSync(folder);
}

/** Whether the Rust on PATH has something, after asking rustup for it if need be. */
function usualRustHas(isThere: () => boolean, rustupArgs: string[], debianPackages: string[]): boolean {
  if (!hasRecentRust()) return false;
  // An earlier run that settled on Debian's packages need not wait for rustup to fail again.
  if (!isThere() && !hasDebianPackages(debianPackages)) output("rustup", rustupArgs);
  return isThere();
}

function usualRustRuns(command: string): boolean {
  const component = COMPONENTS[command];
  if (!component) return hasRecentRust();
  const isThere = (): boolean => output("cargo", [command, "--version"]) !== undefined;
  return usualRustHas(isThere, ["component", "add", component.rustup], [component.debian]);
}

/** rustup's proxies come first on PATH, so Debian's programs are found through their package. */
function debianProgram(packageName: string, program: string): string {
  const path = output("dpkg", ["-L", packageName])
    ?.split("\n")
    .find((file) => file.endsWith(`/bin/${program}`));
  if (!path) throw new Error(`The Debian package ${packageName} holds no ${program}.`);
  return path;
}

function debianCargo(command: string, packages: string[]): Cargo {
  const component = COMPONENTS[command];
  ensureDebianPackages(
    component ? [...packages, component.debian] : packages,
    `Rust 1.${OLDEST_RUST_MINOR} or later with rustfmt, clippy and the wasm32 target`,
    `Install rustup, then run: rustup toolchain install stable -c rustfmt -c clippy -t ${WASM_TARGET}`,
  );
  const program = debianProgram("cargo-web", "cargo");
  const folders = [dirname(program), process.env["PATH"] ?? ""];
  // Cargo looks for its subcommands in its home first, where rustup's are, unless that is on PATH too.
  if (process.env["HOME"]) folders.push(`${process.env["CARGO_HOME"] ?? `${process.env["HOME"]}/.cargo`}/bin`);
  return { program, env: { PATH: folders.join(delimiter), RUSTC: debianProgram("rustc-web", "rustc") } };
}

/** A cargo for this machine's own target that has the command, setting one up first if there is none. */
export function findCargo(command: string): Cargo {
  return usualRustRuns(command) ? USUAL : debianCargo(command, DEBIAN_RUST);
}

export function cargo(command: string, args: string[]): Promise<string> {
  const { program, env } = findCargo(command);
  return run(program, [command, ...args], { env });
}

/** A cargo command that lints the workspace's crates as it compiles them, which spares a pass over all others. */
export async function cargoWithClippy(command: string, args: string[]): Promise<string> {
  const { program, env } = findCargo("clippy");
  const lint = {
    RUSTC_WORKSPACE_WRAPPER: "clippy-driver",
    CARGO_INCREMENTAL: "0",
    CARGO_TERM_COLOR: "never",
    CARGO_TERM_QUIET: "false",
  };
  const printed = await run(program, [command, ...args], { env: { ...env, ...lint } });
  if (/^warning: .* generated \d+ warning/m.test(printed)) throw new Error(printed);
  return printed;
}

/** Cargo takes flags from the environment in place of the project's. This gives it both, with ours last. */
export function withWasmFlags(env: Record<string, string | undefined>): Environment {
  const given = env["CARGO_ENCODED_RUSTFLAGS"]?.split("\x1f") ?? env["RUSTFLAGS"]?.split(/\s+/);
  return given ? { CARGO_ENCODED_RUSTFLAGS: [...given.filter(Boolean), ...WASM_FLAGS].join("\x1f") } : {};
}

/** Runs a cargo command for wasm32. Debian's Rust has no library for that target, but has the source to build one. */
export function cargoForWasm(command: string, args: string[]): Promise<string> {
  const target = [command, "--release", "--target", WASM_TARGET, "--target-dir", WASM_TARGET_DIR];
  const flags = withWasmFlags(process.env);
  if (usualRustHas(hasWasmTarget, ["target", "add", WASM_TARGET], DEBIAN_WASM) && usualRustRuns(command)) {
    return run("cargo", [...target, ...args], { env: flags });
  }
  const { program, env } = debianCargo(command, DEBIAN_WASM);
  const linker = { CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER: "wasm-ld-22" };
  return run(program, [...target, "-Zbuild-std=std,panic_abort", ...args], {
    env: { ...env, ...flags, ...linker, RUSTC_BOOTSTRAP: "1" },
  });
}
