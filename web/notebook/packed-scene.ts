// A scene between the kernel and a figure: a line of JSON, and then the coordinates of all curves as doubles.
// python/linkscope/_batch.py is the other side.
import type { Cell, Edge, Vector } from "../api/types.ts";
import type { LoadedScene } from "../state/scene.ts";

type Shape = [points: number, closed: boolean, edges: Edge[] | null, name: string | null];

interface Header {
  /** The view that sent it, if one did. */
  author?: string;
  frames: [Shape[], [Cell["vectors"], Cell["periodic"], Vector] | null][];
  notes: readonly string[];
  doubts: [text: string, remedy: string, sizes: number[]][];
  duplexes: LoadedScene["duplexes"];
}

export type SentScene = Pick<LoadedScene, "frames" | "cells" | "notes" | "doubts" | "duplexes">;

const NEWLINE = 10;

export function unpackScene(view: DataView): SentScene & Pick<Header, "author"> {
  const bytes = new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
  let end = bytes.indexOf(NEWLINE) + 1;
  const { frames, doubts, ...rest } = JSON.parse(new TextDecoder().decode(bytes.subarray(0, end))) as Header;
  const nextPoints = (count: number): Float64Array =>
    new Float64Array(bytes.slice(end, (end += 3 * Float64Array.BYTES_PER_ELEMENT * count)).buffer);
  return {
    ...rest,
    frames: frames.map(([shapes]) =>
      shapes.map(([count, closed, edges, name]) => ({
        points: nextPoints(count),
        closed,
        ...(edges && { edges }),
        ...(name !== null && { name }),
      })),
    ),
    cells: frames.map(([, cell]) => (cell ? { vectors: cell[0], periodic: cell[1], origin: cell[2] } : undefined)),
    doubts: doubts.map(([text]) => text),
  };
}

export function packScene({ frames, cells, notes, doubts, duplexes }: SentScene, author: string): Uint8Array {
  const header: Header = {
    author,
    frames: frames.map((curves, frame) => {
      const cell = cells[frame];
      return [
        curves.map(({ points, closed, edges, name }) => [points.length / 3, closed, edges ?? null, name ?? null]),
        cell ? [cell.vectors, cell.periodic, cell.origin ?? [0, 0, 0]] : null,
      ];
    }),
    notes,
    doubts: doubts.map((text) => [text, "", []]),
    duplexes,
  };
  const parts = [new TextEncoder().encode(`${JSON.stringify(header)}\n`), ...frames.flat().map(({ points }) => points)];
  const bytes = new Uint8Array(parts.reduce((sum, { byteLength }) => sum + byteLength, 0));
  let end = 0;
  for (const { buffer, byteOffset, byteLength } of parts) {
    bytes.set(new Uint8Array(buffer, byteOffset, byteLength), end);
    end += byteLength;
  }
  return bytes;
}
