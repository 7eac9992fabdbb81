// The door behind every npm script: installs the npm packages if they are missing or stale, then runs
// scripts/<task>.ts. It is plain JavaScript because nothing that could run TypeScript exists yet.
import { spawnSync } from "node:child_process";
import { existsSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const installed = "node_modules/.package-lock.json";
const stale =
  !existsSync(installed) ||
  !existsSync("node_modules/tsx") ||
  statSync(installed).mtimeMs < statSync("package-lock.json").mtimeMs;
if (stale) {
  console.log("Installing npm packages");
  const { status } = spawnSync("npm ci --ignore-scripts --include=dev", { stdio: "inherit", shell: true });
  if (status !== 0) process.exit(status ?? 1);
}

const [task = "start"] = process.argv.splice(2, 1);
const { register } = await import("tsx/esm/api");
register();
try {
  await import(`./${task}.ts`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
