import { isPdCode, openLink } from "../state/open-link.ts";
import { openFiles, openText } from "../state/sources.ts";
import type { Store } from "../state/store.ts";
import { isForTextField } from "../ui/keys.ts";

/**
 * Reads files and text that are dropped on `area`, or pasted while it has the focus. It has the attribute
 * `data-dropping` while files are held over it.
 */
export function acceptDropAndPaste(area: HTMLElement, store: Store, signal = new AbortController().signal): void {
  // On the full page, the body takes them for the figure.
  const isEnabled = (): boolean => area === document.body || (store.layout.editable && !store.layout.engaged);
  const wanted = (event: Event): boolean => isEnabled() && !event.defaultPrevented && !isForTextField(event);
  const read = (event: Event, data: DataTransfer | null, title: string): void => {
    const text = data?.getData("text/plain") ?? "";
    if (!wanted(event) || !data || (data.files.length === 0 && !text.trim())) return;
    event.preventDefault();
    const files = [...data.files];
    // A spreadsheet puts a picture of its cells beside their text.
    if (!text.trim() || files.some(({ type }) => !type.startsWith("image/"))) void openFiles(store, files);
    else void (isPdCode(text) ? openLink(store, text) : openText(store, text, title));
  };
  const onOver = (event: DragEvent): void => {
    if (!wanted(event)) return;
    event.preventDefault();
    area.toggleAttribute("data-dropping", true);
  };
  const onDrop = (event: DragEvent): void => {
    area.removeAttribute("data-dropping");
    if (event.type === "drop") read(event, event.dataTransfer, "Dropped text");
  };
  // A paste goes to the selection, which need not be where the focus is.
  const onPaste = (event: ClipboardEvent): void => {
    if (area === document.body || area.matches(":focus-within")) read(event, event.clipboardData, "Pasted text");
  };
  area.addEventListener("dragover", onOver, { signal });
  area.addEventListener("dragleave", onDrop, { signal });
  area.addEventListener("drop", onDrop, { signal });
  document.addEventListener("paste", onPaste, { signal });
}
