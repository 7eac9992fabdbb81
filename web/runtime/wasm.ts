import { EMBEDDED } from "./embedded.ts";
import { nodeModule } from "./host.ts";

/** The default export of a module's glue. */
export type InitWasm = (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

/** Runs `load` on first use and shares its result. A failure is not kept, so a later call tries again. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let pending: Promise<T> | undefined;
  return () =>
    (pending ??= load().catch((error: unknown) => {
      pending = undefined;
      throw error;
    }));
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Response(bytes).body!.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function compileWasm(url: URL): Promise<WebAssembly.Module> {
  if (EMBEDDED) return WebAssembly.compile(await unpack(EMBEDDED[url.pathname.slice(1)]!));
  const files = url.protocol === "file:" ? nodeModule("node:fs/promises") : undefined;
  if (files) return WebAssembly.compile(await files.readFile(url));
  const node = url.protocol === "file:" && (globalThis as { process?: NodeJS.Process }).process?.versions?.node;
  if (node) throw new Error(`Linkscope needs Node 20.19 or a later 20, or 22.3 or later. This is Node ${node}.`);
  const response = await fetch(url);
  if (!response.ok) throw new Error(`Could not load ${url.href} (status ${response.status}).`);
  return WebAssembly.compile(await response.arrayBuffer());
}

/**
 * Compiles a module and starts it on this thread. Write the URL as `new URL("./name.wasm", import.meta.url)`, the
 * form that bundlers follow.
 */
export async function loadWasm(url: URL, init: InitWasm): Promise<WebAssembly.Module> {
  const module = await compileWasm(url);
  await init({ module_or_path: module });
  return module;
}
