import { findProgram } from "./shell.ts";
import { ensureDebianPackages } from "./system-packages.ts";

function findChromium(): string | undefined {
  return process.env["CHROMIUM"] ?? findProgram("chromium", "chromium-browser", "google-chrome");
}

/** The path of Chromium, installing it if need be. */
export function ensureChromium(): string {
  if (!findChromium()) ensureDebianPackages(["chromium"], "Chromium for its tests", "Set CHROMIUM to its path.");
  return findChromium() ?? "chromium";
}
