// `linkscope [FILE…]`
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { checkFile } from "./files.ts";
import { DEFAULT_PORT, parsePort, serve } from "./serve.ts";

const USAGE = `Usage: linkscope [FILE…] [--port N]
       linkscope report FILE… [options]

The first serves the Linkscope page on localhost, with the curves of the files.
The port is ${DEFAULT_PORT}, or a free one if that is taken.
The second prints linking numbers and writhes: see linkscope report --help.`;

export async function show(args: string[]): Promise<void> {
  const { values, positionals: files } = parseArgs({
    args,
    options: { port: { type: "string", short: "p" }, help: { type: "boolean", short: "h" } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  for (const file of files) checkFile(file, { pipes: false });
  await serve({ site: fileURLToPath(new URL("site", import.meta.url)), files, port: parsePort(values.port) });
}
