import { readFileSync, writeFileSync } from "node:fs";

/** wasm-bindgen ends the name of each import with a hash of 16 digits, which does not compress. */
const HASHED = /(__wbg_\w+_[a-f\d]{4})[a-f\d]{12}/g;

/** Sets most digits of those hashes to zero, in a module and in its glue. Lengths stay, so the module stays valid. */
export function shortenImportNames(files: string[]): void {
  const originals = new Map<string, string>();
  const shorten = (name: string, kept: string): string => {
    if (!originals.has(kept)) originals.set(kept, name);
    return originals.get(kept) === name ? kept.padEnd(name.length, "0") : name;
  };
  for (const file of files) writeFileSync(file, readFileSync(file, "latin1").replace(HASHED, shorten), "latin1");
}
