import { readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";

type Glue = typeof import("../../web/wasm/files.js");

/** Copies what the page needs of the formats' descriptors out of the module of all readers, into `formats.js`. */
export async function writeFormats(folder: string): Promise<void> {
  const glue = (await import(pathToFileURL(resolve(folder, "files.js")).href)) as Glue;
  glue.initSync({ module: readFileSync(join(folder, "files_bg.wasm")) });
  const formats = glue
    .describeFormats()
    .split("\n")
    .map((line) => {
      const [[readers] = [], extensions, openings] = line.split("\t").map((list) => list.split(" ").filter(Boolean));
      return { readers, extensions, openings };
    });
  const readers = [...new Set(formats.map((format) => JSON.stringify(format.readers)))].join(" | ");
  const type = `{ readers: ${readers}; extensions: string[]; openings: string[] }[]`;
  writeFileSync(join(folder, "formats.js"), `export const FORMATS = ${JSON.stringify(formats)};\n`);
  writeFileSync(join(folder, "formats.d.ts"), `export const FORMATS: ${type};\n`);
}
