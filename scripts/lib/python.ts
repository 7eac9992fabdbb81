// Python environments with the tools of the tests.
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { type Environment, executable, output, pathsOf, run, THIS_HOST } from "./shell.ts";
import { ensureDebianPackages } from "./system-packages.ts";

const TOOLS = ".cache/python-tools";
const REQUIREMENTS = "tests/python/requirements.txt";
const PROBE = ["-c", "import sys, venv, ensurepip; assert sys.version_info >= (3, 10)"];

/** Windows has no `python3`, or one that only opens its shop. */
const NAMES = ["python3", "python", "py"];

export function findPython(): string {
  const found = NAMES.find((name) => output(name, PROBE) !== undefined);
  if (found) return found;
  const purpose = "Python 3.10 or later, with venv, to build and test the wheel";
  ensureDebianPackages(["python3", "python3-venv"], purpose, `Install it as one of: ${NAMES.join(", ")}.`);
  return "/usr/bin/python3";
}

export function pythonIn(venv: string, host = THIS_HOST): string {
  return pathsOf(host).join(venv, host.platform === "win32" ? "Scripts" : "bin", executable("python", host));
}

export function pip(python: string, args: string[], env: Environment = {}): Promise<string> {
  return run(python, ["-m", "pip", "--disable-pip-version-check", ...args], { env });
}

/** Most of the modules are never imported, so compiling them all would be wasted. */
export const INSTALL = ["install", "--no-compile"];

/** Makes an environment with the tools, and gives its Python. */
export async function createEnvironment(venv: string): Promise<string> {
  await run(findPython(), ["-m", "venv", venv]);
  await pip(pythonIn(venv), [...INSTALL, "-r", REQUIREMENTS]);
  return resolve(pythonIn(venv));
}

/** The same, kept within the checkout from one run to the next. */
export async function ensurePythonTools(): Promise<string> {
  const [python, stamp] = [resolve(pythonIn(TOOLS)), resolve(TOOLS, "requirements.txt")];
  const wanted = readFileSync(REQUIREMENTS, "utf8");
  if (existsSync(python) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return python;
  rmSync(TOOLS, { recursive: true, force: true });
  await createEnvironment(TOOLS);
  // mypy reads the types of what the package depends on.
  await pip(python, [...INSTALL, "numpy", "anywidget"]);
  writeFileSync(stamp, wanted);
  return python;
}
