import { type RemoteFile, request } from "./address.ts";
import { type Input, piecesOfStream, toInputs } from "./input.ts";

async function* piecesAt(url: URL, from: number): AsyncGenerator<Uint8Array> {
  const response = await request(url, from > 0 ? { headers: { range: `bytes=${from}-` } } : {});
  // A server may send the whole file all the same.
  let skipped = response.status === 206 ? from : 0;
  for await (const piece of piecesOfStream(response.body!)) {
    if (skipped + piece.length > from) yield piece.subarray(Math.max(from - skipped, 0));
    skipped += piece.length;
  }
}

export function inputOf(file: File | RemoteFile): Input {
  if (!("url" in file)) return toInputs(file, undefined)[0]!;
  return { name: file.name, size: file.size, pieces: (from) => piecesAt(file.url, from) };
}
