// All the readers together weigh nearly as much as a figure, so the commonest formats have small modules of
// their own. These run the same code, and pass on whatever they cannot read.
import { type InitWasm, loadWasm, once } from "../../runtime/wasm.ts";
import { FORMATS } from "../../wasm/formats.js";
import type { Packed } from "./packed.ts";

interface Glue {
  default: InitWasm;
  read: (bytes: Uint8Array) => unknown;
}

async function start(script: Promise<Glue>, url: URL): Promise<Glue> {
  const [glue] = await Promise.all([script, loadWasm(url, async (options) => (await script).default(options))]);
  return glue;
}

const MODULES = {
  TableAndVect: once(() => start(import("../../wasm/table.js"), new URL("./table.wasm", import.meta.url))),
  Json: once(() => start(import("../../wasm/json.js"), new URL("./json.wasm", import.meta.url))),
};

/** A wrong guess costs only a fetch. */
function guessReaders(bytes: Uint8Array, name: string): (typeof FORMATS)[number]["readers"] {
  const extension = /\.([^.]*)$/.exec(name)?.[1]?.toLowerCase() ?? "";
  if (FORMATS.some(({ readers, extensions }) => readers === "All" && extensions.includes(extension))) return "All";
  const lines = new TextDecoder().decode(bytes.subarray(0, 1000)).split(/[\r\n]/);
  const opens = (opening: string): boolean => lines.some((line) => line.trimStart().startsWith(opening));
  return FORMATS.find(({ openings }) => openings.some(opens))?.readers ?? "TableAndVect";
}

/** Gives undefined for a file that needs the module of all readers. */
export async function readWithSmallModule(bytes: Uint8Array, name: string): Promise<Packed | undefined> {
  const readers = guessReaders(bytes, name);
  return readers === "All" ? undefined : ((await MODULES[readers]()).read(bytes) as Packed | undefined);
}
