import { cpSync } from "node:fs";
import { normalize } from "node:path";
import { run } from "./shell.ts";

const BUILT = [".git", "node_modules", "target", "dist", ".cache", "web/wasm"].map(normalize);

/** Makes a git repository whose one commit is the checkout as it stands. */
export async function commitSnapshot(repository: string): Promise<void> {
  cpSync(".", repository, { recursive: true, filter: (path) => !BUILT.includes(path) });
  for (const args of [["init"], ["add", "--all"], ["commit", "--no-gpg-sign", "--message=Snapshot"]]) {
    await run("git", ["-C", repository, "-c", "user.name=test", "-c", "user.email=", ...args]);
  }
}
