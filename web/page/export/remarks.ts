// Puts the engine's remarks on the frame, the box and the doubts where each kind of file has room for them.

export async function svgWith(file: Blob, remarks: readonly string[]): Promise<Blob> {
  if (remarks.length === 0) return file;
  const text = remarks.join("\n").replace(/[<>&]/g, (mark) => `&#${mark.charCodeAt(0)};`);
  return new Blob([(await file.text()).replace(/<svg\b[^>]*>/, (tag) => `${tag}<desc>${text}</desc>`)], file);
}

/** A PNG's signature and header come first, and any other chunk may follow them. */
const PNG_HEADER_BYTES = 33;

export function pngWith(file: Blob, remarks: readonly string[]): Blob {
  if (remarks.length === 0) return file;
  const chunk = new TextEncoder().encode(`iTXtComment\0\0\0\0\0${remarks.join("\n")}`);
  let check = ~0;
  for (const byte of chunk) {
    check ^= byte;
    for (let bit = 0; bit < 8; bit++) check = (check >>> 1) ^ (check & 1 ? 0xedb88320 : 0);
  }
  const word = (value: number): BlobPart => Uint8Array.of(value >>> 24, value >>> 16, value >>> 8, value);
  const parts = [word(chunk.length - 4), chunk, word(~check)];
  return new Blob([file.slice(0, PNG_HEADER_BYTES), ...parts, file.slice(PNG_HEADER_BYTES)], file);
}
