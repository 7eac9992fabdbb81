/** A browser starts a download some time after the click, and needs the address until then. */
const KEEP_ADDRESS_MS = 60_000;

/** Offers a file to the user. */
export function download(fileName: string, content: Blob): void {
  const href = URL.createObjectURL(content);
  Object.assign(document.createElement("a"), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_ADDRESS_MS);
}
