import type { Store } from "../../state/store.ts";
import { download } from "../../ui/download.ts";

/** An error's message, as the end of a sentence. */
export function reason(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace(/\.$/, "");
}

/** Says why a stored text cannot be opened. Only the user's choice discards it. */
export function reportUnreadable({ notices }: Store, error: unknown, text: string, discard: () => void): void {
  const keepCopy = (): void => {
    download("linkscope-autosave.json", new Blob([text], { type: "application/json" }));
    discard();
  };
  notices.say(`A saved scene cannot be opened: ${reason(error)}. It is kept until you discard it.`, {
    kind: "error",
    actions: [
      { label: "Download and discard", run: keepCopy },
      { label: "Discard", run: discard },
    ],
  });
}
