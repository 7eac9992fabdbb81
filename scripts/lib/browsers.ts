import { findProgram, type Host, pathsOf, THIS_HOST } from "./shell.ts";
import { ensureDebianPackages } from "./system-packages.ts";

interface Browser {
  name: string;
  /** The environment variable that can give its path. */
  variable: string;
  debian: string;
  programs: string[];
  /** Within an Applications folder. */
  mac: string[];
  /** Within Program Files, or the user's own. */
  windows: string[];
}

/** The headless shell is Chromium without its windows, and opens a page in a fraction of the time. */
export const CHROMIUM: Browser = {
  name: "Chromium",
  variable: "CHROMIUM",
  debian: "chromium-headless-shell",
  programs: [
    "chromium-headless-shell",
    "chrome-headless-shell",
    "chromium",
    "chromium-browser",
    "google-chrome",
    "google-chrome-stable",
    "microsoft-edge",
  ],
  mac: ["Chromium", "Google Chrome", "Microsoft Edge"].map((name) => `${name}.app/Contents/MacOS/${name}`),
  windows: [
    "Chromium/Application/chrome.exe",
    "Google/Chrome/Application/chrome.exe",
    "Microsoft/Edge/Application/msedge.exe",
  ],
};

export const FIREFOX: Browser = {
  name: "Firefox",
  variable: "FIREFOX",
  debian: "firefox-esr",
  programs: ["firefox-esr", "firefox"],
  mac: ["Firefox.app/Contents/MacOS/firefox"],
  windows: ["Mozilla Firefox/firefox.exe"],
};

/** Where installers put it on macOS and Windows, which is not on PATH. */
function installPaths(browser: Browser, host: Host): string[] {
  const { platform, env } = host;
  const within = (folders: (string | undefined)[], files: string[]): string[] =>
    files.flatMap((file) => folders.flatMap((folder) => (folder ? pathsOf(host).join(folder, file) : [])));
  if (platform === "darwin")
    return within(["/Applications", env["HOME"] && `${env["HOME"]}/Applications`], browser.mac);
  if (platform !== "win32") return [];
  return within([env["PROGRAMFILES"], env["PROGRAMFILES(X86)"], env["LOCALAPPDATA"]], browser.windows);
}

export function findBrowser(browser: Browser, host = THIS_HOST): string | undefined {
  const given = host.env[browser.variable];
  return (
    given || (findProgram(browser.programs, host) ?? installPaths(browser, host).find((path) => host.exists(path)))
  );
}

/** The browser's path, after installing it if need be. */
export function ensureBrowser(browser: Browser): string {
  const { name, variable, debian } = browser;
  if (!findBrowser(browser))
    ensureDebianPackages([debian], `${name} for its tests`, `Install it, or set ${variable} to its path.`);
  return findBrowser(browser) ?? debian;
}

/** Installs the headless shell beside a whole Chromium, where that needs no help from the user. */
export function preferHeadlessShell(): void {
  if (process.env[CHROMIUM.variable] || process.getuid?.() !== 0 || findBrowser(CHROMIUM)?.includes("headless")) return;
  try {
    ensureDebianPackages([CHROMIUM.debian], "", "");
  } catch {
    console.log("There is no headless shell to install, so the tests use the whole of Chromium, which is slower.");
  }
}
