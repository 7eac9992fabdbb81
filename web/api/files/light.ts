// All the readers together weigh nearly as much as a figure, so the commonest formats have small modules of
// their own. These run the same code, and pass on whatever they cannot read.
import { type InitWasm, loadWasm, once } from "../../runtime/wasm.ts";
import type { Packed } from "./scene.ts";

interface Glue {
  default: InitWasm;
  read: (bytes: Uint8Array) => unknown;
}

async function start(script: Promise<Glue>, url: URL): Promise<Glue> {
  const [glue] = await Promise.all([script, loadWasm(url, async (options) => (await script).default(options))]);
  return glue;
}

const loadTable = once(() => start(import("../../wasm/table.js"), new URL("./table.wasm", import.meta.url)));
const loadDeclared = once(() => start(import("../../wasm/declared.js"), new URL("./declared.wasm", import.meta.url)));

/** Guesses which module to try. A wrong guess costs only a fetch. */
export async function readLightly(bytes: Uint8Array, name: string): Promise<Packed | undefined> {
  if (/\.(obj|pdb|ent|cif|mmcif|npy|bcc)$/i.test(name)) return undefined;
  const opening = new TextDecoder().decode(bytes.subarray(0, 1000));
  const { read } = await (/^\s*[[{]|^\s*4?VECT/m.test(opening) ? loadDeclared : loadTable)();
  return read(bytes) as Packed | undefined;
}
