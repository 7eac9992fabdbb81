import { type ParseOptions, type Scene, unpack } from "./scene.ts";
import { readWithSmallModule } from "./small-readers.ts";

/** Reading this much takes about as long as starting a worker. */
const WORKER_BYTES = 1 << 20;

function toBytes(data: unknown): Uint8Array {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  if (Object.prototype.toString.call(data) === "[object ArrayBuffer]") return new Uint8Array(data as ArrayBuffer);
  throw new TypeError("the data must be a string or a Uint8Array");
}

/** Even a small file of splines takes long to sample if they run close together. */
function isSlow(bytes: Uint8Array): boolean {
  return bytes.length > WORKER_BYTES || /^BCC.(?!PL)/s.test(String.fromCharCode(...bytes.subarray(0, 6)));
}

/** Refuses a file that is past the limit, before any of it is read. */
export async function checkSize(bytes: number): Promise<void> {
  if (bytes > WORKER_BYTES) await (await import("./full.ts")).checkSize(bytes);
}

/** Runs `task`, and makes a sentence of its error, with the file's name first. */
export async function reading<T>({ name, signal }: ParseOptions, task: () => Promise<T>): Promise<T> {
  try {
    return await task();
  } catch (cause) {
    signal?.throwIfAborted();
    const message = (cause instanceof Error ? cause.message : String(cause)).replace(/\.?$/, ".");
    const separator = /^(line|byte|curve|vertex|at|array)\b/.test(message) ? "," : ":";
    throw new Error(name ? `${name}${separator} ${message}` : message, { cause });
  }
}

/** Reads a curve file in any of the formats that Linkscope knows. The content tells which. */
export function parse(data: Uint8Array | string, options?: ParseOptions): Promise<Scene> {
  const { signal, workers } = options ?? {};
  const name = String(options?.name ?? "");
  return reading({ name, signal }, async () => {
    const bytes = toBytes(data);
    const slow = isSlow(bytes);
    const small = slow ? undefined : await readWithSmallModule(bytes, name);
    const packed =
      small ?? (await (await import("./full.ts")).readAnyFormat(bytes, name, slow && workers !== 0, signal));
    signal?.throwIfAborted();
    return unpack(packed);
  });
}
