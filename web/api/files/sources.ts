import { limits } from "../limits.ts";
import type { Curve } from "../types.ts";
import { checkSize, parse, reading } from "./parse.ts";
import type { ParseOptions, Scene } from "./scene.ts";

type SourceOptions = Omit<ParseOptions, "name">;

export interface NamedScene {
  name: string;
  scene: Scene;
}

function withName(curves: Curve[], file: string): Curve[] {
  const stem = file.replace(/(?<=.)\.[^.]*$/, "");
  return curves.map((curve, index) => {
    const numbered = curves.length > 1 ? `${stem} ${index + 1}` : stem;
    return { ...curve, name: curve.name === undefined ? numbered : `${curve.name} (${stem})` };
  });
}

function checkTotals(parts: readonly NamedScene[]): void {
  const { vertices: maxVertices, curves: maxCurves } = limits;
  const curves = parts.flatMap(({ scene }) => scene.frames.flat());
  const vertices = curves.reduce((sum, { points }) => sum + points.length / 3, 0);
  const inFrame = parts.reduce((sum, { scene }) => sum + scene.curves.length, 0);
  if (vertices <= maxVertices && inFrame <= maxCurves) return;
  const [limit, what] = vertices > maxVertices ? [maxVertices, "vertices"] : [maxCurves, "curves"];
  throw new RangeError(`Together the files are past the limit of ${limit.toLocaleString("en-US")} ${what}.`);
}

/** Puts the curves of several files side by side, frame by frame. A file of one frame stands still in all. */
export function merge(parts: readonly NamedScene[]): Scene {
  if (parts.length === 1) return parts[0]!.scene;
  const moving = parts.filter(({ scene }) => scene.frames.length > 1);
  const length = moving[0]?.scene.frames.length ?? 1;
  const odd = moving.find(({ scene }) => scene.frames.length !== length);
  if (odd) {
    const counts = `${moving[0]!.name} has ${length} frames and ${odd.name} has ${odd.scene.frames.length}`;
    throw new Error(`${counts}, so they make no single scene.`);
  }
  const named = parts.map(({ name, scene }) => scene.frames.map((curves) => withName(curves, name)));
  const frames = Array.from({ length }, (_, frame) => named.flatMap((own) => own[frame] ?? own[0] ?? []));
  const notes = [`Read ${parts.length} files as one scene.`];
  if (moving.length > 0 && moving.length < parts.length) notes.push("Files of one frame stand still in every frame.");
  notes.push(...parts.flatMap(({ name, scene }) => scene.notes.map((note) => `${name}: ${note}`)));
  return { curves: frames[0]!, frames, notes };
}

/** Reads files, dropped or chosen together, as one scene. If one of them cannot be read, none is. */
export async function readFiles(files: Iterable<File>, options: SourceOptions = {}): Promise<Scene> {
  const parts: NamedScene[] = [];
  for (const file of files) {
    const { name } = file;
    const bytes = await reading({ ...options, name }, async () => {
      await checkSize(file.size);
      return new Uint8Array(await file.arrayBuffer());
    });
    parts.push({ name, scene: await parse(bytes, { ...options, name }) });
    if (parts.length > 1) checkTotals(parts);
  }
  if (parts.length === 0) throw new Error("There is no file to read.");
  return merge(parts);
}

/** The last part of an address, as a person would write it. */
export function fileName(url: URL): string {
  const last = /^(data|blob):/.test(url.protocol) ? "" : (url.pathname.split("/").at(-1) ?? "");
  try {
    return decodeURIComponent(last);
  } catch {
    return last;
  }
}

/** Fetches a file and reads it. A relative address is relative to the page. */
export async function readUrl(address: string | URL, options: SourceOptions = {}): Promise<Scene> {
  const url = new URL(address, globalThis.document?.baseURI);
  const name = fileName(url);
  const bytes = await reading({ ...options, name }, async () => {
    const response = await fetch(url, { signal: options.signal ?? null }).catch((cause: unknown) => {
      throw new Error("the file could not be fetched. If it is on another site, that site must allow it", { cause });
    });
    try {
      if (!response.ok) throw new Error(`the file could not be fetched (status ${response.status})`);
      await checkSize(Number(response.headers.get("content-length")));
      return new Uint8Array(await response.arrayBuffer());
    } finally {
      if (!response.bodyUsed) void response.body?.cancel();
    }
  });
  return parse(bytes, { ...options, name });
}
