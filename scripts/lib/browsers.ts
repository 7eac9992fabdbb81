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

function findFirefox(): string | undefined {
  return process.env["FIREFOX"] ?? findProgram("firefox-esr", "firefox");
}

/** The path of Firefox, installing it if need be. */
export function ensureFirefox(): string {
  if (!findFirefox()) ensureDebianPackages(["firefox-esr"], "Firefox for its tests", "Set FIREFOX to its path.");
  return findFirefox() ?? "firefox-esr";
}
