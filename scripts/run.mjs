// Every npm script starts here. It installs the npm packages if they are missing or stale, then runs
// scripts/<task>.ts. It is plain JavaScript because nothing that could run TypeScript exists yet.
import { spawnSync } from "node:child_process";
import { existsSync, realpathSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

const [task = "start"] = process.argv.splice(2, 1);

// npm runs `prepare` before it packs the project or installs it from git, which need a build, and also after
// a plain `npm install` in the checkout, which does not.
if (task === "prepare") {
  const { npm_command: command, npm_config_global: global, npm_config_local_prefix: project = "" } = process.env;
  const isPlainInstall = !["pack", "publish", "link"].includes(command) && global !== "true";
  if (isPlainInstall && existsSync(project) && realpathSync(project) === realpathSync(".")) process.exit(0);
}

const installed = "node_modules/.package-lock.json";
const stale =
  !existsSync(installed) ||
  !existsSync("node_modules/tsx") ||
  statSync(installed).mtimeMs < statSync("package-lock.json").mtimeMs;
if (stale) {
  console.log("Installing npm packages");
  const { status } = spawnSync("npm ci --ignore-scripts --include=dev --global=false --dry-run=false", {
    stdio: "inherit",
    shell: true,
  });
  if (status !== 0) process.exit(status ?? 1);
}

const { register } = await import("tsx/esm/api");
register();
try {
  await import(`./${task === "prepare" ? "build" : task}.ts`);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}
