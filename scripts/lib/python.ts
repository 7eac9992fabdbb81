import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { output, run } from "./shell.ts";
import { ensureDebianPackages } from "./system-packages.ts";

const VENV = ".cache/docs-venv";
const REQUIREMENTS = "examples/requirements.txt";
const PROBE = ["-c", "import sys, venv, ensurepip; assert sys.version_info >= (3, 10)"];

function findPython(): string {
  if (output("python3", PROBE) !== undefined) return "python3";
  const purpose = "Python 3.10 or later, with venv, to build the documentation examples";
  ensureDebianPackages(["python3", "python3-venv"], purpose, "Install it as python3.");
  return "/usr/bin/python3";
}

/** The path of a Python that has Sphinx and MkDocs, in an environment of the project's own. */
export function ensureDocsTools(): string {
  const [python, stamp] = [resolve(VENV, "bin/python"), resolve(VENV, "requirements.txt")];
  const wanted = readFileSync(REQUIREMENTS, "utf8");
  if (existsSync(python) && existsSync(stamp) && readFileSync(stamp, "utf8") === wanted) return python;
  rmSync(VENV, { recursive: true, force: true });
  run(findPython(), ["-m", "venv", VENV]);
  run(python, ["-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-r", REQUIREMENTS]);
  writeFileSync(stamp, wanted);
  return python;
}
