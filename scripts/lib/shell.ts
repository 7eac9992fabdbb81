import { spawn, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join, posix, win32 } from "node:path";

export type Environment = Record<string, string>;

/** Runs a command in view, and throws if it fails. */
export function runSync(command: string, args: string[], env: Environment = {}): void {
  const { status, error } = spawnSync(command, args, { stdio: "inherit", env: { ...process.env, ...env } });
  if (status !== 0) throw new Error(`${[command, ...args].join(" ")} failed${error ? `: ${error.message}` : ""}`);
}

/** What a command prints, or undefined if it is missing or fails. */
export function output(command: string, args: string[], env: Environment = {}): string | undefined {
  const { status, stdout } = spawnSync(command, args, {
    encoding: "utf8",
    maxBuffer: 1 << 26,
    env: { ...process.env, ...env },
  });
  return status === 0 ? stdout.trim() : undefined;
}

export interface RunOptions {
  env?: Environment;
  /** Whether its output is shown as it comes. Otherwise it is shown only if the command fails. */
  shown?: boolean;
}

/** Gives what it printed, unless that was shown. Rejects if it fails. */
export function run(command: string, args: string[], { env = {}, shown = false }: RunOptions = {}): Promise<string> {
  const child = spawn(command, args, {
    stdio: shown ? "inherit" : ["ignore", "pipe", "pipe"],
    env: { ...process.env, ...env },
  });
  const printed: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (data: Buffer) => printed.push(data));
  const text = (): string => Buffer.concat(printed).toString();
  return new Promise((resolve, reject) => {
    const fail = (cause: string): void => reject(new Error(`${text()}${[command, ...args].join(" ")}: ${cause}`));
    child.on("error", ({ message }) => fail(message));
    child.on("close", (status, signal) => (status === 0 ? resolve(text()) : fail(`ended with ${status ?? signal}`)));
  });
}

/** Runs a script from an installed npm package. */
export function runPackage(script: string, args: string[], options?: RunOptions): Promise<string> {
  return run(process.execPath, [join("node_modules", script), ...args], options);
}

/** What depends on the operating system. */
export interface Host {
  platform: NodeJS.Platform;
  env: Record<string, string | undefined>;
  exists(path: string): boolean;
}

export const THIS_HOST: Host = { platform: process.platform, env: process.env, exists: existsSync };

export function pathsOf({ platform }: Host): typeof posix {
  return platform === "win32" ? win32 : posix;
}

/** The name of a program's file. */
export function executable(name: string, { platform }: Host = THIS_HOST): string {
  return platform === "win32" ? `${name}.exe` : name;
}

/** The full path of the first of these programs that is on PATH. */
export function findProgram(names: string[], host = THIS_HOST): string | undefined {
  const paths = pathsOf(host);
  const folders = (host.env["PATH"] ?? "").split(paths.delimiter).filter(Boolean);
  const candidates = names.flatMap((name) => folders.map((folder) => paths.join(folder, executable(name, host))));
  return candidates.find((path) => host.exists(path));
}
