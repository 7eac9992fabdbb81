import { findProgram, output, runSync } from "./shell.ts";

function isInstalled(name: string): boolean {
  return output("dpkg-query", ["--show", "--showformat=${db:Status-Status}", name]) === "installed";
}

export function hasDebianPackages(names: string[]): boolean {
  return names.every(isInstalled);
}

/** Installs Debian packages as root. Anyone else is told the one command to run. */
export function ensureDebianPackages(names: string[], purpose: string, elsewhere: string): void {
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return;
  if (!findProgram(["apt-get"])) throw new Error(`Linkscope needs ${purpose}. ${elsewhere}`);
  if (process.getuid?.() !== 0) {
    const command = `sudo apt-get update && sudo apt-get install -y ${missing.join(" ")}`;
    throw new Error(`Linkscope needs ${purpose}. Run this, then try again:\n\n  ${command}\n`);
  }
  runSync("apt-get", ["update"]);
  runSync("apt-get", ["install", "-y", "--no-install-recommends", ...missing], { DEBIAN_FRONTEND: "noninteractive" });
}
