// Runs Binaryen's optimiser. Its argument is a JSON list of [input, level, output].
import binaryen from "binaryen";
import { readFileSync, writeFileSync } from "node:fs";

/** What wasm-opt's flags stand for: the level of optimising, and that of shrinking. */
const LEVELS = { "-O1": [1, 0], "-O3": [3, 0], "-Os": [2, 1], "-Oz": [2, 2] } as const;

/** Only what every supported browser has. */
const FEATURES = [
  "SIMD128",
  "BulkMemory",
  "BulkMemoryOpt",
  "MutableGlobals",
  "SignExt",
  "NontrappingFPToInt",
  "ReferenceTypes",
  "Multivalue",
] as const;

for (const [input, level, output] of JSON.parse(process.argv[2]!) as [string, keyof typeof LEVELS, string][]) {
  const module = binaryen.readBinary(readFileSync(input));
  module.setFeatures(FEATURES.reduce<number>((all, name) => all | binaryen.Features[name], 0));
  if (!module.validate()) throw new Error(`${input} uses a feature of WebAssembly that a supported browser lacks.`);
  binaryen.setOptimizeLevel(LEVELS[level][0]);
  binaryen.setShrinkLevel(LEVELS[level][1]);
  module.optimize();
  writeFileSync(output, module.emitBinary());
  module.dispose();
}
