// A scene in a link's fragment: `#scene=1.` and the scene file, gzipped, in base64url.
import { contentOf } from "../../state/scene-view.ts";
import { vertexCount } from "../../state/scene.ts";
import type { Arrival } from "../../state/sources.ts";
import type { Store } from "../../state/store.ts";

const PREFIX = "#scene=";
const VERSION = "1";
/** Every current browser takes an address this long. */
const MAX_FRAGMENT_CHARACTERS = 60_000;
const MAX_UNPACKED_BYTES = 4 << 20;
/** More vertices than this cannot fit in `MAX_UNPACKED_BYTES`, so they are not even written out. */
const MAX_VERTICES = MAX_UNPACKED_BYTES / "[0,0,0],".length;

export function countVertices({ scene }: Store): number {
  return scene.frames.flat().reduce((sum, curve) => sum + vertexCount(curve), 0);
}

/** The scene file for what the store shows. */
export async function sceneText(store: Store): Promise<string> {
  const content = contentOf(store);
  const { encodeScene } = await import("../../api/write.ts");
  return encodeScene(content);
}

/** A link to this page that holds the scene, or undefined if the scene is too large for one. */
export async function shareLink(store: Store): Promise<string | undefined> {
  if (countVertices(store) > MAX_VERTICES) return undefined;
  const file = new Blob([await sceneText(store)]);
  if (file.size > MAX_UNPACKED_BYTES) return undefined;
  const packed = await new Response(file.stream().pipeThrough(new CompressionStream("gzip"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `${PREFIX}${VERSION}.${base64.replace(/=+$/, "").replaceAll("+", "-").replaceAll("/", "_")}`;
  return fragment.length > MAX_FRAGMENT_CHARACTERS
    ? undefined
    : new URL(location.pathname + fragment, location.href).href;
}

/** Rejects with the reason why the link cannot be opened. */
export async function readFragment(fragment: string): Promise<Arrival> {
  if (fragment.length > MAX_FRAGMENT_CHARACTERS) throw new Error("it is longer than any link that Linkscope makes");
  const [, version, data] = /^(\d{1,6})\.(.*)$/s.exec(fragment.slice(PREFIX.length)) ?? [];
  if (version !== undefined && Number(version) > Number(VERSION)) {
    throw new Error(`it has version ${version}, from a newer Linkscope`);
  }
  const file = version === VERSION ? await unpack(data!) : undefined;
  if (!file) throw new Error("it is damaged or was cut short");
  if (file.size > MAX_UNPACKED_BYTES) throw new Error(`it unpacks to more than ${MAX_UNPACKED_BYTES >> 20} MB`);
  const { decodeScene } = await import("../../api/codec.ts");
  return decodeScene(await file.text());
}

/** Stops soon after the limit is passed. Gives undefined for damage, which gzip's checksum reveals. */
async function unpack(data: string): Promise<Blob | undefined> {
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
    // Small pieces, since a browser may unpack a whole piece before it hands any of it over.
    let offset = 0;
    const pieces = new ReadableStream<BufferSource>({
      pull: (queue) => (offset < bytes.length ? queue.enqueue(bytes.slice(offset, (offset += 1024))) : queue.close()),
    });
    const reader = pieces.pipeThrough(new DecompressionStream("gzip")).getReader();
    const chunks: Uint8Array<ArrayBuffer>[] = [];
    for (let size = 0; size <= MAX_UNPACKED_BYTES;) {
      const { done, value } = await reader.read();
      if (done) break;
      chunks.push(value);
      size += value.length;
    }
    await reader.cancel();
    return new Blob(chunks);
  } catch {
    return undefined;
  }
}
