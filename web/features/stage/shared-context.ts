// One WebGL context serves every figure: each draws into it and copies the picture to a canvas of its own.
import { loadWasm, once } from "../../runtime/wasm.ts";
import init, { Renderer } from "../../wasm/render.js";

export interface SharedContext {
  readonly canvas: HTMLCanvasElement;
  readonly gl: WebGL2RenderingContext;
  readonly renderer: Renderer;
}

export const loadRenderer = once(() => loadWasm(new URL("./render.wasm", import.meta.url), init));

const users = new Set<() => void>();
let shared: SharedContext | undefined;

function create(): SharedContext | undefined {
  const canvas = document.createElement("canvas");
  const gl = canvas.getContext("webgl2", { antialias: false, powerPreference: "low-power" });
  if (!gl) return undefined;
  try {
    const made = { canvas, gl, renderer: new Renderer(gl) };
    // A lost context is replaced rather than waited for, since the browser may never restore it.
    canvas.addEventListener("webglcontextlost", () => {
      if (shared === made) discard();
      for (const onLost of [...users]) onLost();
    });
    return made;
  } catch {
    return undefined;
  }
}

function discard(): void {
  shared?.renderer.free();
  shared?.gl.getExtension("WEBGL_lose_context")?.loseContext();
  shared = undefined;
}

/** The context, made if need be, or undefined if the browser gives none. `loadRenderer` must have finished. */
export function sharedContext(): SharedContext | undefined {
  if (shared?.gl.isContextLost()) discard();
  return (shared ??= create());
}

/** Keeps the context alive until the returned function is called. */
export function retainContext(onLost: () => void): () => void {
  users.add(onLost);
  return () => {
    users.delete(onLost);
    if (users.size === 0) discard();
  };
}
