// The scripts and the package on machines unlike this one.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import semver from "semver";
import { describe, expect, test } from "vitest";
import { CHROMIUM, findBrowser, FIREFOX } from "../../scripts/lib/browsers.ts";
import { pythonIn } from "../../scripts/lib/python.ts";
import { findCargo, withWasmFlags } from "../../scripts/lib/toolchain.ts";

const WINDOWS = { PATH: "C:\\Windows;D:\\Tools", PROGRAMFILES: "C:\\Program Files", LOCALAPPDATA: "C:\\Local" };
const MAC = { PATH: "/usr/bin", HOME: "/Users/u" };

test.each([
  ["win32", WINDOWS, CHROMIUM, "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe"],
  ["win32", WINDOWS, CHROMIUM, "C:\\Local\\Chromium\\Application\\chrome.exe"],
  ["win32", WINDOWS, FIREFOX, "C:\\Program Files\\Mozilla Firefox\\firefox.exe"],
  ["win32", WINDOWS, FIREFOX, "D:\\Tools\\firefox.exe"],
  ["darwin", MAC, CHROMIUM, "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"],
  ["darwin", MAC, FIREFOX, "/Users/u/Applications/Firefox.app/Contents/MacOS/firefox"],
  ["linux", { PATH: "/bin:/snap/bin" }, CHROMIUM, "/snap/bin/chromium"],
])("on %s a browser is found where it is installed (%#)", (platform, env, browser, path) => {
  expect(findBrowser(browser, { platform, env, exists: (other) => other === path })).toBe(path);
  expect(findBrowser(browser, { platform, env, exists: () => false })).toBeUndefined();
  expect(findBrowser(browser, { platform, env: { ...env, [browser.variable]: "mine" }, exists: () => true })).toBe(
    "mine",
  );
});

test("a virtual environment's Python is where each system puts it", () => {
  const paths = ["win32", "darwin"].map((platform) => pythonIn("venv", { platform }));
  expect(paths).toEqual(["venv\\Scripts\\python.exe", "venv/bin/python"]);
});

describe("Rust flags in the environment", () => {
  test.each([
    [{ RUSTFLAGS: "" }, []],
    [{ RUSTFLAGS: " -C target-cpu=native  --cfg mine" }, ["mine"]],
    [{ RUSTFLAGS: "-Ctarget-feature=-simd128" }, []],
    [{ RUSTFLAGS: "--cfg unused", CARGO_ENCODED_RUSTFLAGS: "--cfg\x1fmine" }, ["mine"]],
  ])("%j are kept, and SIMD with them", (env, kept) => {
    const flags = withWasmFlags(env).CARGO_ENCODED_RUSTFLAGS.split("\x1f");
    const args = ["--print=cfg", "--target=wasm32-unknown-unknown", ...flags];
    const { stdout } = spawnSync(findCargo("build").env.RUSTC ?? "rustc", args, { encoding: "utf8" });
    expect(stdout.split(/\r?\n/)).toEqual(expect.arrayContaining([...kept, 'target_feature="simd128"']));
  });

  test("are not made up, which would hide those of Cargo's own configuration", () => {
    expect(withWasmFlags({})).toEqual({});
  });
});

describe("a Node without process.getBuiltinModule", () => {
  test("is not among the engines", () => {
    const { node } = JSON.parse(readFileSync("package.json", "utf8")).engines;
    expect(semver.subset(node, "^20.16.0 || >=22.3.0")).toBe(true);
    expect(semver.satisfies(process.version, node)).toBe(true);
  });

  test("is told which versions will do", () => {
    const script = `delete process.getBuiltinModule;
      const { writhe } = await import("./dist/index.js");
      await writhe({ points: [[0, 0, 0], [1, 0, 0], [0, 1, 0]] }).catch(({ message }) => console.log(message));`;
    const { stdout } = spawnSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" });
    expect(stdout).toMatch(/^Linkscope needs Node 20\.19 .* 22\.3 or later\. This is Node \d/);
  });
});
