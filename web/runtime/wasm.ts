import { EMBEDDED } from "./embedded.ts";
import { nodeModule } from "./host.ts";

/** The default export of a module's glue. */
export type InitWasm = (options: { module_or_path: WebAssembly.Module }) => Promise<unknown>;

/** Some bundlers move the scripts, and leave behind the files that lay beside them. */
function notFound(what: string, cause?: unknown): never {
  const remedy = 'If it was bundled, as by esbuild, import "linkscope/standalone" or see its docs/bundlers.md#esbuild';
  throw new Error(`Linkscope could not load ${what}. ${remedy}.`, { cause });
}

/** Runs `load` on first use and shares its result. A failure is not kept, so a later call tries again. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let pending: Promise<T> | undefined;
  return async () => {
    try {
      return (pending ??= load().catch((error: unknown) => {
        pending = undefined;
        throw error;
      }));
    } catch (cause) {
      // All that a loader does at once is to make an address, and a classic script has no `import.meta.url`.
      notFound("its WebAssembly", cause);
    }
  };
}

function unpack(base64: string): Promise<ArrayBuffer> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = text.charCodeAt(at);
  return new Response(new Response(bytes).body!.pipeThrough(new DecompressionStream("gzip"))).arrayBuffer();
}

async function readWasm(url: URL): Promise<BufferSource> {
  if (EMBEDDED) return unpack(EMBEDDED[url.pathname.slice(1)]!);
  const missing = (cause?: unknown): never => notFound(url.href, cause);
  const files = url.protocol === "file:" ? nodeModule("node:fs/promises") : undefined;
  if (files) return files.readFile(url).catch(missing);
  const node = url.protocol === "file:" && (globalThis as { process?: NodeJS.Process }).process?.versions?.node;
  if (node) throw new Error(`Linkscope needs Node 20.19 or a later 20, or 22.3 or later. This is Node ${node}.`);
  const response = await fetch(url).catch(missing);
  if (!response.ok) notFound(`${url.href} (status ${response.status})`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  // The server of a single-page app answers any address with its page. A module starts with a zero.
  return bytes[0] === 0 ? bytes : missing();
}

/**
 * Compiles a module and starts it on this thread. Write the URL as `new URL("./name.wasm", import.meta.url)`, the
 * form that bundlers follow.
 */
export async function loadWasm(url: URL, init: InitWasm): Promise<WebAssembly.Module> {
  const module = await WebAssembly.compile(await readWasm(url));
  await init({ module_or_path: module });
  return module;
}
