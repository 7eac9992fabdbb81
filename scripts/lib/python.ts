import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { executable, output, pathsOf, run, THIS_HOST } from "./shell.ts";
import { ensureDebianPackages } from "./system-packages.ts";

const VENV = ".cache/docs-venv";
const REQUIREMENTS = "examples/requirements.txt";
const PROBE = ["-c", "import sys, venv, ensurepip; assert sys.version_info >= (3, 10)"];

/** Windows has no `python3`, or one that only opens its shop. */
const NAMES = ["python3", "python", "py"];

function findPython(): string {
  const found = NAMES.find((name) => output(name, PROBE) !== undefined);
  if (found) return found;
  const purpose = "Python 3.10 or later, with venv, to build the documentation examples";
  ensureDebianPackages(["python3", "python3-venv"], purpose, `Install it as one of: ${NAMES.join(", ")}.`);
  return "/usr/bin/python3";
}

export function pythonIn(venv: string, host = THIS_HOST): string {
  return pathsOf(host).join(venv, host.platform === "win32" ? "Scripts" : "bin", executable("python", host));
}

/** The path of a Python that has Sphinx and MkDocs, in an environment of the project's own. */
export async function ensureDocsTools(): Promise<string> {
  const [python, stamp] = [resolve(pythonIn(VENV)), resolve(VENV, "requirements.txt")];
  const wanted = readFileSync(REQUIREMENTS, "utf8");
  if (existsSync(python) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return python;
  rmSync(VENV, { recursive: true, force: true });
  await run(findPython(), ["-m", "venv", VENV]);
  // Most of the modules are never imported, so compiling them all would be wasted.
  await run(python, ["-m", "pip", "install", "--no-compile", "--disable-pip-version-check", "-r", REQUIREMENTS]);
  writeFileSync(stamp, wanted);
  return python;
}
