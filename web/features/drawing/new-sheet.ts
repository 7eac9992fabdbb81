import { SHEET_CAMERA } from "../../state/camera.ts";
import { stopReading } from "../../state/sources.ts";
import type { Panel } from "../../ui/panel.ts";
import { stepHistory } from "./undo.ts";

/** A tool's keys work on the stage, so the focus goes there. */
export function takeUp(panel: Panel, tool: string | undefined): void {
  const stage = (panel.getRootNode() as ShadowRoot).querySelector<HTMLElement>('[part~="stage"]');
  panel.store.setLayout({ tool });
  if (tool) stage?.focus({ preventScroll: true });
}

/** The scene stays until the tool has loaded, and comes back if the tool's WebAssembly does not. */
async function emptySheet({ store, registry }: Panel): Promise<void> {
  await registry.loadTool("sketch");
  const isFresh = store.epoch > 0 && store.curves.length === 0 && store.camera === SHEET_CAMERA;
  if (isFresh || store.layout.tool !== "sketch") return;
  store.load({ curves: [] }, { camera: SHEET_CAMERA });
  const sheet = store.scene;
  // The tool says what went wrong.
  const takeBack = (): void => void (store.scene === sheet && stepHistory(store, "undo"));
  void store.working.track(import("./load.ts").then(({ loadStudio }) => loadStudio()).catch(takeBack));
}

/** Takes up the pen, on an empty sheet. */
export function startSheet(panel: Panel): void {
  const { store } = panel;
  stopReading(store);
  // The tool is asked for here first, so the sheet is there before the stage hands it the strokes that have waited.
  store.loading.track(emptySheet(panel)).catch((error: unknown) => store.notices.fail(error));
  takeUp(panel, "sketch");
}
