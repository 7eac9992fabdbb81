// A saved page is Linkscope in one HTML file, with a scene file in a data block near its start.
import type { Input } from "./input.ts";

const VERSION = 1;
const OPENING = /^\s*<!doctype html>[^]{0,500}?<script type="application\/json" id="scene"(?: data-version="(\d+)")?>/i;
const LESS_THAN = 0x3c;

/** What a page with no scene has in its place. */
export const EMPTY_SCENE_BLOCK = '<script type="application/json" id="scene"></script>';

/** In JSON a "<" can only be within a string, where its escape keeps a name from ending the block. */
export function dataBlock(id: string, json: string): string {
  return `<script type="application/json" id="${id}" data-version="${VERSION}">${json.replaceAll("<", "\\u003c")}</script>`;
}

export function checkVersion(version: string | undefined): void {
  if (version === undefined) throw new Error("this copy of Linkscope holds no scene");
  if (Number(version) > VERSION) throw new Error(`the page has version ${version}, from a newer Linkscope`);
}

/** The scene file within a saved page, or undefined if a file that starts with `head` is not one. */
export function sceneOfPage(page: Input, head: Uint8Array): Input | undefined {
  // One character for each byte, and no byte-order mark.
  const text = String.fromCharCode(...head.subarray(0, 1000)).replace(/^\xef\xbb\xbf/, "   ");
  const found = OPENING.exec(text);
  if (!found) return undefined;
  checkVersion(found[1]);
  async function* pieces(from: number, isLastPass: boolean): AsyncGenerator<Uint8Array> {
    let skip = found![0].length + from;
    for await (const whole of page.pieces(0, isLastPass)) {
      const piece = whole.subarray(skip);
      skip -= whole.length - piece.length;
      const end = piece.indexOf(LESS_THAN);
      const own = end < 0 ? piece : piece.subarray(0, end);
      if (own.length > 0) yield own;
      if (end >= 0) return;
    }
  }
  return { name: page.name, size: undefined, pieces };
}
