import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { output } from "../lib/shell.ts";

export function section(title: string, milliseconds: number): void {
  console.log(`\n${title.padEnd(66)}${milliseconds.toFixed(2).padStart(10)} ms`);
}

export function beside(ours: number, what: string, theirs: number): void {
  const ratio = `${(theirs / ours).toFixed(2).padStart(9)}×`;
  console.log(`  ${what.padEnd(64)}${theirs.toFixed(2).padStart(10)} ms${ratio}`);
}

export function numbersFrom<T>(command: string, args: string[]): T {
  const printed = output(command, args);
  if (printed === undefined) throw new Error(`${command} ${args.join(" ")} failed.`);
  return JSON.parse(printed) as T;
}

/** Hands `use` a file with this content, in a folder that lasts as long as the call. */
export function withFile<T>(name: string, content: string | Uint8Array, use: (path: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), "linkscope-bench-"));
  try {
    writeFileSync(join(folder, name), content);
    return use(join(folder, name));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function besideMemory(less: number, more: number): void {
  const what = `memory, from ${(less / 1e6).toFixed(1)} MB`.padEnd(64);
  console.log(`  ${what}${(more / 1e6).toFixed(1).padStart(10)} MB${(more / less).toFixed(2).padStart(9)}×`);
}
