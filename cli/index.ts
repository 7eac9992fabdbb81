#!/usr/bin/env node
import { accessSync, constants, statSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { DEFAULT_PORT, parsePort, serve } from "./serve.ts";

const USAGE = `Usage: linkscope [file] [--port N]

Serves the Linkscope page on localhost, with the curves of the file if one is given.
The port is ${DEFAULT_PORT}, or a free one if that is taken.`;

function checkFile(path: string): void {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new Error(found ? `${path} is not a file.` : `There is no file ${path}.`);
  accessSync(path, constants.R_OK);
}

try {
  const { values, positionals } = parseArgs({
    options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  const [file, ...others] = positionals;
  if (values.help) {
    console.log(USAGE);
  } else {
    if (others.length > 0) throw new Error("Give one file. To see several as one scene, drop them on the page.");
    if (file !== undefined) checkFile(file);
    await serve({ site: fileURLToPath(new URL("site", import.meta.url)), file, port: parsePort(values.port) });
  }
} catch (error) {
  console.error(`${error instanceof Error ? error.message : String(error)}\n\n${USAGE}`);
  process.exitCode = 1;
}
