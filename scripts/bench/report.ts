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

export function besideMemory(less: number, more: number): void {
  const what = `memory, from ${(less / 1e6).toFixed(1)} MB`.padEnd(64);
  console.log(`  ${what}${(more / 1e6).toFixed(1).padStart(10)} MB${(more / less).toFixed(2).padStart(9)}×`);
}
